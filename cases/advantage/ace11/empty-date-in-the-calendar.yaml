dialect: advantage
rule: >-
  The calendar functions take the empty date for a day in November of 4714 BC. Before the year 1, a
  day of the week is 1 or less, and has no name unless it is 1.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, table: dbf, profile: [ace11, ace12] }
cases:
  - name: dayofweek
    expr: 'DAYOFWEEK(D0)'
    vars: { D0: { date: "" } }
    expect: { number: -5 }
  - name: dayofweek-a-day-on
    expr: 'DAYOFWEEK(D0 + 1)'
    vars: { D0: { date: "" } }
    expect: { number: -4 }
  - name: dayname
    expr: 'DAYNAME(D0)'
    vars: { D0: { date: "" } }
    expect: { string: '         ' }
  - name: dayname-of-a-sunday
    expr: 'DAYNAME(D0 - 1)'
    vars: { D0: { date: "" } }
    expect: { string: 'Sunday   ' }
  - name: dayofyear
    expr: 'DAYOFYEAR(D0)'
    vars: { D0: { date: "" } }
    expect: { number: 327 }
  - name: monthname
    expr: 'MONTHNAME(D0)'
    vars: { D0: { date: "" } }
    expect: { string: 'November ' }
  - name: quarter
    expr: 'QUARTER(D0)'
    vars: { D0: { date: "" } }
    expect: { number: 4 }
  - name: week
    expr: 'WEEK(D0)'
    vars: { D0: { date: "" } }
    expect: { number: 48 }
  - name: isoweek
    expr: 'ISOWEEK(D0)'
    vars: { D0: { date: "" } }
    expect: { number: 47 }
