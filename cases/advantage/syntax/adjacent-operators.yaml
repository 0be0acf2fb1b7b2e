dialect: advantage
rule: Two binary operators need an operand between them.
level: companion
source: Advantage, error 3001
cases:
  - name: power-twice
    expr: '2 ^ ^ 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: power-stars-twice
    expr: '2 ** ** 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: multiply-twice
    expr: '2 * * 2'
    expect: { error: syntax }
  - name: divide-twice
    expr: '2 / / 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: modulus-twice
    expr: '2 % % 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: contains-twice
    expr: '"A" $ $ "A"'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: and-twice
    expr: '.T. .AND. .AND. .T.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: or-twice
    expr: '.T. .OR. .OR. .T.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: and-then-or
    expr: '.T. .AND. .OR. .T.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: not-then-and
    expr: '.NOT. .AND. .T.'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: less-then-multiply
    expr: '2 < * 2'
    expect: { error: syntax }
  - name: multiply-then-less
    expr: '2 * < 2'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: an-operand-between
    expr: '2 * 3 * 2'
    expect: { number: 12 }
