dialect: advantage
rule: CREATETIMESTAMP makes a timestamp of a year, a month, a day, an hour, a minute, a second and a millisecond.
level: companion
source: Advantage 12, CREATETIMESTAMP()
note: This rests on the help of version 12 alone. Advantage 11.10 lacks it.
settings: { library: extended, table: adt, profile: [manual, ace12] }
cases:
  - name: parts-in-order
    expr: 'TTOC(CREATETIMESTAMP(2001, 2, 3, 4, 5, 6, 7), 3)'
    expect: { string: "2001-02-03T04:05:06" }
  - name: milliseconds
    expr: 'CREATETIMESTAMP(2024, 2, 29, 13, 5, 9, 250) = TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: a-millisecond-later
    expr: 'CREATETIMESTAMP(2024, 2, 29, 13, 5, 9, 251) > TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: from-fields
    expr: 'TTOC(CREATETIMESTAMP(YEAR(D), MONTH(D), 1, I, 0, 0, 0), 1)'
    vars: { D: { date: "2024-02-29" }, I: { number: 5, field: integer } }
    expect: { string: "20240201050000" }
