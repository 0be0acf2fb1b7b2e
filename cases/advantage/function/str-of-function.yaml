dialect: advantage
rule: With no length, STR writes YEAR in 5 columns, MONTH and DAY in 3, and VAL in at least 3.
level: companion
source: Advantage, STR()
note: Advantage 11.10 gives VAL no leading spaces, and lays out a sum as the call that starts it.
cases:
  - name: year
    expr: 'STR(YEAR(D1))'
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: ' 2024' }
  - name: month
    expr: 'STR(MONTH(D1))'
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: '  2' }
  - name: day
    expr: 'STR(DAY(D1))'
    vars: { D1: { date: "2024-12-31" } }
    expect: { string: ' 31' }
  - name: year-of-empty-date
    expr: 'STR(YEAR(D1))'
    settings: { table: dbf }
    vars: { D1: { date: "" } }
    expect: { string: '    0' }
  - name: val
    expr: 'STR(VAL("7"))'
    settings: { profile: manual }
    expect: { string: '  7' }
  - name: val-fills-the-columns
    expr: 'STR(VAL("123"))'
    expect: { string: '123' }
  - name: val-needs-more
    expr: 'STR(VAL("12345"))'
    expect: { string: '12345' }
  - name: length-wins
    expr: 'STR(YEAR(D1), 4)'
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: '2024' }
  - name: sum-is-an-expression
    expr: 'STR(MONTH(D1) + 1)'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: '         3' }
