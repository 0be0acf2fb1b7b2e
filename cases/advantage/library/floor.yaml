dialect: advantage
rule: FLOOR gives the greatest whole number that is not above its argument.
level: companion
source: Advantage, FLOOR()
note: Advantage 11.10 lacks FLOOR. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: fraction
    expr: 'FLOOR(2.9)'
    expect: { number: 2 }
  - name: negative
    expr: 'FLOOR(-2.1)'
    expect: { number: -3 }
  - name: whole
    expr: 'FLOOR(3)'
    expect: { number: 3 }
  - name: negative-whole
    expr: 'FLOOR(-3)'
    expect: { number: -3 }
  - name: down-to-zero
    expr: 'FLOOR(0.5)'
    expect: { number: 0 }
  - name: below-zero
    expr: 'FLOOR(-0.5)'
    expect: { number: -1 }
  - name: past-32-bits
    expr: 'FLOOR(-4294967296.5)'
    expect: { number: -4294967297 }
