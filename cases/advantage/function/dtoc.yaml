dialect: advantage
rule: >-
  DTOC writes a date as MM/DD/YYYY, or as YYYYMMDD when its second argument is 1. The empty date
  becomes as many spaces.
level: companion
source: Advantage, DTOC()
cases:
  - name: zeros-are-filled
    expr: 'DTOC(D1)'
    vars: { D1: { date: "2003-01-02" } }
    expect: { string: '01/02/2003' }
  - name: end-of-year
    expr: 'DTOC(D1)'
    vars: { D1: { date: "1999-12-31" } }
    expect: { string: '12/31/1999' }
  - name: format-one
    expr: 'DTOC(D1, 1)'
    vars: { D1: { date: "2003-01-02" } }
    expect: { string: '20030102' }
  - name: empty-date
    expr: 'DTOC(D0)'
    settings: { table: dbf, profile: manual }
    vars: { D0: { date: "" } }
    expect: { string: '          ' }
    note: The page wins over Advantage 11.10, which writes the separators of the empty date.
