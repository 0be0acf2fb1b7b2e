dialect: advantage
rule: >-
  INLIST tells whether its first argument is among the up to 25 others. If it is not, and one of
  them is NULL, the result is NULL.
level: companion
source: Advantage, INLIST()
note: Advantage 11.10 refuses a list of one value, and finds nothing in a list of 26.
settings: { library: full }
cases:
  - name: only-one
    expr: 'INLIST(1, 1)'
    settings: { profile: manual }
    expect: { logical: true }
  - name: first
    expr: 'INLIST(1, 1, 2, 3)'
    expect: { logical: true }
  - name: last
    expr: 'INLIST(3, 1, 2, 3)'
    expect: { logical: true }
  - name: absent
    expr: 'INLIST(4, 1, 2, 3)'
    expect: { logical: false }
  - name: string
    expr: 'INLIST("B", "A", "B")'
    expect: { logical: true }
  - name: letter-case-counts
    expr: 'INLIST("b", "A", "B")'
    expect: { logical: false }
  - name: equal-after-a-prefix
    expr: 'INLIST("AB", "A", "AB")'
    expect: { logical: true }
  - name: logical
    expr: 'INLIST(.F., .T., .F.)'
    expect: { logical: true }
  - name: date
    expr: 'INLIST(D1, D2, D3)'
    vars: { D1: { date: "2024-02-29" }, D2: { date: "2024-03-01" }, D3: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: twenty-five
    expr: 'INLIST(9, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,9)'
    expect: { logical: true }
  - name: twenty-six
    expr: 'INLIST(9, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0, 9)'
    settings: { profile: manual }
    expect: { logical: false }
    own_level: unspecified
  - name: found-beside-null
    expr: 'INLIST(2, N0, 2)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { logical: true }
  - name: absent-beside-null
    expr: 'INLIST(3, N0, 2)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: logical }
  - name: null-sought
    expr: 'INLIST(N0, 1, 2)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: logical }
  - name: two-types
    expr: 'INLIST(1, 2, "1")'
    expect: { error: type }
