dialect: advantage
rule: PADC cuts the end off a string that is too long.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: manual }
cases:
  - name: keeps-the-start
    expr: 'PADC("ABCDE", 3)'
    expect: { string: 'ABC' }
