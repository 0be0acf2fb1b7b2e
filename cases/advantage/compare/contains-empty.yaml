dialect: advantage
rule: The empty string occurs in every string.
level: unspecified
source: No page of the Advantage manual
note: >-
  The real engine finds it in a non-empty string, as recorded by marcaurel-ads/tflip. Harbour does
  not.
settings: { profile: manual }
cases:
  - name: in-text
    expr: '"" $ "abc"'
    expect: { logical: true }
  - name: in-empty
    expr: '"" $ ""'
    expect: { logical: true }
