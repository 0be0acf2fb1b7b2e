dialect: advantage
rule: Only an ADT table has COLLATE, which takes any start of a name, in any letter case.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: upper-case-name
    expr: 'COLLATE(S, "ADS_DEFAULT_CI") = "AB"'
    vars: { S: { string: "Ab" } }
    expect: { logical: true }
  - name: cut-name
    expr: 'COLLATE(S, ''ads_default_c'') = "AB"'
    vars: { S: { string: "Ab" } }
    expect: { logical: false }
  - name: plain-text-in-dbf
    expr: 'S = "Ab"'
    settings: { table: dbf }
    vars: { S: { string: "Ab" } }
    expect: { logical: true }
  - name: plain-text-in-foxpro
    expr: 'S = "Ab"'
    settings: { table: vfp }
    vars: { S: { string: "Ab" } }
    expect: { logical: true }
  - name: dbf
    expr: 'COLLATE(S, ''ads_default_ci'')'
    settings: { table: dbf }
    vars: { S: { string: "Ab" } }
    expect: { error: name }
  - name: foxpro
    expr: 'COLLATE(S, ''ads_default_ci'')'
    settings: { table: vfp }
    vars: { S: { string: "Ab" } }
    expect: { error: name }
