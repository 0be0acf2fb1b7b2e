dialect: advantage
rule: TSTOD gives a timestamp's date.
level: companion
source: Advantage, TSTOD()
settings: { library: extended, table: adt }
cases:
  - name: field
    expr: 'TSTOD(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { date: "2024-02-29" }
  - name: end-of-the-day
    expr: 'TSTOD(TS)'
    vars: { TS: { string: "2024-12-31 23:59:59.999", field: timestamp } }
    expect: { date: "2024-12-31" }
  - name: is-a-date
    expr: 'DTOS(TSTOD(TS) + 1)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { string: "20240301" }
  - name: empty
    expr: 'TSTOD(STOTS(""))'
    expect: { date: "" }
  - name: "null"
    expr: 'TSTOD(TS)'
    vars: { TS: { nil: string, field: timestamp } }
    expect: { nil: date }
  - name: time
    expr: 'TSTOD(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { error: type }
  - name: date
    expr: 'TSTOD(D)'
    vars: { D: { date: "2024-02-29" } }
    expect: { error: type }
