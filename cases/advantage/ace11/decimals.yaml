dialect: advantage
rule: >-
  A sum or a difference of doubles has the decimals of the operand with more, and a product those of
  both, up to 9. A quotient, a remainder or a power has 2. An exact result has as few as it needs.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: sum
    expr: 'STR(TENTH + 1.25)'
    vars: { TENTH: { number: 0.1 } }
    expect: { string: '         1.35' }
  - name: difference
    expr: 'STR(1.25 - TENTH)'
    vars: { TENTH: { number: 0.1 } }
    expect: { string: '         1.15' }
  - name: product
    expr: 'STR(TENTH * 1.25)'
    vars: { TENTH: { number: 0.1 } }
    expect: { string: '         0.125' }
  - name: at-most-nine
    expr: 'STR(TENTH * 0.000000005 * 2)'
    vars: { TENTH: { number: 0.1 } }
    expect: { string: '         0.000000001' }
  - name: quotient
    expr: 'STR(WHOLE / 1)'
    vars: { WHOLE: { number: 42 } }
    expect: { string: '        42.00' }
  - name: remainder
    expr: 'STR(WHOLE % 5)'
    vars: { WHOLE: { number: 42 } }
    expect: { string: '         2.00' }
  - name: power
    expr: 'STR(2 ^ 2)'
    expect: { string: '         4.00' }
  - name: exact-sum
    expr: 'STR(1.50 + 1.50)'
    expect: { string: '         3' }
  - name: exact-product
    expr: 'STR(1.5 * 2.25)'
    expect: { string: '         3.375' }
  - name: exact-quotient
    expr: 'STR(1 / 8)'
    expect: { string: '         0.125' }
  - name: inexact-quotient
    expr: 'STR(2 / 3)'
    expect: { string: '         0.67' }
  - name: exact-remainder
    expr: 'STR(7 % 2)'
    expect: { string: '         1' }
  - name: abs
    expr: 'STR(ABS(-1.50))'
    expect: { string: '         1.50' }
  - name: max-takes-those-of-the-larger
    expr: 'STR(MAX(1, 2.50))'
    expect: { string: '         2.50' }
  - name: min-takes-those-of-the-smaller
    expr: 'STR(MIN(2.50, 1))'
    expect: { string: '         1' }
  - name: tie-takes-the-first
    expr: 'STR(MAX(7, 7.0))'
    expect: { string: '         7' }
  - name: iif
    expr: 'STR(IIF(.F., 1, 2.50))'
    expect: { string: '         2.50' }
  - name: descend-of-a-double
    expr: 'STR(DESCEND(1))'
    settings: { library: full }
    expect: { string: '        -1.00' }
  - name: descend-of-a-decimal
    expr: 'STR(DESCEND(1.5))'
    settings: { library: full }
    expect: { string: '        -1.5' }
