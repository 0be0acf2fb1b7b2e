dialect: advantage
rule: Zero to the power zero is 0, and so is a power with no real value.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: zero-to-zero
    expr: '0 ^ 0'
    expect: { number: 0 }
  - name: zero-to-negative
    expr: '0 ^ (-1)'
    expect: { number: 0 }
  - name: root-of-negative
    expr: '(-4) ^ 0.5'
    expect: { number: 0 }
