dialect: advantage
rule: STRZERO puts a minus sign before the zeros.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { library: full, profile: manual }
cases:
  - name: whole
    expr: 'STRZERO(-5, 4)'
    expect: { string: '-005' }
  - name: whole-ace12
    own_level: companion
    expr: 'STRZERO(-5, 4)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '-005' }
  - name: decimals
    expr: 'STRZERO(-1.5, 6, 2)'
    expect: { string: '-01.50' }
  - name: decimals-ace12
    own_level: companion
    expr: 'STRZERO(-1.5, 6, 2)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '-01.50' }
