dialect: advantage
rule: >-
  With exact on, >= drops trailing spaces and is decided by the first character that differs. If
  there is none, it is false only when the left string is the shorter.
level: required
source: Advantage, Expression Engine Operators, Relational Operators
note: >-
  Advantage 11.10 pads the shorter string with spaces, so it differs where the longer goes on with a
  character below the space.
settings: { exact: true }
cases:
  - name: trailing-space-on-right
    expr: '"ABC" >= "ABC "'
    expect: { logical: true }
    documented: true
  - name: trailing-space-on-left
    expr: '"ABC " >= "ABC"'
    expect: { logical: true }
    documented: true
  - name: longer-right
    expr: '"ABC" >= "ABCDE"'
    expect: { logical: false }
    documented: true
  - name: longer-left
    expr: '"ABCDE" >= "ABC"'
    expect: { logical: true }
    documented: true
  - name: empty-right
    expr: '"ABC" >= ""'
    expect: { logical: true }
    documented: true
  - name: empty-left
    expr: '"" >= "ABC"'
    expect: { logical: false }
    documented: true
  - name: same-text
    expr: '"ABC" >= "ABC"'
    expect: { logical: true }
  - name: last-character-lower
    expr: '"ABC" >= "ABD"'
    expect: { logical: false }
  - name: last-character-higher
    expr: '"ABD" >= "ABC"'
    expect: { logical: true }
  - name: shorter-but-higher
    expr: '"B" >= "ABC"'
    expect: { logical: true }
  - name: longer-but-lower
    expr: '"ABC" >= "B"'
    expect: { logical: false }
  - name: longer-and-higher
    expr: '"BCD" >= "A"'
    expect: { logical: true }
  - name: both-empty
    expr: '"" >= ""'
    expect: { logical: true }
  - name: leading-space-counts
    expr: '" ABC" >= "ABC"'
    expect: { logical: false }
  - name: one-more-character
    expr: '"AB" >= "A"'
    expect: { logical: true }
  - name: longer-left-in-fields
    expr: 'S1 >= S2'
    vars: { S1: { string: '11' }, S2: { string: '1' } }
    expect: { logical: true }
  - name: padded-field
    expr: 'NAME >= "SMITH"'
    vars: { NAME: { string: 'SMITH   ' } }
    expect: { logical: true }
  - name: both-padded
    expr: '"AB " >= "AB   "'
    expect: { logical: true }
  - name: empty-against-spaces
    expr: '"" >= "  "'
    expect: { logical: true }
  - name: trims-rather-than-pads
    expr: '"AB" >= S1'
    settings: { profile: manual }
    vars: { S1: { string: "AB\t" } }
    expect: { logical: false }
