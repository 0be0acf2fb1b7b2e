dialect: advantage
rule: >-
  Arithmetic on literals is decimal, and any other is on IEEE 754 doubles. Numbers are compared with
  no tolerance. A result too large for a double is an error.
level: unspecified
source: No page of the Advantage manual
note: >-
  A name such as tenths-do-not-add-up says what doubles alone would give. The values are those of
  Advantage 11.10, except that it goes on with infinity.
cases:
  - name: tenths-do-not-add-up
    expr: '0.1 + 0.2 = 0.3'
    settings: { profile: manual }
    expect: { logical: true }
  - name: tenths-add-up-to-more
    expr: '0.1 + 0.2 > 0.3'
    settings: { profile: manual }
    expect: { logical: false }
  - name: remainder-of-tenths
    expr: '1 % 0.1'
    settings: { profile: manual }
    expect: { number: 0.09999999999999995 }
  - name: one-is-lost-past-53-bits
    expr: '9007199254740992 + 1 - 9007199254740992'
    settings: { profile: manual }
    expect: { number: 1 }
  - name: power-overflows
    expr: '10 ^ 400'
    expect: { error: arithmetic }
  - name: product-overflows
    expr: '10 ^ 200 * 10 ^ 200'
    expect: { error: arithmetic }
  - name: underflow-gives-zero
    expr: '10 ^ (-400)'
    settings: { profile: manual }
    expect: { number: 0 }
  - name: sum-is-rounded
    expr: '0.1 + 0.2 - 0.3'
    settings: { profile: manual }
    expect: { number: 0 }
  - name: neighbouring-doubles-differ
    expr: 'QTY > 1000000'
    settings: { profile: manual }
    vars: { QTY: { number: 1000000.0000000001 } }
    expect: { logical: true }
  - name: difference-loses-digits
    expr: '1000000.1 - 1000000'
    settings: { profile: manual }
    expect: { number: 0.1 }
  - name: product-misses-a-whole-number
    expr: '1.1 * 100 = 110'
    settings: { profile: manual }
    expect: { logical: true }
  - name: product-hits-a-whole-number
    expr: '0.1 * 10'
    settings: { profile: manual }
    expect: { number: 1 }
  - name: high-power
    expr: '1.01 ^ 365'
    settings: { profile: manual }
    expect: { number: 37.78343433288728 }
  - name: odd-sum-past-53-bits
    expr: '2 ^ 53 + 1'
    settings: { profile: manual }
    expect: { number: 9007199254740992 }
  - name: str-shows-the-stored-value
    expr: 'STR(0.1, 22, 20)'
    settings: { profile: manual }
    expect: { string: '0.10000000000000001000' }
  - name: round-just-below-a-half
    expr: 'ROUND(QTY, 0)'
    settings: { profile: manual }
    vars: { QTY: { number: 0.49999999999999994 } }
    expect: { number: 1 }
  - name: str-past-fifteen-digits
    expr: 'STR(123456789012.5, 18, 5)'
    settings: { profile: manual }
    expect: { string: '123456789012.50000' }
  - name: power-past-53-bits
    expr: '3 ^ 35'
    expect: { number: 5.0031545098999704e+16 }
  - name: product-past-53-bits
    expr: '94906267 * 94906267'
    expect: { number: 9007199515875288.0 }
  - name: difference-past-53-bits
    expr: '18014398509481984 - 1'
    expect: { number: 1.8014398509481984e+16 }
  - name: quotient-past-53-bits
    expr: '72057594037927936 / 3'
    settings: { profile: manual }
    expect: { number: 2.4019198012642644e+16 }
  - name: past-32-digits
    expr: '2 ^ 107'
    settings: { profile: manual }
    expect: { number: 1.6225927682921336e+32 }
  - name: largest-power-of-two
    expr: '2 ^ 1023'
    settings: { profile: manual }
    expect: { number: 8.98846567431158e+307 }
  - name: just-past-a-double
    expr: '2 ^ 1024'
    settings: { profile: manual }
    expect: { error: arithmetic }
