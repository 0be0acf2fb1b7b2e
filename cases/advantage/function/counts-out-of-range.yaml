dialect: advantage
rule: >-
  A negative length counts as 0, a length past 65,535 wraps round, and CHR takes its code modulo
  256.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: space-negative
    expr: 'SPACE(-1)'
    expect: { string: '' }
  - name: space-negative-ace12
    own_level: companion
    expr: 'SPACE(-1)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '' }
  - name: space-too-long
    expr: 'SPACE(65536)'
    expect: { string: '' }
  - name: padl-negative
    expr: 'PADL("AB", -1)'
    expect: { string: '' }
  - name: padr-too-long
    expr: 'PADR("AB", 65536)'
    expect: { string: '' }
  - name: chr-256
    expr: 'CHR(256)'
    expect: { string: "\u0000" }
  - name: chr-256-ace12
    own_level: companion
    expr: 'CHR(256)'
    settings: { profile: [ace11, ace12] }
    expect: { string: "\u0000" }
  - name: chr-321
    expr: 'CHR(321)'
    expect: { string: 'A' }
  - name: chr-negative
    expr: 'CHR(-1)'
    settings: { collation: ansi }
    expect: { string: 'ÿ' }
  - name: chr-negative-ace12
    own_level: companion
    expr: 'CHR(-1)'
    settings: { collation: ansi, profile: [ace11, ace12] }
    expect: { string: 'ÿ' }
  - name: chr-past-16-bits
    expr: 'CHR(65601)'
    expect: { string: 'A' }
  - name: str-negative-decimals
    expr: 'STR(12, 3, -1)'
    expect: { string: ' 12' }
