dialect: advantage
rule: >-
  In the real engine a number may start or end with its point and may carry a plus sign. It has no
  exponent and no other base.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: leading-point
    expr: '.5'
    expect: { number: 0.5 }
  - name: trailing-point
    expr: '1.'
    expect: { number: 1 }
  - name: trailing-point-then-operator
    expr: '1. + 2'
    expect: { number: 3 }
  - name: plus-sign
    expr: '+3'
    expect: { number: 3 }
  - name: negative-leading-point
    expr: '-.5'
    expect: { number: -0.5 }
  - name: exponent
    expr: '1e3'
    expect: { error: syntax }
  - name: hexadecimal
    expr: '0x10'
    expect: { error: syntax }
  - name: two-points
    expr: '1.2.3'
    expect: { error: syntax }
