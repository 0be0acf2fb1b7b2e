dialect: advantage
rule: CTOTS reads a date in the date format, and then a time, which is midnight if it is left out.
level: companion
source: Advantage, CTOTS()
settings: { library: extended, table: adt }
cases:
  - name: seconds-and-pm
    expr: 'TTOC(CTOTS("02/16/95 2:00:00pm"), 3)'
    expect: { string: "1995-02-16T14:00:00" }
  - name: no-seconds
    expr: 'TTOC(CTOTS("02/16/95 2:00pm"), 3)'
    expect: { string: "1995-02-16T14:00:00" }
  - name: milliseconds
    expr: 'CTOTS("02/29/2024 13:05:09.250") = TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: short-year-and-time
    expr: 'TSTOD(CTOTS("09/18/70 12:00 AM"))'
    expect: { date: "1970-09-18" }
  - name: date-alone
    expr: 'TTOC(CTOTS("02/16/95"), 3)'
    expect: { string: "1995-02-16T00:00:00" }
  - name: short-parts
    expr: 'TTOC(CTOTS("9/30/1996 10:30am"), 1)'
    expect: { string: "19960930103000" }
  - name: date-format
    expr: 'TTOC(CTOTS("03.02.2024 18:30"), 3)'
    settings: { date_format: DD.MM.YYYY }
    expect: { string: "2024-02-03T18:30:00" }
  - name: year-first
    expr: 'TTOC(CTOTS("2024-02-03 01:02:03"), 3)'
    settings: { date_format: YYYY-MM-DD }
    expect: { string: "2024-02-03T01:02:03" }
  - name: epoch
    expr: 'TTOC(CTOTS("02/16/12 14:00"), 3)'
    settings: { epoch: 1970 }
    expect: { string: "2012-02-16T14:00:00" }
  - name: no-such-day
    expr: 'CTOTS("02/30/2024") = CTOTS("")'
    expect: { logical: true }
  - name: "null"
    expr: 'CTOTS(S)'
    vars: { S: { nil: string } }
    expect: { nil: bytes }
  - name: date
    expr: 'CTOTS(D)'
    vars: { D: { date: "2024-02-29" } }
    expect: { error: type }
  - name: no-such-day-with-a-time
    expr: 'HOUR(CTOTS("02/30/2024 10:00"))'
    settings: { profile: manual }
    expect: { number: 0 }
    note: Advantage 11.10 keeps the time, and gives 10.
