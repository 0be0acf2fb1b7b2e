dialect: advantage
rule: QUARTER gives 1 for January to March, and so on to 4. The empty date gives 0.
level: companion
source: Advantage, QUARTER()
settings: { library: full }
cases:
  - name: january
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-01-01" } }
    expect: { number: 1 }
  - name: march
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-03-31" } }
    expect: { number: 1 }
  - name: april
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-04-01" } }
    expect: { number: 2 }
  - name: june
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-06-30" } }
    expect: { number: 2 }
  - name: july
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-07-01" } }
    expect: { number: 3 }
  - name: september
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-09-30" } }
    expect: { number: 3 }
  - name: october
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-10-01" } }
    expect: { number: 4 }
  - name: december
    expr: 'QUARTER(D1)'
    vars: { D1: { date: "2024-12-31" } }
    expect: { number: 4 }
  - name: empty-date
    expr: 'QUARTER(D1)'
    settings: { table: dbf, profile: manual }
    vars: { D1: { date: "" } }
    expect: { number: 0 }
    note: The page wins over Advantage 11.10, which takes the empty date for a day of 4714 BC.
