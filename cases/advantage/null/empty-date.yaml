dialect: advantage
rule: On an ADT table, the empty date that STOD makes from bad text is not NULL.
level: unspecified
source: No page of the Advantage manual
settings: { table: adt, profile: manual }
cases:
  - name: not-empty
    expr: 'EMPTY(STOD(""))'
    expect: { logical: false }
