dialect: advantage
rule: >-
  Only the first character of a fill string is used, and an empty one means a space. A number is
  written with the decimals that it carries.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: long-fill
    expr: 'PADL("A", 4, "xy")'
    expect: { string: 'xxxA' }
  - name: empty-fill
    expr: 'PADR("A", 3, "")'
    expect: { string: 'A  ' }
  - name: fraction
    expr: 'PADL(1.50, 5)'
    expect: { string: ' 1.50' }
  - name: whole-literal-with-decimals
    expr: 'PADL(2.00, 5)'
    expect: { string: ' 2.00' }
  - name: whole-quotient
    expr: 'PADL(4 / 2, 5)'
    expect: { string: '    2' }
  - name: whole-field-with-decimals
    expr: 'PADR(QTY, 4)'
    vars: { QTY: { number: 2, width: 6, decimals: 1 } }
    settings: { library: full }
    expect: { string: '2.0 ' }
