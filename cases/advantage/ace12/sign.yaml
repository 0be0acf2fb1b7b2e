dialect: advantage
rule: In the real engine a sign is part of a number literal, and with no digits after it is 0.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: binds-tighter-than-power
    expr: '-2^2'
    expect: { number: 4 }
  - name: before-field
    expr: '-QTY'
    vars: { QTY: { number: 3 } }
    expect: { error: syntax }
  - name: two-signs
    expr: '--3'
    expect: { number: -3 }
  - name: before-arrow
    expr: '->QTY'
    vars: { QTY: { number: 3 } }
    expect: { logical: false }
  - name: lone-plus
    expr: '+'
    expect: { number: 0 }
  - name: arrow-is-zero-greater-than
    expr: '->QTY'
    vars: { QTY: { number: -3 } }
    expect: { logical: true }
  - name: lone-minus
    expr: '-'
    expect: { number: 0 }
