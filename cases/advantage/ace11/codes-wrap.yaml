dialect: advantage
rule: >-
  CHR and L2BIN keep the low bytes of any whole number. I2BIN does so only for one that fits in 32
  bits, and gives zeros for any other.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: chr-past-8-bits
    expr: 'CHR(321)'
    expect: { string: 'A' }
  - name: chr-past-16-bits
    expr: 'CHR(65601)'
    expect: { string: 'A' }
  - name: chr-past-32-bits
    expr: 'CHR(4294967361)'
    expect: { string: 'A' }
  - name: i2bin-past-16-bits
    expr: 'I2BIN(82497)'
    settings: { library: full }
    expect: { string: 'AB' }
  - name: i2bin-past-32-bits
    expr: 'I2BIN(4294984257)'
    settings: { library: full }
    expect: { string: "\u0000\u0000" }
  - name: l2bin-past-32-bits
    expr: 'L2BIN(5440225857)'
    settings: { library: full }
    expect: { string: 'ABCD' }
