dialect: advantage
rule: A date keeps the fraction of a count of days, and is answered as the day that it falls in.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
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
