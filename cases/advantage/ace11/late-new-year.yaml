dialect: advantage
rule: >-
  The calendar functions find a year by dividing by 365.2425. Where that falls short, 1 January
  counts as day 366 of the year before.
level: companion
source: Advantage 11.10, as it runs
note: >-
  QUARTER, MONTHNAME and ISOWEEK fail on such a day. The last one before 2204 is 1 January 1964.
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: dayofyear-in-1964
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "1964-01-01" } }
    expect: { number: 366 }
  - name: dayofyear-in-1968
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "1968-01-01" } }
    expect: { number: 1 }
  - name: dayofyear-in-1903
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "1903-01-01" } }
    expect: { number: 366 }
  - name: second-of-january
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "1964-01-02" } }
    expect: { number: 2 }
  - name: week
    expr: 'WEEK(D1)'
    vars: { D1: { date: "1964-01-01" } }
    expect: { number: 54 }
  - name: year-is-right
    expr: 'YEAR(D1)'
    vars: { D1: { date: "1964-01-01" } }
    expect: { number: 1964 }
