dialect: advantage
rule: TRANSFORM leaves the case of an accented letter as UPPER does.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { library: full, profile: manual }
cases:
  - name: whole-string
    expr: 'TRANSFORM("aé", "@!")'
    settings: { collation: ansi }
    expect: { string: 'Aé' }
  - name: one-place
    expr: 'TRANSFORM("é", "!")'
    settings: { collation: ansi }
    expect: { string: 'é' }
