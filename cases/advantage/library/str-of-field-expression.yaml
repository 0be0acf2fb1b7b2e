dialect: advantage
rule: >-
  With no length, STR gives a sum the decimals of its DBF field. A field in parentheses keeps its
  width.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: manual }
cases:
  - name: sum
    expr: 'STR(PRICE + 1)'
    settings: { table: dbf }
    vars: { PRICE: { number: 1.5, width: 8, decimals: 2 } }
    expect: { string: '         2.50' }
  - name: whole-sum
    expr: 'STR(PRICE + 1)'
    settings: { table: dbf }
    vars: { PRICE: { number: 2, width: 8, decimals: 2 } }
    expect: { string: '         3.00' }
  - name: parentheses
    expr: 'STR((QTY))'
    vars: { QTY: { number: 42, width: 5, decimals: 0 } }
    expect: { string: '   42' }
