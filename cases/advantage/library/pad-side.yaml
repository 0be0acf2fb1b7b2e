dialect: advantage
rule: PAD fills and cuts on the right, as PADR does, but it needs its fill.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { library: full, profile: manual }
cases:
  - name: spaces
    expr: 'PAD("AB", 5)'
    expect: { error: argument }
  - name: spaces-ace12
    own_level: companion
    expr: 'PAD("AB", 5)'
    settings: { profile: [ace11, ace12] }
    expect: { error: argument }
  - name: fill-character
    expr: 'PAD("AB", 3, "*")'
    expect: { string: 'AB*' }
  - name: fill-character-ace12
    own_level: companion
    expr: 'PAD("AB", 3, "*")'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'AB*' }
  - name: cut
    expr: 'PAD("ABCDE", 3)'
    expect: { error: argument }
  - name: cut-ace12
    own_level: companion
    expr: 'PAD("ABCDE", 3)'
    settings: { profile: [ace11, ace12] }
    expect: { error: argument }
