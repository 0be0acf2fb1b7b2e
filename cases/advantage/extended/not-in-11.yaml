dialect: advantage
rule: Version 11.10 lacks FRAC_SECOND and CREATETIMESTAMP, and its YEAR, MONTH and DAY take no timestamp.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: ace11 }
cases:
  - name: second
    expr: 'SECOND(TS) + YEAR(TSTOD(TS))'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 2033 }
  - name: frac-second
    expr: 'FRAC_SECOND(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: name }
  - name: createtimestamp
    expr: 'CREATETIMESTAMP(2024, 2, 29, 13, 5, 9, 250)'
    expect: { error: name }
  - name: year
    expr: 'YEAR(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
  - name: month
    expr: 'MONTH(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
  - name: day
    expr: 'DAY(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
