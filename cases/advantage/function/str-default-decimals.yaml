dialect: advantage
rule: >-
  With no length, STR writes an exact result with only the decimals that it has, and gives a field
  with no declaration twenty columns. A number of ten digits gets a space before it.
level: unspecified
source: No page of the Advantage manual
note: >-
  The page on AdsSetDecimals gives a quotient two decimals by default, but does not say that STR
  shows them.
settings: { profile: manual }
cases:
  - name: whole-quotient
    expr: 'STR(10 / 2)'
    expect: { string: '         5' }
  - name: sum-with-a-quotient
    expr: 'STR(1 + (10 / 2))'
    expect: { string: '         6' }
  - name: whole-product-of-a-fraction
    expr: 'STR(1.5 * 2)'
    expect: { string: '         3' }
  - name: fraction-on-the-right
    expr: 'STR(2 * 1.25)'
    expect: { string: '         2.5' }
  - name: other-function
    expr: 'STR(ABS(-5))'
    expect: { string: '         5' }
  - name: val-with-decimals
    expr: 'STR(VAL("1.5"))'
    expect: { string: '  1.5' }
  - name: undeclared-field
    expr: 'STR(QTY)'
    vars: { QTY: { number: 42 } }
    expect: { string: '                  42' }
  - name: ten-digits
    expr: 'STR(1234567890)'
    expect: { string: ' 1234567890' }
  - name: fifteen-decimals
    expr: 'STR(0.123456789012345)'
    expect: { string: '         0.123456789012345' }
  - name: decimals-with-length-zero
    expr: 'STR(1, 0, 2)'
    expect: { string: '      1.00' }
