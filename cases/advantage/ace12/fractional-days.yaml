dialect: advantage
rule: The real engine drops the fraction of the days that are added to a date.
level: companion
source: Recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
vars: { D1: { date: "2024-06-15" } }
cases:
  - name: plus-one-and-a-half
    expr: 'D1 + 1.5'
    expect: { date: "2024-06-16" }
  - name: plus-less-than-a-day
    expr: 'D1 + 0.75'
    expect: { date: "2024-06-15" }
  - name: number-first
    expr: '2.5 + D1'
    expect: { date: "2024-06-17" }
