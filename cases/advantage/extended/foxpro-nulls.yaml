dialect: advantage
rule: In a Visual FoxPro table a NULL is not empty, and an empty value is not NULL.
level: companion
source: Advantage, EMPTY() and ISNULL(); Null Field Values
settings: { library: extended, table: vfp }
cases:
  - name: null-text-is-not-empty
    expr: 'EMPTY(S)'
    vars: { S: { nil: string } }
    expect: { logical: false }
  - name: null-number-is-not-empty
    expr: 'EMPTY(I)'
    vars: { I: { nil: number, field: integer } }
    expect: { logical: false }
  - name: null-memo-is-not-empty
    expr: 'EMPTY(ME)'
    vars: { ME: { nil: string, field: memo } }
    expect: { logical: false }
  - name: blank-text-is-empty
    expr: 'EMPTY(S)'
    vars: { S: { string: "  " } }
    expect: { logical: true }
  - name: zero-is-empty
    expr: 'EMPTY(M)'
    vars: { M: { number: 0, field: money } }
    expect: { logical: true }
  - name: empty-date-is-empty
    expr: 'EMPTY(D)'
    vars: { D: { date: "" } }
    expect: { logical: true }
  - name: null-is-null
    expr: 'ISNULL(D)'
    vars: { D: { nil: date } }
    expect: { logical: true }
  - name: empty-date-is-not-null
    expr: 'ISNULL(D)'
    vars: { D: { date: "" } }
    expect: { logical: false }
  - name: empty-memo-is-not-null
    expr: 'ISNULL(ME)'
    vars: { ME: { string: "", field: memo } }
    expect: { logical: false }
  - name: operator
    expr: 'S + "x"'
    vars: { S: { nil: string } }
    expect: { nil: string }
  - name: comparison
    expr: 'I > 0'
    vars: { I: { nil: number, field: integer } }
    expect: { nil: logical }
  - name: function
    expr: 'UPPER(S)'
    vars: { S: { nil: string } }
    expect: { nil: string }
