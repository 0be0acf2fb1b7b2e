dialect: advantage
rule: The real engine refuses two operands with no operator between them.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: two-numbers
    expr: '1 2'
    expect: { error: syntax }
  - name: two-strings
    expr: '"A" "B"'
    expect: { error: syntax }
  - name: with-an-operator
    expr: '"A" + "B" + "1 2"'
    expect: { string: 'AB1 2' }
