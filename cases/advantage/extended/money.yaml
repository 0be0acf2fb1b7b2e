dialect: advantage
rule: Money is exact, with four decimals, and stays money with money or an integer. STR gives a field 21 columns, and its key is its ten-thousandths.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: field
    expr: 'M'
    vars: { M: { number: 12.3456, field: money } }
    expect: { number: 12.3456 }
  - name: exact
    expr: 'M + M + M = 0.3'
    vars: { M: { number: 0.1, field: money } }
    expect: { logical: true }
  - name: product-is-rounded
    expr: 'M * M'
    vars: { M: { number: 12.3456, field: money } }
    expect: { number: 152.4138 }
  - name: half-goes-up
    expr: 'M * N'
    vars: { M: { number: 0.0005, field: money }, N: { number: 0.1, field: money } }
    expect: { number: 0.0001 }
  - name: negative-half-goes-down
    expr: 'M * N'
    vars: { M: { number: 0.0005, field: money }, N: { number: -0.1, field: money } }
    expect: { number: -0.0001 }
  - name: with-an-integer
    expr: '(M + 1) * M'
    vars: { M: { number: 12.3456, field: money } }
    expect: { number: 164.7594 }
  - name: with-a-fraction
    expr: '(M + 0.5) * M'
    vars: { M: { number: 12.3456, field: money } }
    expect: { number: 158.58663936 }
  - name: long-quotient
    expr: 'M / 8'
    vars: { M: { number: 0.0005, field: money } }
    expect: { number: 6.25e-05 }
  - name: compared-unrounded
    expr: 'M < 12.34561'
    vars: { M: { number: 12.3456, field: money } }
    expect: { logical: true }
  - name: str
    expr: 'STR(M)'
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "              12.3456" }
  - name: str-with-length
    expr: 'STR(M, 12, 2)'
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "       12.35" }
  - name: str-of-sum
    expr: 'STR(M + 1)'
    vars: { M: { number: 12, field: money } }
    expect: { string: "        13.0000" }
  - name: str-takes-the-left-decimals
    expr: 'STR(1 + M)'
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "        13" }
  - name: str-of-quotient
    expr: 'STR(M / 7)'
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "         1.76" }
  - name: round
    expr: 'STR(ROUND(M, 2))'
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "        12.3500" }
  - name: negative-is-rounded-too-far
    expr: 'ROUND(M, 2)'
    vars: { M: { number: -238.17, field: money } }
    expect: { number: -238.18 }
  - name: padl
    expr: 'PADL(M, 10, "0")'
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "00012.3456" }
  - name: padl-of-a-fraction
    expr: 'PADL(M - 12, 8)'
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "  0.3456" }
  - name: key
    expr: 'M ; S'
    vars: { S: { string: "Ab" }, M: { number: 12.3456, field: money } }
    expect: { bytes: "800000000001e2404162" }
  - name: negative-key
    expr: 'M ; S'
    vars: { S: { string: "Ab" }, M: { number: -2.5001, field: money } }
    expect: { bytes: "7fffffffffff9e574162" }
  - name: rounded-key
    expr: 'ROUND(M, 2) ; S'
    vars: { S: { string: "Ab" }, M: { number: 12.3456, field: money } }
    expect: { bytes: "800000000001e26c4162" }
  - name: descending-key
    expr: 'DESCEND(M) ; S'
    vars: { S: { string: "Ab" }, M: { number: 12.3456, field: money } }
    expect: { bytes: "7ffffffffffe1dc04162" }
  - name: key-of-sum
    expr: 'M + 1 ; S'
    vars: { S: { string: "Ab" }, M: { number: 12.3456, field: money } }
    expect: { bytes: "c02ab0f27bb2fec54162" }
  - name: null-key
    expr: 'M ; S'
    vars: { S: { string: "Ab" }, M: { nil: number, field: money } }
    expect: { bytes: "00000000000000004162" }
  - name: foxpro-key
    expr: 'M ; S'
    settings: { table: vfp }
    vars: { S: { string: "Ab" }, M: { number: 12.3456, field: money } }
    expect: { bytes: "800000000001e2404162" }
  - name: foxpro-str
    expr: 'STR(M)'
    settings: { table: vfp }
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "              12.3456" }
  - name: foxpro-padl
    expr: 'PADL(M, 5)'
    settings: { table: vfp }
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "   12" }
  - name: foxpro-str-of-sum
    expr: 'STR(M + 1)'
    settings: { table: vfp }
    vars: { M: { number: 12.3456, field: money } }
    expect: { string: "        13" }
