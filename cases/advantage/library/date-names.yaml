dialect: advantage
rule: >-
  DAYNAME and MONTHNAME give the name of a date's day and month, and the empty string for the empty
  date.
level: companion
source: Advantage, DAYNAME() and MONTHNAME()
settings: { library: full }
cases:
  - name: wednesday
    expr: 'DAYNAME(D1)'
    vars: { D1: { date: "2024-03-06" } }
    expect: { string: 'Wednesday' }
  - name: september
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-09-30" } }
    expect: { string: 'September' }
  - name: day-of-empty-date
    expr: 'DAYNAME(D1)'
    settings: { table: dbf, profile: manual }
    vars: { D1: { date: "" } }
    expect: { string: '' }
    note: The page wins over Advantage 11.10, which takes the empty date for a day of 4714 BC.
  - name: month-of-empty-date
    expr: 'MONTHNAME(D1)'
    settings: { table: dbf, profile: manual }
    vars: { D1: { date: "" } }
    expect: { string: '' }
    note: The page wins over Advantage 11.10, which takes the empty date for a day of 4714 BC.
