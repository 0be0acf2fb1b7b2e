dialect: advantage
rule: PAD gives a string of the stated length.
level: companion
source: Advantage, PAD()
settings: { library: full }
cases:
  - name: already-that-long
    expr: 'PAD("ABC", 3)'
    settings: { profile: manual }
    expect: { error: argument }
    own_level: unspecified
    note: The page gives no syntax for PAD itself, and Advantage 11.10 needs the fill.
  - name: length-zero
    expr: 'PAD("AB", 0, "*")'
    expect: { string: '' }
