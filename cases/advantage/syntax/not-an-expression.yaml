dialect: advantage
rule: Anything but one whole expression made of the page's operators is an error.
level: unspecified
source: Advantage, error 3501, which speaks only of a stray comma
cases:
  - name: two-numbers
    expr: '1 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: two-strings
    expr: '"A" "B"'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: number-then-parenthesis
    expr: '2 (3)'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: comma-list
    expr: '1, 2'
    expect: { error: syntax }
    own_level: companion
  - name: comma-in-parentheses
    expr: '(1, 2)'
    expect: { error: syntax }
    own_level: companion
  - name: space-inside-an-operator
    expr: '1 < = 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: reversed-operator
    expr: '1 =< 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: not-between-operands
    expr: '.T. .NOT. .F.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: double-ampersand
    expr: '.T. && .T.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: double-bar
    expr: '"A" || "B"'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: assignment
    expr: 'QTY := 1'
    settings: { profile: manual }
    vars: { QTY: { number: 3 } }
    expect: { error: syntax }
  - name: unknown-dotted-word
    expr: '.T. .XOR. .F.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: date-literal
    expr: '{01/02/2003}'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: comma-in-a-call
    expr: 'MAX(1, 2) + 0'
    expect: { number: 2 }
    own_level: companion
