dialect: advantage
rule: STOTS reads a date as YYYYMMDD, whatever the date format is, and then a time.
level: companion
source: Advantage, STOTS()
settings: { library: extended, table: adt }
cases:
  - name: seconds-and-pm
    expr: 'TTOC(STOTS("19950216 2:00:00pm"), 3)'
    expect: { string: "1995-02-16T14:00:00" }
  - name: no-seconds
    expr: 'TTOC(STOTS("19950216 2:00pm"), 3)'
    expect: { string: "1995-02-16T14:00:00" }
  - name: milliseconds
    expr: 'STOTS("20240229 13:05:09.250") = TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: date-alone
    expr: 'TTOC(STOTS("19950216"), 3)'
    expect: { string: "1995-02-16T00:00:00" }
  - name: other-date-format
    expr: 'TTOC(STOTS("19960913 14:30:45"), 3)'
    settings: { date_format: DD.MM.YY }
    expect: { string: "1996-09-13T14:30:45" }
  - name: from-a-date
    expr: 'STOTS(DTOS(D) + " 13:06") > TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, D: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: no-such-day
    expr: 'STOTS("20230229") = STOTS("")'
    expect: { logical: true }
  - name: "null"
    expr: 'STOTS(S)'
    vars: { S: { nil: string } }
    expect: { nil: bytes }
  - name: number
    expr: 'STOTS(19950216)'
    expect: { error: type }
