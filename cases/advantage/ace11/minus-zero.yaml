dialect: advantage
rule: >-
  An exact zero keeps a minus that was written or that rounding to a whole number or to decimals
  left, and is then less than zero. Arithmetic drops the minus.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: literal
    expr: '-0.0 < 0'
    expect: { logical: true }
  - name: integer-has-none
    expr: '-0 = 0'
    expect: { logical: true }
  - name: rounded
    expr: 'ROUND(-0.2, 0) = 0'
    expect: { logical: false }
  - name: rounded-to-tens
    expr: 'ROUND(-0.2, -1) = 0'
    expect: { logical: true }
  - name: still-empty
    expr: 'EMPTY(-0.0)'
    settings: { table: dbf }
    expect: { logical: true }
  - name: against-a-double
    expr: '-0.0 = TENTH * 0'
    vars: { TENTH: { number: 0.1 } }
    expect: { logical: true }
  - name: after-a-sum
    expr: '-0.0 + 0 = 0'
    expect: { logical: true }
  - name: padded
    expr: 'PADL(ROUND(-0.2, 0), 5)'
    expect: { string: ' -0.0' }
  - name: not-in-str
    expr: 'STR(-0.04, 5, 1)'
    expect: { string: '  0.0' }
