dialect: advantage
rule: STR gives 10 columns to the result of each calendar function, and of DESCEND of a date.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: week
    expr: 'STR(WEEK(DUE))'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '         6' }
  - name: isoweek
    expr: 'STR(ISOWEEK(DUE))'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '         6' }
  - name: quarter
    expr: 'STR(QUARTER(DUE))'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '         1' }
  - name: dayofweek
    expr: 'STR(DAYOFWEEK(DUE))'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '         6' }
  - name: dayofyear
    expr: 'STR(DAYOFYEAR(DUE))'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '        40' }
  - name: descend
    expr: 'STR(DESCEND(DUE))'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '   2771458' }
