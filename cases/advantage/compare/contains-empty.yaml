dialect: advantage
rule: The empty string occurs in every string.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 finds it. Harbour does not.
settings: { profile: manual }
cases:
  - name: in-text
    expr: '"" $ "abc"'
    expect: { logical: true }
  - name: in-empty
    expr: '"" $ ""'
    expect: { logical: true }
