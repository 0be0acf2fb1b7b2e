dialect: advantage
rule: >-
  I2BIN and L2BIN keep the low bytes of an integer that is too large, but I2BIN gives zeros for one
  past 32 bits.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { library: full, profile: manual }
cases:
  - name: i2bin
    expr: 'I2BIN(65536)'
    expect: { string: "\u0000\u0000" }
  - name: i2bin-ace12
    own_level: companion
    expr: 'I2BIN(65536)'
    settings: { profile: [ace11, ace12] }
    expect: { string: "\u0000\u0000" }
  - name: i2bin-past-32-bits
    expr: 'I2BIN(4294984257)'
    expect: { string: "\u0000\u0000" }
  - name: l2bin
    expr: 'L2BIN(5440225857)'
    expect: { string: 'ABCD' }
