dialect: advantage
rule: A sign is part of a number literal. There is no operator that negates anything else.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: binds-tighter-than-power
    expr: '-2^2'
    expect: { number: 4 }
  - name: binds-tighter-than-stars
    expr: '-2 ** 2'
    expect: { number: 4 }
  - name: before-field
    expr: '-QTY'
    vars: { QTY: { number: 3 } }
    expect: { error: syntax }
  - name: before-parenthesis
    expr: '-(1 + 2)'
    expect: { error: syntax }
  - name: plus-before-field
    expr: '+QTY'
    vars: { QTY: { number: 3 } }
    expect: { error: syntax }
  - name: two-signs
    expr: '--3'
    expect: { number: -3 }
  - name: space-after-sign
    expr: '- 3'
    expect: { error: syntax }
  - name: straight-after-minus
    expr: '5--3'
    expect: { number: 8 }
    note: Clipper and Harbour read the two signs as their decrement operator.
  - name: lone-plus
    expr: '+'
    expect: { number: 0 }
  - name: lone-minus
    expr: '-'
    expect: { number: 0 }
