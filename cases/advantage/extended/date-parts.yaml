dialect: advantage
rule: YEAR, MONTH and DAY take a timestamp.
level: companion
source: Advantage 12, YEAR(), MONTH() and DAY()
note: This rests on the help of version 12 alone. Advantage 11.10 lacks it.
settings: { library: extended, table: adt, profile: [manual, ace12] }
cases:
  - name: year
    expr: 'YEAR(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 2024 }
  - name: month
    expr: 'MONTH(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 2 }
  - name: day
    expr: 'DAY(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 29 }
