dialect: advantage
rule: >-
  @C adds CR unless the number is negative. @X adds DR and @( parentheses, in place of the sign. @B
  drops the leading spaces. @Z gives spaces for zero, and nothing else then applies.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: credit
    expr: 'TRANSFORM(5, "@C 99")'
    expect: { string: ' 5CR' }
  - name: credit-of-zero
    expr: 'TRANSFORM(0, "@C 99")'
    expect: { string: ' 0CR' }
  - name: credit-of-a-negative
    expr: 'TRANSFORM(-5, "@C 99")'
    expect: { string: '-5' }
  - name: debit
    expr: 'TRANSFORM(-5, "@X 99")'
    expect: { string: ' 5DR' }
  - name: debit-needs-no-column-for-the-sign
    expr: 'TRANSFORM(-12, "@X 99")'
    expect: { string: '12DR' }
  - name: parentheses
    expr: 'TRANSFORM(-5, "@( 999")'
    expect: { string: ' (5)' }
  - name: parentheses-with-no-room
    expr: 'TRANSFORM(-12, "@( 99")'
    expect: { string: '(12)' }
  - name: left-justified
    expr: 'TRANSFORM(42, "@B 9999")'
    expect: { string: '42' }
  - name: zero-comes-first
    expr: 'TRANSFORM(0, "@BCZ 999")'
    expect: { string: '   ' }
  - name: rounds-to-zero
    expr: 'TRANSFORM(0.01, "@Z 9.9")'
    expect: { string: '0.0' }
  - name: small-letter
    expr: 'TRANSFORM(42, "@b 9999")'
    expect: { string: '  42' }
  - name: british
    expr: 'TRANSFORM(1234.5, "@E 9,999.9")'
    expect: { string: '1,234.5' }
