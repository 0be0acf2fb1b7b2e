dialect: advantage
rule: The real engine reads .Y. as true, and .N. and FALSE as false.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: dotted-y
    expr: '.Y.'
    expect: { logical: true }
  - name: dotted-n
    expr: '.N.'
    expect: { logical: false }
  - name: word-false
    expr: 'FALSE'
    expect: { logical: false }
