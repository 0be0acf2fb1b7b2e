dialect: advantage
rule: HOUR, MINUTE and SECOND give the parts of a time or a timestamp, and 0 for an empty one. QUARTER takes a timestamp.
level: companion
source: Advantage, HOUR(), MINUTE(), SECOND() and QUARTER()
settings: { library: extended, table: adt }
cases:
  - name: hour-of-time
    expr: 'HOUR(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { number: 13 }
  - name: hour-of-timestamp
    expr: 'HOUR(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 13 }
  - name: minute-of-time
    expr: 'MINUTE(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { number: 5 }
  - name: minute-of-timestamp
    expr: 'MINUTE(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 5 }
  - name: second-of-time
    expr: 'SECOND(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { number: 9 }
  - name: second-of-timestamp
    expr: 'SECOND(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 9 }
  - name: second-is-not-rounded
    expr: 'SECOND(TM)'
    vars: { TM: { string: "23:59:59.999", field: time } }
    expect: { number: 59 }
  - name: empty
    expr: 'HOUR(CTOTS(""))'
    expect: { number: 0 }
  - name: "null"
    expr: 'MINUTE(TM)'
    vars: { TM: { nil: string, field: time } }
    expect: { nil: number }
  - name: quarter
    expr: 'QUARTER(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 1 }
  - name: date
    expr: 'HOUR(D)'
    vars: { D: { date: "2024-02-29" } }
    expect: { error: type }
  - name: text
    expr: 'HOUR("13:05")'
    expect: { error: type }
