dialect: advantage
rule: >-
  Where an operand is due, AND, OR, TRUE and FALSE name a field if the table has one of that name.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
vars:
  AND: { string: 'a' }
  OR: { string: 'b' }
  'TRUE': { string: 'c' }
  'FALSE': { string: 'd' }
cases:
  - name: named-and
    expr: 'AND = "a"'
    expect: { logical: true }
  - name: named-or
    expr: 'OR = "a"'
    expect: { logical: false }
  - name: named-true
    expr: 'TRUE'
    expect: { string: 'c' }
  - name: named-false
    expr: 'FALSE'
    expect: { string: 'd' }
  - name: both-sides
    expr: 'AND + OR'
    expect: { string: 'ab' }
  - name: argument
    expr: 'UPPER(AND)'
    expect: { string: 'A' }
  - name: branches
    expr: 'IIF(.F., AND, OR)'
    expect: { string: 'b' }
  - name: beside-a-dotted-operator
    expr: 'AND = "a" .AND. OR = "b"'
    expect: { logical: true }
  - name: after-not
    expr: '.NOT. (TRUE = FALSE)'
    expect: { logical: true }
  - name: still-an-operator
    expr: 'AND = "a" AND OR = "b"'
    expect: { logical: true }
  - name: not-stays-an-operator
    expr: 'NOT .T.'
    vars: { NOT: { logical: true } }
    expect: { logical: false }
