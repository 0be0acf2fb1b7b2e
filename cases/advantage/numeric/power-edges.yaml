dialect: advantage
rule: Zero to the power zero is 1. A power with no real, finite result is an error.
level: unspecified
source: No page of the Advantage manual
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
