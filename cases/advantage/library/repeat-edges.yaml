dialect: advantage
rule: >-
  REPEAT refuses a negative count and a result past 65,535 characters, and drops a count's fraction.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: negative
    expr: 'REPEAT("AB", -1)'
    expect: { error: argument }
  - name: fraction
    expr: 'REPEAT("AB", 2.9)'
    expect: { string: 'ABAB' }
  - name: too-long
    expr: 'REPEAT("AB", 32768)'
    expect: { error: argument }
  - name: count-past-32-bits
    expr: 'REPEAT("A", 4294967297)'
    expect: { error: argument }
