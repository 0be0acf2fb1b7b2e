dialect: advantage
rule: >-
  A dotted operator needs no blanks, but in an ADT table a name just before its point is read as an
  alias. So is NOT, in any table.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: after-a-number
    expr: '1=1.AND.2=2'
    expect: { logical: true }
  - name: after-a-string
    expr: '"a"="a".OR..F.'
    expect: { logical: true }
  - name: between-literals
    expr: '.T..AND..NOT..F.'
    expect: { logical: true }
  - name: after-a-field-dbf
    expr: 'PAID.AND.LATE'
    settings: { table: dbf }
    vars:
      PAID: { logical: true }
      LATE: { logical: false }
    expect: { logical: false }
  - name: after-a-field-adt
    expr: 'PAID.AND.LATE'
    settings: { table: adt }
    vars:
      PAID: { logical: true }
      LATE: { logical: false }
    expect: { error: name }
  - name: after-a-blank-adt
    expr: 'PAID .AND.LATE'
    settings: { table: adt }
    vars:
      PAID: { logical: true }
      LATE: { logical: false }
    expect: { logical: false }
  - name: after-not
    expr: 'NOT.T.'
    expect: { error: name }
