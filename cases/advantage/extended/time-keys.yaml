dialect: advantage
rule: A time's key is its milliseconds plus 1, in four bytes. A timestamp's has its Julian day before that in an ADT table, and is a double of days and whole seconds in any other.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: time
    expr: 'TM'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { bytes: "02ced483" }
  - name: midnight
    expr: 'TM'
    vars: { TM: { string: "00:00:00.000", field: time } }
    expect: { bytes: "00000001" }
  - name: timestamp
    expr: 'TS'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { bytes: "00258ad202ced483" }
  - name: ctot
    expr: 'CTOT("1:00")'
    expect: { bytes: "0036ee81" }
  - name: ctots
    expr: 'CTOTS("02/29/2024 1:00")'
    expect: { bytes: "00258ad20036ee81" }
  - name: empty-timestamp
    expr: 'CTOTS("")'
    expect: { bytes: "0000000000000001" }
  - name: joined
    expr: 'S ; TS ; TM'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp }, TM: { string: "13:05:09.250", field: time }, S: { string: "Ab" } }
    expect: { bytes: "416200258ad202ced48302ced483" }
  - name: null-timestamp
    expr: 'TS ; S'
    vars: { TS: { nil: string, field: timestamp }, S: { string: "Ab" } }
    expect: { bytes: "00000000000000004162" }
  - name: null-time
    expr: 'TM ; S'
    vars: { TM: { nil: string, field: time }, S: { string: "Ab" } }
    expect: { bytes: "000000004162" }
  - name: descending-time
    expr: 'DESCEND(TM)'
    vars: { TM: { string: "13:05:09.250", field: time } }
    expect: { bytes: "0257877f" }
  - name: descending-timestamp
    expr: 'DESCEND(TS)'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { bytes: "002a49ee0257877f" }
  - name: descending-midnight
    expr: 'DESCEND(STOTS("20240229"))'
    expect: { bytes: "002a49ee05265c01" }
  - name: dbf-time
    expr: 'CTOT("1:00")'
    settings: { table: dbf }
    expect: { bytes: "0036ee81" }
  - name: dbf-timestamp
    expr: 'STOTS("20240229 13:05:09.750")'
    settings: { table: dbf }
    expect: { bytes: "c142c56945ca8642" }
  - name: foxpro-timestamp
    expr: 'TS'
    settings: { table: vfp }
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { bytes: "c142c56945ca8642" }
  - name: foxpro-rounds-down
    expr: 'TS'
    settings: { table: vfp }
    vars: { TS: { string: "2011-06-07 05:00:00.000", field: timestamp } }
    expect: { bytes: "c142bc541aaaaaaa" }
  - name: foxpro-far-date
    expr: 'TS'
    settings: { table: vfp }
    vars: { TS: { string: "1100-01-01 09:47:34.000", field: timestamp } }
    expect: { bytes: "c1403225b43a67eb" }
  - name: foxpro-descending-midnight
    expr: 'DESCEND(TS)'
    settings: { table: vfp }
    vars: { TS: { string: "2014-12-23 00:00:00.000", field: timestamp } }
    expect: { bytes: "c1452b8400000000" }
  - name: foxpro-descending
    expr: 'DESCEND(TS)'
    settings: { table: vfp }
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { bytes: "c14524f73a3579be" }
