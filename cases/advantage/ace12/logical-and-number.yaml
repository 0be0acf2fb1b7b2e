dialect: advantage
rule: >-
  The real engine compares a logical with a number by = and !=, and by nothing else. True is 1, and
  false is 0.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: equal
    expr: '.T. = 1'
    expect: { logical: true }
  - name: exactly-equal
    expr: '.T. == 1'
    expect: { error: type }
  - name: not-equal
    expr: '.T. != 1'
    expect: { logical: false }
  - name: less
    expr: '.T. < 1'
    expect: { error: type }
  - name: greater
    expr: '.T. > 1'
    expect: { error: type }
  - name: less-or-equal
    expr: '.T. <= 1'
    expect: { error: type }
  - name: greater-or-equal
    expr: '.T. >= 1'
    expect: { error: type }
  - name: number-on-left
    expr: '0 = .F.'
    expect: { logical: true }
  - name: field
    expr: 'PAID = 1'
    vars: { PAID: { logical: true } }
    expect: { logical: true }
  - name: chained-order
    expr: '1 < 2 < 3'
    expect: { error: type }
  - name: false-field
    expr: 'PAID = 1'
    vars: { PAID: { logical: false } }
    expect: { logical: false }
  - name: false-and-zero
    expr: '.F. = 0'
    expect: { logical: true }
  - name: true-and-two
    expr: '.T. = 2'
    expect: { logical: false }
  - name: one-on-left
    expr: '1 = .T.'
    expect: { logical: true }
