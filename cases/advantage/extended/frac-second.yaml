dialect: advantage
rule: FRAC_SECOND gives the milliseconds of a time or a timestamp.
level: companion
source: Advantage 12, FRAC_SECOND()
note: This rests on the help of version 12 alone. Advantage 11.10 lacks it.
settings: { library: extended, table: adt, profile: [manual, ace12] }
cases:
  - name: time
    expr: 'FRAC_SECOND(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { number: 250 }
  - name: timestamp
    expr: 'FRAC_SECOND(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 250 }
  - name: whole-second
    expr: 'FRAC_SECOND(CTOT("1:02:03"))'
    expect: { number: 0 }
  - name: last-millisecond
    expr: 'FRAC_SECOND(TM)'
    vars: { TM: { string: "00:00:00.999", field: time } }
    expect: { number: 999 }
