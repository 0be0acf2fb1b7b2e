dialect: advantage
rule: >-
  AND and OR treat NULL as unknown, so they give NULL unless the other operand settles the result.
level: companion
source: Advantage, Null Field Values, and Advantage Expression Engine
note: >-
  The manual's filter with OR takes in NULL records, and other results are typically NULL. For NULL
  AND false the operator page gives false, and the page on the engine NULL.
settings: { table: adt }
vars: { L0: { nil: logical } }
cases:
  - name: null-or-true
    expr: 'L0 .OR. .T.'
    expect: { logical: true }
  - name: true-or-null
    expr: '.T. .OR. L0'
    expect: { logical: true }
  - name: null-or-false
    expr: 'L0 .OR. .F.'
    expect: { nil: logical }
  - name: false-or-null
    expr: '.F. .OR. L0'
    expect: { nil: logical }
  - name: null-or-null
    expr: 'L0 .OR. L0'
    expect: { nil: logical }
  - name: null-and-false
    expr: 'L0 .AND. .F.'
    settings: { profile: manual }
    expect: { logical: false }
    own_level: unspecified
  - name: false-and-null
    expr: '.F. .AND. L0'
    settings: { profile: manual }
    expect: { logical: false }
    own_level: unspecified
  - name: null-and-true
    expr: 'L0 .AND. .T.'
    expect: { nil: logical }
  - name: true-and-null
    expr: '.T. .AND. L0'
    expect: { nil: logical }
  - name: null-and-null
    expr: 'L0 .AND. L0'
    expect: { nil: logical }
