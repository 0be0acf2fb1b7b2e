dialect: advantage
rule: COALESCE gives the first of its arguments that is not NULL, or else NULL. All have one type.
level: companion
source: Advantage, COALESCE()
note: Advantage 11.10 lacks COALESCE. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: first
    expr: 'COALESCE(1, 2)'
    expect: { number: 1 }
  - name: zero-is-a-value
    expr: 'COALESCE(0, 2)'
    expect: { number: 0 }
  - name: empty-string-is-a-value
    expr: 'COALESCE("", "A")'
    expect: { string: '' }
  - name: false-is-a-value
    expr: 'COALESCE(.F., .T.)'
    expect: { logical: false }
  - name: empty-date-is-a-value
    expr: 'COALESCE(D1, D2)'
    settings: { table: dbf }
    vars: { D1: { date: "" }, D2: { date: "2024-02-29" } }
    expect: { date: "" }
  - name: second
    expr: 'COALESCE(N0, 99)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { number: 99 }
  - name: third
    expr: 'COALESCE(S0, S0, "C", "D")'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { string: 'C' }
  - name: null-after-a-value
    expr: 'COALESCE(1, N0)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { number: 1 }
  - name: date
    expr: 'COALESCE(D0, D1)'
    settings: { table: adt }
    vars: { D1: { date: "2024-02-29" }, D0: { nil: date } }
    expect: { date: "2024-02-29" }
  - name: all-null
    expr: 'COALESCE(N0, N0)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: number }
  - name: two-types
    expr: 'COALESCE(.T., D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: third-of-another-type
    expr: 'COALESCE(.T., .F., D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
