dialect: advantage
rule: >-
  With @C a positive number gets CR after it. With @X a negative one gets DB, and with @(
  parentheses, in place of its sign.
level: unspecified
source: Advantage, TRANSFORM()
note: >-
  The page names these marks, but not the columns that they take. Advantage 11.10 writes DR for DB,
  and CR after zero too.
settings: { library: full }
cases:
  - name: credit
    expr: 'TRANSFORM(5, "@C 99")'
    settings: { profile: manual }
    expect: { string: ' 5CR' }
  - name: no-credit-for-zero
    expr: 'TRANSFORM(0, "@C 99")'
    settings: { profile: manual }
    expect: { string: ' 0' }
  - name: no-credit-for-negative
    expr: 'TRANSFORM(-5, "@C 99")'
    settings: { profile: manual }
    expect: { string: '-5' }
  - name: debit
    expr: 'TRANSFORM(-5, "@X 99")'
    settings: { profile: manual }
    expect: { string: ' 5DB' }
  - name: no-debit-for-positive
    expr: 'TRANSFORM(5, "@X 99")'
    settings: { profile: manual }
    expect: { string: ' 5' }
  - name: no-debit-for-a-dash
    expr: 'TRANSFORM(15, "@X 9-9")'
    settings: { profile: manual }
    expect: { string: ' -1' }
  - name: parentheses
    expr: 'TRANSFORM(-5, "@( 999")'
    settings: { profile: manual }
    expect: { string: ' (5)' }
  - name: sign-beside-dollar
    expr: 'TRANSFORM(-5, "$999")'
    settings: { profile: manual }
    expect: { string: ' $-5' }
