dialect: advantage
rule: >-
  In a join, a declared numeric field is packed decimal: half a byte of 8, or of 4 with each digit
  taken from 9, then its digits, and F to fill. So is a literal with a point or of ten characters,
  which overflows unless it has a minus. Only ROUND and DESCEND keep the form.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], table: adt, library: full }
cases:
  - name: whole
    expr: 'QTY ; ""'
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { bytes: "80007f" }
  - name: no-fill
    expr: 'PRICE ; ""'
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { bytes: "80006475" }
  - name: fraction
    expr: 'RATE ; ""'
    vars: { RATE: { number: 0.137, width: 6, decimals: 3 } }
    expect: { bytes: "80137f" }
  - name: negative
    expr: 'LOSS ; ""'
    vars: { LOSS: { number: -7.25, width: 9, decimals: 2 } }
    expect: { bytes: "49999274" }
  - name: zero
    expr: 'NONE ; ""'
    vars: { NONE: { number: 0, width: 4, decimals: 0 } }
    expect: { bytes: "8000" }
  - name: in-parentheses
    expr: '(QTY) ; ""'
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { bytes: "80007f" }
  - name: rounded
    expr: 'ROUND(PRICE, 0) ; ""'
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { bytes: "80006500" }
  - name: rounded-to-overflow
    expr: 'ROUND(FULL, 0) ; ""'
    vars: { FULL: { number: 99.95, width: 6, decimals: 2 } }
    expect: { bytes: "900000" }
  - name: rounded-to-negative-overflow
    expr: 'ROUND(OWED, 0) ; ""'
    vars: { OWED: { number: -99.95, width: 6, decimals: 2 } }
    expect: { bytes: "100000" }
  - name: descend
    expr: 'DESCEND(QTY) ; ""'
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { bytes: "49992f" }
  - name: descend-of-zero
    expr: 'DESCEND(NONE) ; ""'
    vars: { NONE: { number: 0, width: 4, decimals: 0 } }
    expect: { bytes: "4999" }
  - name: sum-is-a-double
    expr: 'QTY + 0 ; ""'
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { bytes: "c01c000000000000" }
  - name: abs-is-a-double
    expr: 'ABS(QTY) ; ""'
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { bytes: "c01c000000000000" }
  - name: iif-is-a-double
    expr: 'IIF(PAID, QTY, QTY) ; ""'
    vars:
      QTY: { number: 7, width: 5, decimals: 0 }
      PAID: { logical: true }
    expect: { bytes: "c01c000000000000" }
  - name: undeclared-is-a-double
    expr: 'TENTH ; ""'
    vars: { TENTH: { number: 0.1 } }
    expect: { bytes: "bfb999999999999a" }
  - name: zero-as-a-double
    expr: '0 ; ""'
    expect: { bytes: "8000000000000000" }
  - name: literal-with-a-point
    expr: '15.5 ; ""'
    expect: { bytes: "9000" }
  - name: negative-literal
    expr: '-15.5 ; ""'
    expect: { bytes: "4844" }
  - name: literal-of-nine-characters
    expr: '999999999 ; ""'
    expect: { bytes: "c1cdcd64ff800000" }
  - name: literal-of-ten-characters
    expr: '1000000000 ; ""'
    expect: { bytes: "9000000000" }
