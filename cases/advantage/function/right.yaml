dialect: advantage
rule: >-
  RIGHT gives the last characters of a string. A count of zero gives none, and a negative count or
  one past the length gives all.
level: companion
source: Advantage, RIGHT()
cases:
  - name: some
    expr: 'RIGHT("ABCDE", 2)'
    expect: { string: 'DE' }
  - name: one
    expr: 'RIGHT("ABC", 1)'
    expect: { string: 'C' }
  - name: whole-length
    expr: 'RIGHT("ABCDE", 5)'
    expect: { string: 'ABCDE' }
  - name: too-many-is-not-padded
    expr: 'RIGHT("ABC", 10)'
    expect: { string: 'ABC' }
  - name: zero
    expr: 'RIGHT("ABC", 0)'
    expect: { string: '' }
  - name: negative
    expr: 'RIGHT("ABC", -1)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
    note: The page wins over Advantage 11.10, where a negative count gives nothing.
  - name: empty-string
    expr: 'RIGHT("", 2)'
    expect: { string: '' }
  - name: padding-counts
    expr: 'RIGHT(NAME, 3)'
    vars: { NAME: { string: 'LEE  ' } }
    expect: { string: 'E  ' }
  - name: accent-is-one-character
    expr: 'RIGHT("aé", 1)'
    settings: { collation: ansi }
    expect: { string: 'é' }
