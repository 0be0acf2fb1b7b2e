dialect: advantage
rule: DTOC's format is 0 or 1. The empty date keeps the separators of the date format.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: format-0
    expr: 'DTOC(DUE, 0)'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '02/09/2024' }
  - name: format-2
    expr: 'DTOC(DUE, 2)'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { error: argument }
  - name: format-with-a-fraction
    expr: 'DTOC(DUE, 1.9)'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '20240209' }
  - name: empty-date
    expr: 'DTOC(D0)'
    settings: { table: dbf }
    vars: { D0: { date: "" } }
    expect: { string: '  /  /    ' }
  - name: empty-date-in-format-1
    expr: 'DTOC(D0, 1)'
    settings: { table: dbf }
    vars: { D0: { date: "" } }
    expect: { string: '        ' }
