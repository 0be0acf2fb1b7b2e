dialect: advantage
rule: The fraction of a count of days is dropped before the date moves.
level: unspecified
source: No page of the Advantage manual
note: >-
  In the real engine a date plus 1.5 moves one day, as recorded by marcaurel-ads/tflip. Moving
  backwards by a fraction is not recorded.
settings: { profile: manual }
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
  - name: minus-one-and-a-half
    expr: 'D1 - 1.5'
    expect: { date: "2024-06-13" }
  - name: plus-negative-fraction
    expr: 'D1 + -1.5'
    expect: { date: "2024-06-13" }
