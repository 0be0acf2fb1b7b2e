dialect: advantage
rule: RAT never finds the empty string.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: manual }
cases:
  - name: in-a-string
    expr: 'RAT("", "ABC")'
    expect: { number: 0 }
