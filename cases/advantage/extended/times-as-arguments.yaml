dialect: advantage
rule: The calendar functions take a timestamp for its date, and INLIST takes times of one type. Most other functions take no time.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: week
    expr: 'WEEK(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 9 }
  - name: dayofweek
    expr: 'DAYOFWEEK(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 5 }
  - name: dayofyear
    expr: 'DAYOFYEAR(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 60 }
  - name: isoweek
    expr: 'ISOWEEK(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { number: 9 }
  - name: dayname
    expr: 'DAYNAME(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { string: "Thursday " }
  - name: monthname
    expr: 'MONTHNAME(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { string: "February " }
  - name: inlist
    expr: 'INLIST(TM, CTOT("1:00"), CTOT("13:05:09.250"))'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { logical: true }
  - name: not-in-list
    expr: 'INLIST(TS, STOTS("20240229"), STOTS("20240229 13:05:09"))'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: false }
  - name: inlist-of-dates
    expr: 'INLIST(TS, D, D)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, D: { date: "2024-02-29" } }
    expect: { error: type }
  - name: week-of-time
    expr: 'WEEK(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { error: type }
  - name: dtos
    expr: 'DTOS(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
  - name: dtoc
    expr: 'DTOC(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
  - name: max
    expr: 'MAX(TM, TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { error: type }
  - name: iif
    expr: 'IIF(.T., TS, TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
  - name: str
    expr: 'STR(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { error: type }
  - name: padl
    expr: 'PADL(TS, 30)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { error: type }
