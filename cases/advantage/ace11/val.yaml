dialect: advantage
rule: >-
  VAL reads up to 127 characters, skips any white space and takes a sign. Every character after the
  first point counts as a decimal. In text of up to 9 characters, digits after a later point scale
  the number.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: tab
    expr: 'VAL(CHR(9) + "5")'
    expect: { number: 5 }
  - name: plus
    expr: 'VAL("+3")'
    expect: { number: 3 }
  - name: blank-after-the-sign
    expr: 'VAL("- 7")'
    expect: { number: 0 }
  - name: no-exponent
    expr: 'VAL("1e3")'
    expect: { number: 1 }
  - name: lone-point
    expr: 'VAL(".")'
    expect: { number: 0 }
  - name: second-point
    expr: 'VAL("1.5.7")'
    expect: { number: 1.5 }
  - name: later-point
    expr: 'VAL("12a.567")'
    expect: { number: 0.012 }
  - name: later-point-in-9-characters
    expr: 'VAL("1     .07")'
    expect: { number: 0.01 }
  - name: later-point-in-10-characters
    expr: 'VAL("1      .07")'
    expect: { number: 1 }
  - name: trailing-spaces-are-decimals
    expr: 'STR(VAL(CODE))'
    vars: { CODE: { string: '12.50   ' } }
    expect: { string: '12.50000' }
  - name: last-character-read
    expr: 'VAL(SPACE(126) + "12")'
    expect: { number: 1 }
  - name: letters-are-decimals
    expr: 'STR(VAL("a.bc"))'
    expect: { string: '0.00' }
