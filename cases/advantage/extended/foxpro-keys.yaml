dialect: advantage
rule: A Visual FoxPro table has ; too. Its declared numbers are doubles, and it rounds a timestamp to the second.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: vfp, profile: [ace11, ace12] }
cases:
  - name: text
    expr: 'S ; "x"'
    vars: { S: { string: "Ab" } }
    expect: { bytes: "416278" }
  - name: date
    expr: 'D ; S'
    vars: { D: { date: "2024-02-29" }, S: { string: "Ab" } }
    expect: { bytes: "c142c569000000004162" }
  - name: empty-date
    expr: 'D ; S'
    vars: { D: { date: "" }, S: { string: "Ab" } }
    expect: { bytes: "80000000000000004162" }
  - name: null-date
    expr: 'D ; S'
    vars: { D: { nil: date }, S: { string: "Ab" } }
    expect: { bytes: "00000000000000004162" }
  - name: declared-number
    expr: 'Q ; S'
    vars: { S: { string: "Ab" }, Q: { number: 7.5, width: 5, decimals: 1 } }
    expect: { bytes: "c01e0000000000004162" }
  - name: literal
    expr: '1.5 ; S'
    vars: { S: { string: "Ab" } }
    expect: { bytes: "bff80000000000004162" }
  - name: null-number
    expr: 'Q ; S'
    vars: { S: { string: "Ab" }, Q: { nil: number, width: 5, decimals: 1 } }
    expect: { bytes: "00000000000000004162" }
  - name: timestamp-is-rounded-up
    expr: 'TTOC(TS, 3)'
    vars: { TS: { string: "2024-02-29 13:05:09.500", field: timestamp } }
    expect: { string: "2024-02-29T13:05:10" }
  - name: timestamp-is-rounded-down
    expr: 'TS = STOTS("20240229 13:05:09")'
    vars: { TS: { string: "2024-02-29 13:05:09.250", field: timestamp } }
    expect: { logical: true }
  - name: rounding-keeps-the-date
    expr: 'TTOC(TS, 3)'
    vars: { TS: { string: "2024-02-29 23:59:59.999", field: timestamp } }
    expect: { string: "2024-02-29T24:00:00" }
  - name: empty-timestamp
    expr: 'EMPTY(TS)'
    vars: { TS: { string: "", field: timestamp } }
    expect: { logical: true }
  - name: empty-timestamp-key
    expr: 'TS ; S'
    vars: { TS: { string: "", field: timestamp }, S: { string: "Ab" } }
    expect: { bytes: "80000000000000004162" }
