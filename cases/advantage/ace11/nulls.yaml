dialect: advantage
rule: >-
  NULL AND false is false, a NULL condition makes IIF NULL, and a NULL in the other branch does not.
  A NULL is divided by zero with no error. The table stores the empty date as NULL.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], table: adt }
cases:
  - name: null-and-false
    expr: 'L0 .AND. .F.'
    vars: { L0: { nil: logical } }
    expect: { logical: false }
  - name: false-and-null
    expr: '.F. .AND. L0'
    vars: { L0: { nil: logical } }
    expect: { logical: false }
  - name: null-condition
    expr: 'IIF(L0, 1, 2)'
    vars: { L0: { nil: logical } }
    expect: { nil: number }
  - name: null-in-the-other-branch
    expr: 'IIF(.T., 1, N0)'
    vars: { N0: { nil: number } }
    expect: { number: 1 }
  - name: divided-by-zero
    expr: 'N0 / 0'
    vars: { N0: { nil: number } }
    expect: { nil: number }
  - name: empty-date-field
    expr: 'EMPTY(D0)'
    vars: { D0: { date: "" } }
    expect: { logical: true }
  - name: computed-empty-date
    expr: 'EMPTY(STOD(""))'
    expect: { logical: false }
  - name: date-against-null-text
    expr: 'D1 = S0'
    vars:
      D1: { date: "2024-02-29" }
      S0: { nil: string }
    expect: { nil: logical }
