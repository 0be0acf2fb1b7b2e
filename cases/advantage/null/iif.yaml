dialect: advantage
rule: >-
  IIF gives NULL when its condition is NULL. A NULL in the branch that it does not choose does not
  matter.
level: unspecified
source: No page of the Advantage manual
note: The manual says only that a NULL argument typically gives NULL.
settings: { table: adt, profile: manual }
cases:
  - name: null-condition
    expr: 'IIF(L0, 1, 2)'
    vars: { L0: { nil: logical } }
    expect: { nil: number }
  - name: null-branch-not-chosen
    expr: 'IIF(.T., 1, N0)'
    vars: { N0: { nil: number } }
    expect: { number: 1 }
