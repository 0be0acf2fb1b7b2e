dialect: advantage
rule: The operators == and <> test for NULL too, in any table. An order against NULL is NULL, and AND and OR do not take it.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: exactly-equal
    expr: 'S == NULL'
    vars: { S: { nil: string } }
    expect: { logical: true }
  - name: unequal
    expr: 'S <> NULL'
    vars: { S: { string: "Ab" } }
    expect: { logical: true }
  - name: unequal-null
    expr: 'S != NULL'
    vars: { S: { nil: string } }
    expect: { logical: false }
  - name: expression
    expr: 'UPPER(S) + "x" = NULL'
    vars: { S: { nil: string } }
    expect: { logical: true }
  - name: greater
    expr: 'I > NULL'
    vars: { I: { number: 5, field: integer } }
    expect: { nil: logical }
  - name: isnull
    expr: 'ISNULL(NULL)'
    expect: { logical: true }
  - name: dbf-table
    expr: 'S = NULL'
    settings: { table: dbf }
    vars: { S: { string: "  " } }
    expect: { logical: false }
  - name: and
    expr: '.T. .AND. NULL'
    expect: { error: type }
