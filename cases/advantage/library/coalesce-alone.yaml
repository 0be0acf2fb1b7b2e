dialect: advantage
rule: COALESCE of a single value gives that value.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: number
    expr: 'COALESCE(1)'
    expect: { number: 1 }
