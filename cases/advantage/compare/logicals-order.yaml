dialect: advantage
rule: False sorts before true.
level: required
source: Advantage, Expression Engine Operators, Relational Operators
note: Advantage 11.10 refuses to order two logicals. The page states the order, and the page wins.
cases:
  - name: less-true-true
    expr: '.T. < .T.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: less-true-false
    expr: '.T. < .F.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: less-false-true
    expr: '.F. < .T.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: less-false-false
    expr: '.F. < .F.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: greater-true-true
    expr: '.T. > .T.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: greater-true-false
    expr: '.T. > .F.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: greater-false-true
    expr: '.F. > .T.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: greater-false-false
    expr: '.F. > .F.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: less-or-equal-true-true
    expr: '.T. <= .T.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: less-or-equal-true-false
    expr: '.T. <= .F.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: less-or-equal-false-true
    expr: '.F. <= .T.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: less-or-equal-false-false
    expr: '.F. <= .F.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: greater-or-equal-true-true
    expr: '.T. >= .T.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: greater-or-equal-true-false
    expr: '.T. >= .F.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: greater-or-equal-false-true
    expr: '.F. >= .T.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: greater-or-equal-false-false
    expr: '.F. >= .F.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: less-field
    expr: 'PAID < .T.'
    settings: { profile: manual }
    vars: { PAID: { logical: false } }
    expect: { logical: true }
