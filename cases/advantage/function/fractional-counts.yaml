dialect: advantage
rule: A count, a position or a code loses its fraction.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: substr
    expr: 'SUBSTR("ABCDEF", 1.6, 2.6)'
    expect: { string: 'AB' }
  - name: substr-ace12
    own_level: companion
    expr: 'SUBSTR("ABCDEF", 1.6, 2.6)'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'AB' }
  - name: substr-negative-start
    expr: 'SUBSTR("ABCDEF", -1.6)'
    expect: { string: 'F' }
  - name: left
    expr: 'LEFT("ABC", 1.9)'
    expect: { string: 'A' }
  - name: space
    expr: 'SPACE(2.5)'
    expect: { string: '  ' }
  - name: chr
    expr: 'CHR(65.7)'
    expect: { string: 'A' }
  - name: chr-ace12
    own_level: companion
    expr: 'CHR(65.7)'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'A' }
