dialect: advantage
rule: >-
  VAL skips leading spaces and reads a number, up to a second point or the first character that
  cannot belong to it.
level: companion
source: Advantage, VAL()
note: No page says that a plus sign can belong to the number.
cases:
  - name: whole
    expr: 'VAL("12")'
    expect: { number: 12 }
  - name: decimal
    expr: 'VAL("12.5")'
    expect: { number: 12.5 }
  - name: negative
    expr: 'VAL("-3")'
    expect: { number: -3 }
  - name: leading-spaces
    expr: 'VAL("  12")'
    expect: { number: 12 }
  - name: trailing-spaces
    expr: 'VAL("12  ")'
    expect: { number: 12 }
  - name: leading-zeros-are-not-octal
    expr: 'VAL("010")'
    expect: { number: 10 }
  - name: stops-at-a-letter
    expr: 'VAL("12.5ABC")'
    expect: { number: 12.5 }
  - name: stops-at-a-second-point
    expr: 'VAL("1.5.7")'
    expect: { number: 1.5 }
  - name: stops-at-a-space
    expr: 'VAL("1 2")'
    expect: { number: 1 }
  - name: stops-at-a-comma
    expr: 'VAL("1,234")'
    expect: { number: 1 }
  - name: stops-at-an-operator
    expr: 'VAL("5-3")'
    expect: { number: 5 }
  - name: no-exponent
    expr: 'VAL("1e3")'
    expect: { number: 1 }
  - name: no-hexadecimal
    expr: 'VAL("0x10")'
    expect: { number: 0 }
  - name: starts-with-the-point
    expr: 'VAL(".5")'
    expect: { number: 0.5 }
  - name: ends-with-the-point
    expr: 'VAL("5.")'
    expect: { number: 5 }
  - name: plus-sign
    own_level: unspecified
    expr: 'VAL("+3")'
    settings: { profile: manual }
    expect: { number: 3 }
