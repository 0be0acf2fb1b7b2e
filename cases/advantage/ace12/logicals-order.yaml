dialect: advantage
rule: The real engine refuses to order two logicals, though it tests them for equality.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: less-true-true
    expr: '.T. < .T.'
    expect: { error: type }
  - name: less-true-false
    expr: '.T. < .F.'
    expect: { error: type }
  - name: less-false-true
    expr: '.F. < .T.'
    expect: { error: type }
  - name: less-false-false
    expr: '.F. < .F.'
    expect: { error: type }
  - name: greater-true-true
    expr: '.T. > .T.'
    expect: { error: type }
  - name: greater-true-false
    expr: '.T. > .F.'
    expect: { error: type }
  - name: greater-false-true
    expr: '.F. > .T.'
    expect: { error: type }
  - name: greater-false-false
    expr: '.F. > .F.'
    expect: { error: type }
  - name: less-or-equal-true-true
    expr: '.T. <= .T.'
    expect: { error: type }
  - name: less-or-equal-true-false
    expr: '.T. <= .F.'
    expect: { error: type }
  - name: less-or-equal-false-true
    expr: '.F. <= .T.'
    expect: { error: type }
  - name: less-or-equal-false-false
    expr: '.F. <= .F.'
    expect: { error: type }
  - name: greater-or-equal-true-true
    expr: '.T. >= .T.'
    expect: { error: type }
  - name: greater-or-equal-true-false
    expr: '.T. >= .F.'
    expect: { error: type }
  - name: greater-or-equal-false-true
    expr: '.F. >= .T.'
    expect: { error: type }
  - name: greater-or-equal-false-false
    expr: '.F. >= .F.'
    expect: { error: type }
  - name: less-field
    expr: 'PAID < .T.'
    vars: { PAID: { logical: false } }
    expect: { error: type }
  - name: equal-is-allowed
    expr: 'PAID != .T.'
    vars: { PAID: { logical: false } }
    expect: { logical: true }
