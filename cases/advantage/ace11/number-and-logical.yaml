dialect: advantage
rule: >-
  A number on the left of = or != is true unless it is 0. On the right it must be exactly 1 or 0.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: two-on-the-left
    expr: '2 = .T.'
    expect: { logical: true }
  - name: fraction-on-the-left
    expr: '0.5 != .T.'
    expect: { logical: false }
  - name: minus-one-on-the-right
    expr: '.T. = -1'
    expect: { logical: false }
  - name: fraction-on-the-right
    expr: '.F. = 0.5'
    expect: { logical: false }
