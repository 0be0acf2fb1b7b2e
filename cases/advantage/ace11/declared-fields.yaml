dialect: advantage
rule: >-
  A numeric field with a declared width is an exact decimal in an ADT table, and a double in a DBF
  table.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], library: full }
cases:
  - name: product-adt
    expr: 'PRICE * 1.1 = 71.225'
    settings: { table: adt }
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { logical: true }
  - name: product-dbf
    expr: 'PRICE * 1.1 = 71.225'
    settings: { table: dbf }
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { logical: false }
  - name: sum-adt
    expr: 'RATE + RATE + RATE = 0.411'
    settings: { table: adt }
    vars: { RATE: { number: 0.137, width: 6, decimals: 3 } }
    expect: { logical: true }
  - name: sum-dbf
    expr: 'RATE + RATE + RATE = 0.411'
    settings: { table: dbf }
    vars: { RATE: { number: 0.137, width: 6, decimals: 3 } }
    expect: { logical: false }
  - name: with-a-double
    expr: 'RATE * LEN("abc") = 0.411'
    settings: { table: adt }
    vars: { RATE: { number: 0.137, width: 6, decimals: 3 } }
    expect: { logical: false }
  - name: remainder-is-binary
    expr: 'RATE * (QTY % 4) = 0.411'
    settings: { table: adt }
    vars:
      QTY: { number: 7, width: 5, decimals: 0 }
      RATE: { number: 0.137, width: 6, decimals: 3 }
    expect: { logical: false }
  - name: descend-stays-exact
    expr: 'DESCEND(RATE) * 3 = -0.411'
    settings: { table: adt }
    vars: { RATE: { number: 0.137, width: 6, decimals: 3 } }
    expect: { logical: true }
  - name: decimals-adt
    expr: 'STR(PRICE * 4)'
    settings: { table: adt }
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { string: '       259' }
  - name: decimals-dbf
    expr: 'STR(PRICE * 4)'
    settings: { table: dbf }
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { string: '       259.00' }
