dialect: advantage
rule: >-
  INLIST searches 2 to 25 values, and finds nothing among 26. It looks for an ADT table's declared
  numeric field only among such fields.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], library: full }
cases:
  - name: one-value
    expr: 'INLIST(1, 1)'
    expect: { error: argument }
  - name: twenty-six
    expr: 'INLIST(9, 9, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0)'
    expect: { logical: false }
  - name: twenty-seven
    expr: 'INLIST(9, 9, 9, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0)'
    expect: { error: argument }
  - name: exact-numbers
    expr: 'INLIST(0.1 + 0.2, 1, 0.3)'
    expect: { logical: true }
  - name: trailing-spaces-exact-on
    expr: 'INLIST("AB", "X", "AB ")'
    settings: { exact: true }
    expect: { logical: true }
  - name: field-among-literals-adt
    expr: 'INLIST(QTY, 1, 7)'
    settings: { table: adt }
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { error: type }
  - name: field-among-literals-dbf
    expr: 'INLIST(QTY, 1, 7)'
    settings: { table: dbf }
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { logical: true }
  - name: field-among-fields
    expr: 'INLIST(QTY, PRICE, QTY)'
    settings: { table: adt }
    vars:
      QTY: { number: 7, width: 5, decimals: 0 }
      PRICE: { number: 64.75, width: 9, decimals: 2 }
    expect: { logical: true }
  - name: sum-among-literals
    expr: 'INLIST(QTY + 0, 1, 7)'
    settings: { table: adt }
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { logical: true }
