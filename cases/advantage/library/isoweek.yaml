dialect: advantage
rule: >-
  ISOWEEK gives the week of ISO 8601, which starts on Monday. Week 1 holds the year's first
  Thursday. The empty date gives 0.
level: companion
source: Advantage, ISOWEEK()
settings: { library: full }
cases:
  - name: november
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "2017-11-08" } }
    expect: { number: 45 }
  - name: year-starts-on-thursday
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "2015-01-01" } }
    expect: { number: 1 }
  - name: january-in-week-53
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "2021-01-03" } }
    expect: { number: 53 }
  - name: monday-starts-the-week
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "2021-01-04" } }
    expect: { number: 1 }
  - name: january-in-week-52
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "2023-01-01" } }
    expect: { number: 52 }
  - name: sunday-ends-the-week
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "2024-12-29" } }
    expect: { number: 52 }
  - name: december-in-week-1
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "2024-12-30" } }
    expect: { number: 1 }
  - name: last-date
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 52 }
  - name: empty-date
    expr: 'ISOWEEK(D1)'
    settings: { table: dbf, profile: manual }
    vars: { D1: { date: "" } }
    expect: { number: 0 }
    note: The page wins over Advantage 11.10, which takes the empty date for a day of 4714 BC.
