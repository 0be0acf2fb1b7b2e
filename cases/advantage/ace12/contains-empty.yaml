dialect: advantage
rule: The real engine finds the empty string in a string that is not empty.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: in-text
    expr: '"" $ "abc"'
    expect: { logical: true }
