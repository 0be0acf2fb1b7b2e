dialect: advantage
rule: >-
  A logical and a number have no order, and are never exactly equal: each is an error. With = and
  !=, true is 1 and false is 0.
level: required
source: Advantage, Expression Engine Operators, Relational Operators
note: >-
  The page speaks only of two values of one type. Advantage 11.10 takes = and != all the same, so
  those cases are unspecified.
cases:
  - name: equal
    expr: '.T. = 1'
    settings: { profile: manual }
    expect: { logical: true }
    own_level: unspecified
  - name: exactly-equal
    expr: '.T. == 1'
    settings: { profile: manual }
    expect: { error: type }
  - name: not-equal
    expr: '.T. != 1'
    settings: { profile: manual }
    expect: { logical: false }
    own_level: unspecified
  - name: less
    expr: '.T. < 1'
    settings: { profile: manual }
    expect: { error: type }
  - name: greater
    expr: '.T. > 1'
    settings: { profile: manual }
    expect: { error: type }
  - name: less-or-equal
    expr: '.T. <= 1'
    settings: { profile: manual }
    expect: { error: type }
  - name: greater-or-equal
    expr: '.T. >= 1'
    settings: { profile: manual }
    expect: { error: type }
  - name: number-on-left
    expr: '0 = .F.'
    settings: { profile: manual }
    expect: { logical: true }
    own_level: unspecified
  - name: field
    expr: 'PAID = 1'
    settings: { profile: manual }
    vars: { PAID: { logical: true } }
    expect: { logical: true }
    own_level: unspecified
  - name: chained-order
    expr: '1 < 2 < 3'
    settings: { profile: manual }
    expect: { error: type }
    note: The first < gives a logical, which the second compares with 3.
  - name: false-field
    expr: 'PAID = 1'
    settings: { profile: manual }
    vars: { PAID: { logical: false } }
    expect: { logical: false }
    own_level: unspecified
  - name: false-and-zero
    expr: '.F. = 0'
    settings: { profile: manual }
    expect: { logical: true }
    own_level: unspecified
  - name: true-and-two
    expr: '.T. = 2'
    settings: { profile: manual }
    expect: { logical: false }
    own_level: unspecified
  - name: one-on-left
    expr: '1 = .T.'
    settings: { profile: manual }
    expect: { logical: true }
    own_level: unspecified
  - name: logical-and-comparison
    expr: '.T. = (1 = 1)'
    expect: { logical: true }
