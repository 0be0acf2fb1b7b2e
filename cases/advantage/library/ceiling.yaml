dialect: advantage
rule: CEILING gives the least whole number that is not below its argument.
level: companion
source: Advantage, CEILING()
note: Advantage 11.10 lacks CEILING. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: fraction
    expr: 'CEILING(2.1)'
    expect: { number: 3 }
  - name: negative
    expr: 'CEILING(-2.9)'
    expect: { number: -2 }
  - name: whole
    expr: 'CEILING(3)'
    expect: { number: 3 }
  - name: negative-whole
    expr: 'CEILING(-3)'
    expect: { number: -3 }
  - name: zero
    expr: 'CEILING(0)'
    expect: { number: 0 }
  - name: up-to-zero
    expr: 'CEILING(-0.5)'
    expect: { number: 0 }
  - name: no-negative-zero
    expr: 'STR(CEILING(-0.5), 2)'
    expect: { string: ' 0' }
  - name: past-32-bits
    expr: 'CEILING(4294967296.5)'
    expect: { number: 4294967297 }
