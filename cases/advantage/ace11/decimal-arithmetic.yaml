dialect: advantage
rule: >-
  Two literals are added, subtracted, multiplied, divided and compared as exact decimals, if the
  result ends within 32 characters. Any other number is a double.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: tenths-add-up
    expr: '0.1 + 0.2 = 0.3'
    expect: { logical: true }
  - name: difference
    expr: '0.3 - 0.1 = 0.2'
    expect: { logical: true }
  - name: product
    expr: '1.1 * 100 = 110'
    expect: { logical: true }
  - name: quotient-that-ends
    expr: '0.3 / 0.1 = 3'
    expect: { logical: true }
  - name: quotient-that-does-not-end
    expr: '1 / 3 + 0.00000000000000000001 > 1 / 3'
    expect: { logical: false }
  - name: result-stays-exact
    expr: '0.1 + 0.2 - 0.3'
    expect: { number: 0 }
  - name: past-53-bits
    expr: '9007199254740993 - 9007199254740992'
    expect: { number: 1 }
  - name: compared-past-53-bits
    expr: '9007199254740993 = 9007199254740992'
    expect: { logical: false }
  - name: twenty-places
    expr: '1.00000000000000000001 > 1'
    expect: { logical: true }
  - name: result-of-32-characters
    expr: '10000000000000000000000000000000 + 1 > 10000000000000000000000000000000'
    expect: { logical: true }
  - name: power-is-binary
    expr: '1.1 ^ 2 = 1.21'
    expect: { logical: false }
  - name: remainder-is-binary
    expr: '0.3 % 0.1 < 0.05'
    expect: { logical: false }
  - name: remainder-of-integers-is-exact
    expr: '7 % 4 * 0.137 = 0.411'
    expect: { logical: true }
  - name: remainder-of-a-decimal
    expr: '7.0 % 4 * 0.137 = 0.411'
    expect: { logical: false }
  - name: double-field
    expr: 'TENTH + 0.2 = 0.3'
    vars: { TENTH: { number: 0.1 } }
    expect: { logical: false }
  - name: double-equals-its-literal
    expr: 'TENTH = 0.1'
    vars: { TENTH: { number: 0.1 } }
    expect: { logical: true }
  - name: abs-gives-a-double
    expr: 'ABS(0.1) + 0.2 = 0.3'
    expect: { logical: false }
  - name: max-gives-a-double
    expr: 'MAX(0.1, 0) + 0.2 = 0.3'
    expect: { logical: false }
  - name: val-gives-a-double
    expr: 'VAL("0.1") + 0.2 = 0.3'
    expect: { logical: false }
  - name: len-gives-a-double
    expr: 'LEN("abc") * 0.1 = 0.3'
    expect: { logical: false }
  - name: round-stays-exact
    expr: 'ROUND(0.14, 1) + 0.2 = 0.3'
    expect: { logical: true }
  - name: iif-stays-exact
    expr: 'IIF(.T., 0.1, 0) + 0.2 = 0.3'
    expect: { logical: true }
