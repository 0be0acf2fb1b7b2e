dialect: advantage
rule: COLLATE makes text heed or ignore case, whatever a field does. Its second argument is the literal 'ads_default_cs' or 'ads_default_ci'.
level: companion
source: Advantage, COLLATE()
settings: { library: extended, table: adt }
cases:
  - name: ignores-case
    expr: 'COLLATE(S, ''ads_default_ci'') = "AB"'
    vars: { S: { string: "Ab" } }
    expect: { logical: true }
  - name: heeds-case
    expr: 'COLLATE(CI, ''ads_default_cs'') = "HELLO"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: false }
  - name: keeps-the-text
    expr: 'COLLATE(CI, ''ads_default_cs'')'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: "Hello " }
  - name: two-fields-ignore-case
    expr: 'CI = COLLATE(S, ''ads_default_ci'')'
    vars: { S: { string: "HELLO " }, CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: two-fields-heed-case
    expr: 'CI = COLLATE(S, ''ads_default_cs'')'
    vars: { S: { string: "HELLO " }, CI: { string: "Hello ", field: cichar } }
    expect: { logical: false }
  - name: wins-over-a-field
    expr: 'S = COLLATE("ab", ''ads_default_ci'')'
    vars: { S: { string: "Ab" } }
    expect: { logical: true }
  - name: outer-one-wins
    expr: 'COLLATE(COLLATE(S, ''ads_default_cs''), ''ads_default_ci'') = "AB"'
    vars: { S: { string: "Ab" } }
    expect: { logical: true }
  - name: "null"
    expr: 'COLLATE(S, ''ads_default_ci'')'
    vars: { S: { nil: string } }
    expect: { nil: string }
  - name: two-that-differ
    expr: 'COLLATE(S, ''ads_default_cs'') = COLLATE(S, ''ads_default_ci'')'
    vars: { S: { string: "Ab" } }
    expect: { error: type }
  - name: unknown-name
    expr: 'COLLATE(S, ''german'')'
    vars: { S: { string: "Ab" } }
    expect: { error: argument }
  - name: name-is-no-literal
    expr: 'COLLATE(S, ''ads_default_'' + ''ci'')'
    vars: { S: { string: "Ab" } }
    expect: { error: argument }
  - name: number
    expr: 'COLLATE(1, ''ads_default_ci'')'
    expect: { error: type }
