dialect: advantage
rule: The real engine finds the empty string in a string that is not empty.
level: companion
source: Recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: in-text
    expr: '"" $ "abc"'
    expect: { logical: true }
