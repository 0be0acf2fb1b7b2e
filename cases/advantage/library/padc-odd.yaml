dialect: advantage
rule: PADC puts the odd fill character on the right.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so, and version 12 too, as recorded by marcaurel-ads/tflip.
settings: { library: full, profile: manual }
cases:
  - name: spaces
    expr: 'PADC("AB", 5)'
    expect: { string: ' AB  ' }
  - name: spaces-ace12
    own_level: companion
    expr: 'PADC("AB", 5)'
    settings: { profile: [ace11, ace12] }
    expect: { string: ' AB  ' }
  - name: fill-character
    expr: 'PADC("AB", 5, "*")'
    expect: { string: '*AB**' }
  - name: fill-character-ace12
    own_level: companion
    expr: 'PADC("AB", 5, "*")'
    settings: { profile: [ace11, ace12] }
    expect: { string: '*AB**' }
  - name: only-one
    expr: 'PADC("AB", 3, "*")'
    expect: { string: 'AB*' }
  - name: only-one-ace12
    own_level: companion
    expr: 'PADC("AB", 3, "*")'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'AB*' }
