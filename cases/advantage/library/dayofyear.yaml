dialect: advantage
rule: DAYOFYEAR counts from 1 January, which is 1. The empty date gives 0.
level: companion
source: Advantage, DAYOFYEAR()
settings: { library: full }
cases:
  - name: first
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "2024-01-01" } }
    expect: { number: 1 }
  - name: march-in-a-common-year
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "2023-03-01" } }
    expect: { number: 60 }
  - name: march-in-a-leap-year
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "2024-03-01" } }
    expect: { number: 61 }
  - name: end-of-1900
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "1900-12-31" } }
    expect: { number: 365 }
  - name: end-of-2000
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "2000-12-31" } }
    expect: { number: 366 }
  - name: empty-date
    expr: 'DAYOFYEAR(D1)'
    settings: { table: dbf, profile: manual }
    vars: { D1: { date: "" } }
    expect: { number: 0 }
    note: The page wins over Advantage 11.10, which takes the empty date for a day of 4714 BC.
