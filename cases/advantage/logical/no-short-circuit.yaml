dialect: advantage
rule: AND and OR evaluate and check both operands, even when one of them settles the result.
level: unspecified
source: Advantage, error 3509
note: >-
  The parser refuses an operand of the wrong type, before it knows any value. No page says whether
  an operand is evaluated.
cases:
  - name: false-and-zero-divisor
    expr: '.F. .AND. 1 / 0 = 1'
    settings: { profile: manual }
    expect: { error: arithmetic }
  - name: true-or-zero-divisor
    expr: '.T. .OR. 1 / 0 = 1'
    settings: { profile: manual }
    expect: { error: arithmetic }
  - name: false-and-number
    expr: '.F. .AND. 1'
    expect: { error: type }
    own_level: companion
  - name: true-or-number
    expr: '.T. .OR. 1'
    expect: { error: type }
    own_level: companion
  - name: number-and-false
    expr: '1 .AND. .F.'
    expect: { error: type }
    own_level: companion
  - name: number-or-true
    expr: '1 .OR. .T.'
    expect: { error: type }
    own_level: companion
  - name: false-and-unknown-field
    expr: '.F. .AND. NOPE'
    expect: { error: name }
    own_level: companion
  - name: both-operands-are-sound
    expr: '.F. .AND. 1 / 1 = 1'
    expect: { logical: false }
    own_level: companion
