dialect: advantage
rule: TTOC writes a timestamp as yyyymmddhhmmss, as hhmmss or as yyyy-mm-ddThh:mm:ss, by its second argument.
level: companion
source: Advantage, TTOC()
settings: { library: extended, table: adt }
cases:
  - name: digits
    expr: 'TTOC(TS, 1)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { string: "20240229130509" }
  - name: time
    expr: 'TTOC(TS, 2)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { string: "130509" }
  - name: xml
    expr: 'TTOC(TS, 3)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { string: "2024-02-29T13:05:09" }
  - name: leading-zeros
    expr: 'TTOC(TS, 1)'
    vars: { TS: { string: "0999-01-02 03:04:05.000", field: timestamp } }
    expect: { string: "09990102030405" }
  - name: end-of-the-day
    expr: 'TTOC(TS, 3)'
    vars: { TS: { string: "2024-12-31 23:59:59.999", field: timestamp } }
    expect: { string: "2024-12-31T23:59:59" }
  - name: format-from-a-field
    expr: 'TTOC(TS, I)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, I: { number: 2, field: integer } }
    expect: { string: "130509" }
  - name: other-date-format
    expr: 'TTOC(TS, 3)'
    settings: { date_format: DD.MM.YY }
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { string: "2024-02-29T13:05:09" }
  - name: "null"
    expr: 'TTOC(TS, 1)'
    vars: { TS: { nil: string, field: timestamp } }
    expect: { nil: string }
  - name: format-0
    expr: 'TTOC(TS, 0)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: argument }
  - name: format-4
    expr: 'TTOC(TS, 4)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: argument }
  - name: no-format
    expr: 'TTOC(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: argument }
  - name: time-of-day
    expr: 'TTOC(TM, 2)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { error: type }
  - name: date
    expr: 'TTOC(D, 1)'
    vars: { D: { date: "2024-02-29" } }
    expect: { error: type }
