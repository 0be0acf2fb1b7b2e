dialect: advantage
rule: A field equals the keyword NULL if it is NULL.
level: companion
source: Advantage, Null Field Values
settings: { library: extended, table: adt }
cases:
  - name: null-text
    expr: 'S = NULL'
    vars: { S: { nil: string } }
    expect: { logical: true }
  - name: text
    expr: 'S = NULL'
    vars: { S: { string: "Ab" } }
    expect: { logical: false }
  - name: blank-text
    expr: 'S = NULL'
    vars: { S: { string: "  " } }
    expect: { logical: false }
  - name: null-number
    expr: 'I = NULL'
    vars: { I: { nil: number, field: integer } }
    expect: { logical: true }
  - name: zero
    expr: 'I = NULL'
    vars: { I: { number: 0, field: integer } }
    expect: { logical: false }
  - name: null-date
    expr: 'D = NULL'
    vars: { D: { nil: date } }
    expect: { logical: true }
  - name: null-timestamp
    expr: 'TS = NULL'
    vars: { TS: { nil: string, field: timestamp } }
    expect: { logical: true }
  - name: lets-a-filter-take-nulls
    expr: 'S < "C" .OR. S = NULL'
    vars: { S: { nil: string } }
    expect: { logical: true }
  - name: lower-case
    expr: 'S = null'
    vars: { S: { nil: string } }
    expect: { logical: true }
  - name: foxpro
    expr: 'S = NULL'
    settings: { table: vfp }
    vars: { S: { nil: string } }
    expect: { logical: true }
  - name: foxpro-empty-date
    expr: 'D = NULL'
    settings: { table: vfp }
    vars: { D: { date: "" } }
    expect: { logical: false }
