dialect: advantage
rule: A part of a time, and arithmetic that starts with one, has the time's four bytes. Its key is cut to them, and as a result its double loses its fifth byte.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: key
    expr: 'HOUR(TM) ; S'
    vars: { TM: { string: "13:05:09.250", field: time }, S: { string: "Ab" } }
    expect: { bytes: "c02a00004162" }
  - name: key-of-sum
    expr: 'HOUR(TM) * 60 + MINUTE(TM) ; S'
    vars: { TM: { string: "13:05:09.250", field: time }, S: { string: "Ab" } }
    expect: { bytes: "c08888004162" }
  - name: key-of-timestamp
    expr: 'HOUR(TS) ; S'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, S: { string: "Ab" } }
    expect: { bytes: "c02a0000000000004162" }
  - name: key-with-another-start
    expr: '1 + HOUR(TM) ; S'
    vars: { TM: { string: "13:05:09.250", field: time }, S: { string: "Ab" } }
    expect: { bytes: "c02c0000000000004162" }
  - name: minutes-are-kept
    expr: 'HOUR(TM) * 60 + MINUTE(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { number: 785 }
  - name: seconds-are-lost
    expr: 'HOUR(TM) * 3600 + MINUTE(TM) * 60 + SECOND(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { number: 47104 }
  - name: another-start
    expr: '3600 * HOUR(TM) + MINUTE(TM) * 60 + SECOND(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { number: 47109 }
  - name: compared-whole
    expr: 'HOUR(TM) * 3600 + MINUTE(TM) * 60 + SECOND(TM) = 47109'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { logical: true }
