dialect: advantage
rule: An expression cannot use a memo field, but may ask whether it is empty.
level: companion
source: Advantage, Advantage Expression Engine; EMPTY()
settings: { library: extended, table: adt }
cases:
  - name: with-text
    expr: 'EMPTY(ME)'
    vars: { ME: { string: "text", field: memo } }
    expect: { logical: false }
  - name: "null"
    expr: 'EMPTY(ME)'
    vars: { ME: { nil: string, field: memo } }
    expect: { logical: true }
  - name: isnull
    expr: 'ISNULL(ME)'
    vars: { ME: { string: "text", field: memo } }
    expect: { logical: false }
  - name: dbf-with-text
    expr: 'EMPTY(ME)'
    settings: { table: dbf }
    vars: { ME: { string: "text", field: memo } }
    expect: { logical: false }
  - name: dbf-with-nothing
    expr: 'EMPTY(ME)'
    settings: { table: dbf }
    vars: { ME: { string: "", field: memo } }
    expect: { logical: true }
  - name: dbf-with-a-blank
    expr: 'EMPTY(ME)'
    settings: { table: dbf }
    vars: { ME: { string: " ", field: memo } }
    expect: { logical: false }
  - name: alone
    expr: 'ME'
    vars: { ME: { string: "text", field: memo } }
    expect: { error: type }
  - name: compared
    expr: 'ME = "text"'
    vars: { ME: { string: "text", field: memo } }
    expect: { error: type }
  - name: searched
    expr: '"ex" $ ME'
    vars: { ME: { string: "text", field: memo } }
    expect: { error: type }
  - name: plus
    expr: 'ME + "s"'
    vars: { ME: { string: "text", field: memo } }
    expect: { error: type }
  - name: joined
    expr: 'S ; ME'
    vars: { S: { string: "Ab" }, ME: { string: "text", field: memo } }
    expect: { error: type }
  - name: len
    expr: 'LEN(ME)'
    vars: { ME: { string: "text", field: memo } }
    expect: { error: type }
  - name: upper
    expr: 'UPPER(ME)'
    vars: { ME: { string: "text", field: memo } }
    expect: { error: type }
  - name: iif
    expr: 'IIF(.T., ME, ME)'
    vars: { ME: { string: "text", field: memo } }
    expect: { error: type }
