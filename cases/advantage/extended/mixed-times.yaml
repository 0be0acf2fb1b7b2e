dialect: advantage
rule: Text that is compared with a time or a timestamp is read as one. Against a date, only a timestamp's date counts. No other operator takes a time.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: timestamp-and-text
    expr: 'TS > "02/29/2024 13:05:09"'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: text-and-timestamp
    expr: '"02/29/2024 13:06" > TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: text-with-no-time
    expr: 'TS = "02/29/2024"'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: false }
  - name: text-in-the-date-format
    expr: 'TS < "01.03.2024 00:00"'
    settings: { date_format: DD.MM.YYYY }
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: time-and-text
    expr: 'TM = "1:05:09.250 pm"'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { logical: true }
  - name: time-and-other-text
    expr: 'TM > "noon"'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { logical: true }
  - name: timestamp-and-date
    expr: 'TS = D'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, D: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: date-and-timestamp
    expr: 'D < TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, D: { date: "2024-02-29" } }
    expect: { logical: false }
  - name: time-and-date
    expr: 'TM = D'
    vars: { TM: { string: "13:05:09.250", field: time }, D: { date: "2024-02-29" } }
    expect: { error: type }
  - name: time-and-number
    expr: 'TM > 1'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { error: type }
  - name: plus-days
    expr: 'TS + 1'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
  - name: difference
    expr: 'TS - TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
  - name: date-plus-time
    expr: 'D + TM'
    vars: { TM: { string: "13:05:09.250", field: time }, D: { date: "2024-02-29" } }
    expect: { error: type }
  - name: text-plus-time
    expr: '"at " + TM'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { error: type }
