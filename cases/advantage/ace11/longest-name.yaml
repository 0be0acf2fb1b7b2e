dialect: advantage
rule: Of two names with blanks that start alike, the longer is read.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], table: adt, library: full }
cases:
  - name: longer
    expr: 'A B C + 10'
    vars:
      A B: { number: 1 }
      A B C: { number: 3 }
    expect: { number: 13 }
  - name: shorter
    expr: 'A B + 10'
    vars:
      A B: { number: 1 }
      A B C: { number: 3 }
    expect: { number: 11 }
