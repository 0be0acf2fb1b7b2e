dialect: advantage
rule: In the real engine a negative number has a negative remainder by a positive one.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: negative-dividend
    expr: '-7 % 3'
    expect: { number: -1 }
  - name: negative-fraction
    expr: '-7.5 % 2'
    expect: { number: -1.5 }
