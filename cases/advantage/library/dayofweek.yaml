dialect: advantage
rule: DAYOFWEEK gives 1 for Sunday to 7 for Saturday, and 0 for the empty date.
level: companion
source: Advantage, DAYOFWEEK(), and Date/Time Functions
settings: { library: full }
cases:
  - name: sunday
    expr: 'DAYOFWEEK(D1)'
    vars: { D1: { date: "2024-03-03" } }
    expect: { number: 1 }
  - name: monday
    expr: 'DAYOFWEEK(D1)'
    vars: { D1: { date: "2024-03-04" } }
    expect: { number: 2 }
  - name: saturday
    expr: 'DAYOFWEEK(D1)'
    vars: { D1: { date: "2024-03-09" } }
    expect: { number: 7 }
  - name: leap-day
    expr: 'DAYOFWEEK(D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { number: 5 }
  - name: after-february-1900
    expr: 'DAYOFWEEK(D1)'
    vars: { D1: { date: "1900-03-01" } }
    expect: { number: 5 }
  - name: last-date
    expr: 'DAYOFWEEK(D1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 6 }
  - name: empty-date
    expr: 'DAYOFWEEK(D1)'
    settings: { table: dbf, profile: manual }
    vars: { D1: { date: "" } }
    expect: { number: 0 }
    note: The page wins over Advantage 11.10, which takes the empty date for a day of 4714 BC.
