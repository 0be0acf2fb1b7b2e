dialect: advantage
rule: >-
  SPACE of a NULL is the empty string, and SYS refuses a NULL as its function. Any other NULL count
  makes the result NULL.
level: companion
source: Advantage 11.10, as it runs
settings: { table: adt, profile: [ace11, ace12] }
cases:
  - name: space
    expr: 'SPACE(N0)'
    vars: { N0: { nil: number } }
    expect: { string: '' }
  - name: space-of-a-sum
    expr: '"A" + SPACE(10 - LEN(S0)) + "B"'
    vars: { S0: { nil: string } }
    expect: { string: 'AB' }
  - name: sys
    expr: 'SYS(N0, DUE)'
    settings: { library: full }
    vars: { DUE: { date: "2024-02-09" }, N0: { nil: number } }
    expect: { error: argument }
  - name: left
    expr: 'LEFT("ABC", N0)'
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: padl
    expr: 'PADL("ABC", N0)'
    vars: { N0: { nil: number } }
    expect: { nil: string }
