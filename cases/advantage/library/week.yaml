dialect: advantage
rule: WEEK gives 0 for the empty date.
level: companion
source: Advantage, WEEK()
settings: { library: full, profile: manual }
cases:
  - name: empty-date
    expr: 'WEEK(D1)'
    settings: { table: dbf }
    vars: { D1: { date: "" } }
    expect: { number: 0 }
    note: The page wins over Advantage 11.10, which takes the empty date for a day of 4714 BC.
