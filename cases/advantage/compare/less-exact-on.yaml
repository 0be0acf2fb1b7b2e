dialect: advantage
rule: >-
  With exact on, < drops trailing spaces and is decided by the first character that differs. If
  there is none, it is true only when the left string is the shorter.
level: required
source: Advantage, Expression Engine Operators, Relational Operators
note: >-
  Advantage 11.10 pads the shorter string with spaces, so it differs where the longer goes on with a
  character below the space.
settings: { exact: true }
cases:
  - name: trailing-space-on-right
    expr: '"ABC" < "ABC "'
    expect: { logical: false }
    documented: true
  - name: trailing-space-on-left
    expr: '"ABC " < "ABC"'
    expect: { logical: false }
    documented: true
  - name: longer-right
    expr: '"ABC" < "ABCDE"'
    expect: { logical: true }
    documented: true
  - name: longer-left
    expr: '"ABCDE" < "ABC"'
    expect: { logical: false }
    documented: true
  - name: empty-right
    expr: '"ABC" < ""'
    expect: { logical: false }
    documented: true
  - name: empty-left
    expr: '"" < "ABC"'
    expect: { logical: true }
    documented: true
  - name: same-text
    expr: '"ABC" < "ABC"'
    expect: { logical: false }
  - name: last-character-lower
    expr: '"ABC" < "ABD"'
    expect: { logical: true }
  - name: last-character-higher
    expr: '"ABD" < "ABC"'
    expect: { logical: false }
  - name: shorter-but-higher
    expr: '"B" < "ABC"'
    expect: { logical: false }
  - name: longer-but-lower
    expr: '"ABC" < "B"'
    expect: { logical: true }
  - name: longer-and-higher
    expr: '"BCD" < "A"'
    expect: { logical: false }
  - name: both-empty
    expr: '"" < ""'
    expect: { logical: false }
  - name: leading-space-counts
    expr: '" ABC" < "ABC"'
    expect: { logical: true }
  - name: one-more-character
    expr: '"AB" < "A"'
    expect: { logical: false }
  - name: longer-left-in-fields
    expr: 'S1 < S2'
    vars: { S1: { string: '11' }, S2: { string: '1' } }
    expect: { logical: false }
  - name: padded-field
    expr: 'NAME < "SMITH"'
    vars: { NAME: { string: 'SMITH   ' } }
    expect: { logical: false }
  - name: both-padded
    expr: '"AB " < "AB   "'
    expect: { logical: false }
  - name: empty-against-spaces
    expr: '"" < "  "'
    expect: { logical: false }
  - name: inner-space-counts
    expr: '"A B" < "AB"'
    expect: { logical: true }
  - name: trims-rather-than-pads
    expr: '"AB" < S1'
    settings: { profile: manual }
    vars: { S1: { string: "AB\t" } }
    expect: { logical: true }
  - name: trimmed-space-is-not-compared
    expr: 'S1 < "AB "'
    settings: { profile: manual }
    vars: { S1: { string: "AB\t" } }
    expect: { logical: false }
    note: The right is trimmed to "AB", so the tab meets no space and the left is the longer.
