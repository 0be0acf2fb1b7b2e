dialect: advantage
rule: >-
  PADL and its like write a number with its decimals. An exact result below 1 has no zero before its
  point, and a literal is as it was written. A zero that is worked out from a whole field of an ADT
  table has no digit at all.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: declared-field
    expr: 'PADL(PRICE, 7, "0")'
    settings: { library: full }
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { string: '0064.75' }
  - name: zero-from-a-declared-field
    expr: 'PADL(QTY - 7, 3, "*")'
    settings: { library: full, table: adt }
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { string: '***' }
  - name: zero-from-integers
    expr: 'PADL(7 - 7, 3, "*")'
    expect: { string: '**0' }
  - name: literal
    expr: 'PADR(0.50, 6)'
    expect: { string: '0.50  ' }
  - name: literal-with-no-zero
    expr: 'PADR(.5, 6)'
    expect: { string: '.5    ' }
  - name: exact-result
    expr: 'PADR(1 / 8, 6)'
    expect: { string: '.125  ' }
  - name: negative-exact-result
    expr: 'PADR(0 - 0.125, 6)'
    expect: { string: '-.125 ' }
  - name: double
    expr: 'PADR(TENTH / 1, 6)'
    vars: { TENTH: { number: 0.1 } }
    expect: { string: '0.10  ' }
  - name: through-iif
    expr: 'PADR(IIF(.T., 1 / 8, 1), 6)'
    expect: { string: '.125  ' }
  - name: through-max
    expr: 'PADR(MAX(1 / 8, 0), 6)'
    expect: { string: '0.125 ' }
  - name: val
    expr: 'PADR(VAL(".5"), 6)'
    expect: { string: '.5    ' }
