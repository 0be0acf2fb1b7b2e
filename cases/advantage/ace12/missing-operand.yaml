dialect: advantage
rule: >-
  The real engine takes a missing operand, or a date in braces, for an unknown name. A star or a
  point in its place is a syntax error.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: after-plus
    expr: '1 +'
    expect: { error: name }
  - name: after-times
    expr: '2 *'
    expect: { error: name }
  - name: before-times
    expr: '* 2'
    expect: { error: syntax }
  - name: after-equal
    expr: '1 ='
    expect: { error: name }
  - name: before-equal
    expr: '= 1'
    expect: { error: name }
  - name: after-contains
    expr: '"A" $'
    expect: { error: name }
  - name: after-and
    expr: '.T. .AND.'
    expect: { error: name }
  - name: before-or
    expr: '.OR. .T.'
    expect: { error: syntax }
  - name: after-not
    expr: '.NOT.'
    expect: { error: name }
  - name: after-arrow
    expr: 'CUST->'
    settings: { alias: 'CUST' }
    expect: { error: name }
  - name: lone-comma
    expr: ','
    expect: { error: name }
  - name: date-literal
    expr: '{01/02/2003}'
    expect: { error: name }
  - name: none-missing
    expr: '1 + 1 = 2'
    expect: { logical: true }
