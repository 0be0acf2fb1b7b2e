dialect: advantage
rule: An exclamation mark is another spelling of NOT.
level: companion
source: Advantage, AOF Performance Tips, Xbase Candidate Indexes and error 5134
note: >-
  Those pages write !DELETED() in filters and index conditions, but never put the mark before a
  comparison.
cases:
  - name: of-true
    expr: '!.T.'
    expect: { logical: false }
  - name: of-field
    expr: '!PAID'
    vars: { PAID: { logical: false } }
    expect: { logical: true }
  - name: of-parentheses
    expr: '!(1 = 2)'
    expect: { logical: true }
  - name: twice
    own_level: unspecified
    expr: '!!.T.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: before-and
    expr: '!.F. .AND. .F.'
    expect: { logical: false }
  - name: before-a-comparison
    own_level: unspecified
    expr: '!1 = 2'
    settings: { profile: manual }
    expect: { logical: true }
  - name: before-a-comparison-ace12
    expr: '!1 = 2'
    settings: { profile: [ace11, ace12] }
    expect: { error: type }
  - name: of-deleted
    expr: 'QTY > 1 .AND. !DELETED()'
    settings: { library: full, deleted: true, table: dbf }
    vars: { QTY: { number: 2 } }
    expect: { logical: false }
