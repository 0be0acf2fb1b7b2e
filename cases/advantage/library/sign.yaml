dialect: advantage
rule: SIGN gives -1, 0 or 1 for a number below, at or above zero.
level: companion
source: Advantage, SIGN()
note: Advantage 11.10 lacks SIGN. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: negative
    expr: 'SIGN(-3)'
    expect: { number: -1 }
  - name: zero
    expr: 'SIGN(0)'
    expect: { number: 0 }
  - name: positive
    expr: 'SIGN(2.5)'
    expect: { number: 1 }
  - name: small-fraction
    expr: 'SIGN(0.25)'
    expect: { number: 1 }
  - name: small-negative-fraction
    expr: 'SIGN(-0.25)'
    expect: { number: -1 }
  - name: past-32-bits
    expr: 'SIGN(4294967296)'
    expect: { number: 1 }
