dialect: advantage
rule: >-
  ROUND of an exact number is decimal, and keeps its decimals. A double is scaled by one place more
  than is asked, has 5 added, and gets the decimals that were asked for.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: literal
    expr: 'ROUND(1.005, 2)'
    expect: { number: 1.01 }
  - name: double-below-a-half
    expr: 'ROUND(HALF, 2)'
    vars: { HALF: { number: 1.005 } }
    expect: { number: 1 }
  - name: double-lifted-by-scaling
    expr: 'ROUND(NEAR, 2)'
    vars: { NEAR: { number: 1.255 } }
    expect: { number: 1.26 }
  - name: exact-keeps-decimals
    expr: 'STR(ROUND(1.55, 1))'
    expect: { string: '         1.60' }
  - name: integer-gains-none
    expr: 'STR(ROUND(5, 2))'
    expect: { string: '         5' }
  - name: double-gains-decimals
    expr: 'STR(ROUND(TENTH, 3))'
    vars: { TENTH: { number: 0.1 } }
    expect: { string: '         0.100' }
  - name: negative-integer-overshoots
    expr: 'ROUND(-101, -1)'
    expect: { number: -110 }
  - name: negative-multiple-overshoots
    expr: 'ROUND(-100, -2)'
    expect: { number: -200 }
  - name: negative-integer-rounds-away
    expr: 'ROUND(-149, -1)'
    expect: { number: -150 }
  - name: small-negative-integer
    expr: 'ROUND(-4, -1)'
    expect: { number: 0 }
  - name: negative-decimal
    expr: 'ROUND(-101.0, -1)'
    expect: { number: -100 }
  - name: double-overflows
    expr: 'ROUND(ABS(30000000000), -1)'
    expect: { number: -21474836480 }
  - name: double-just-fits
    expr: 'ROUND(ABS(21474836470), -1)'
    expect: { number: 21474836470 }
  - name: fraction-in-places
    expr: 'ROUND(1.55, 1.9)'
    expect: { number: 1.6 }
  - name: places-have-16-bits
    expr: 'ROUND(1.55, 65537)'
    expect: { number: 1.6 }
  - name: many-places
    expr: 'ROUND(1.5, 40)'
    expect: { number: 1.5 }
