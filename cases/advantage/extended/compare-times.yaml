dialect: advantage
rule: The earlier of two times or timestamps is less. Against a time, only a timestamp's time counts.
level: companion
source: Advantage, CTOT() and CTOTS()
settings: { library: extended, table: adt }
cases:
  - name: times
    expr: 'TM > CTOT("10:30am")'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { logical: true }
  - name: equal-times
    expr: 'TM = CTOT("13:05:09.250")'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { logical: true }
  - name: a-millisecond-apart
    expr: 'TM <= CTOT("13:05:09.249")'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { logical: false }
  - name: timestamps
    expr: 'CTOTS("9/30/1996 10:30am") > TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: false }
  - name: date-before-time
    expr: 'TS < STOTS("20240301 01:00")'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: same-day
    expr: 'TS >= STOTS("20240229 13:06")'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: false }
  - name: unequal
    expr: 'TS <> STOTS("20240229 13:05:09")'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: timestamp-and-time
    expr: 'TS = TM'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, TM: { string: "13:05:09.250", field: time } }
    expect: { logical: true }
  - name: time-and-timestamp
    expr: 'CTOT("14:00") > TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: "null"
    expr: 'TS > CTOT("1:00")'
    vars: { TS: { nil: string, field: timestamp } }
    expect: { nil: logical }
