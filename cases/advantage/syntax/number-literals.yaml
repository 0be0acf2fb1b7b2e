dialect: advantage
rule: >-
  A number may start or end with its point and may carry a plus sign. It has no exponent and no
  other base, and must fit a double.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
cases:
  - name: leading-point
    expr: '.5'
    settings: { profile: manual }
    expect: { number: 0.5 }
  - name: trailing-point
    expr: '1.'
    settings: { profile: manual }
    expect: { number: 1 }
  - name: trailing-point-then-operator
    expr: '1. + 2'
    settings: { profile: manual }
    expect: { number: 3 }
  - name: plus-sign
    expr: '+3'
    settings: { profile: manual }
    expect: { number: 3 }
  - name: negative-leading-point
    expr: '-.5'
    settings: { profile: manual }
    expect: { number: -0.5 }
  - name: exponent
    expr: '1e3'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: hexadecimal
    expr: '0x10'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: two-points
    expr: '1.2.3'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: sixteen-digits
    expr: '1234567890123456'
    expect: { number: 1234567890123456 }
    own_level: companion
  - name: too-large-for-a-double
    expr: '1000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'
    expect: { error: syntax }
  - name: odd-past-53-bits
    expr: '9007199254740993'
    expect: { number: 9007199254740992 }
  - name: thirty-three-digits
    expr: '162259276829213363391578010288128'
    expect: { number: 1.6225927682921336e+32 }
  - name: sixteen-digits-with-a-fraction
    expr: '0.1234567890123456'
    settings: { profile: manual }
    expect: { number: 0.1234567890123456 }
  - name: least-double-of-33-digits
    expr: '100000000000000005366162204393472'
    expect: { number: 1e32 }
