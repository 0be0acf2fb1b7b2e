dialect: advantage
rule: An operator without all its operands is an error, as are parentheses around nothing.
level: companion
source: Advantage, error 3001
note: Advantage 11.10 reads a lone sign as 0, so ->QTY is 0 > QTY. Those cases are unspecified.
cases:
  - name: after-plus
    expr: '1 +'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: after-times
    expr: '2 *'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: before-times
    expr: '* 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: between-operators
    expr: '1 + * 2'
    expect: { error: syntax }
  - name: after-equal
    expr: '1 ='
    settings: { profile: manual }
    expect: { error: syntax }
  - name: before-equal
    expr: '= 1'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: after-contains
    expr: '"A" $'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: after-and
    expr: '.T. .AND.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: before-or
    expr: '.OR. .T.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: after-not
    expr: '.NOT.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: before-closing-parenthesis
    expr: '(1 +)'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: after-arrow
    expr: 'CUST->'
    settings: { alias: 'CUST', profile: manual }
    expect: { error: syntax }
  - name: before-arrow
    expr: '->QTY'
    settings: { profile: manual }
    vars: { QTY: { number: 3 } }
    expect: { logical: false }
    own_level: unspecified
  - name: after-comma
    expr: 'LEFT("A", )'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: empty-parentheses
    expr: '()'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: lone-comma
    expr: ','
    settings: { profile: manual }
    expect: { error: syntax }
  - name: none-missing
    expr: '(1 + 1) * 2'
    expect: { number: 4 }
  - name: before-arrow-and-a-negative
    expr: '->QTY'
    settings: { profile: manual }
    vars: { QTY: { number: -3 } }
    expect: { logical: true }
    own_level: unspecified
  - name: between-operators-under-ace12
    expr: '4 - / 2'
    settings: { profile: [ace11, ace12] }
    expect: { error: name }
