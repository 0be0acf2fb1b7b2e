dialect: advantage
rule: A remainder has the sign of the dividend.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: negative-dividend
    expr: '-7 % 3'
    expect: { number: -1 }
  - name: negative-divisor
    expr: '7 % -3'
    expect: { number: 1 }
  - name: two-negatives
    expr: '-7 % -3'
    expect: { number: -1 }
  - name: negative-fraction
    expr: '-7.5 % 2'
    expect: { number: -1.5 }
