dialect: advantage
rule: >-
  A power is 0 if its base is 0, if it has no real value, if its exponent is past 500 on a base past
  1, or if its exponent is past 5 on a base past 10,000.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: zero-to-zero
    expr: '0 ^ 0'
    expect: { number: 0 }
  - name: zero-to-negative
    expr: '0 ^ -1'
    expect: { number: 0 }
  - name: root-of-negative
    expr: '(-4) ^ 0.5'
    expect: { number: 0 }
  - name: exponent-500
    expr: '2 ^ 500 > 0'
    expect: { logical: true }
  - name: exponent-501
    expr: '2 ^ 501'
    expect: { number: 0 }
  - name: negative-exponent
    expr: '2 ^ -501'
    expect: { number: 0 }
  - name: base-10000
    expr: '10000 ^ 6 > 0'
    expect: { logical: true }
  - name: base-10001
    expr: '10001 ^ 6'
    expect: { number: 0 }
  - name: negative-base
    expr: '-10001 ^ 7'
    expect: { number: 0 }
  - name: exponent-5
    expr: '16384 ^ 5 > 0'
    expect: { logical: true }
