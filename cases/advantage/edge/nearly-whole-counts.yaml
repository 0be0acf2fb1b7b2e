dialect: advantage
rule: A count is never rounded to the nearest whole number, however near that is.
level: unspecified
source: No page of the Advantage manual
settings: { profile: manual }
cases:
  - name: days-just-below
    expr: 'D1 - 1.999999999'
    vars: { D1: { date: "2024-03-01" } }
    expect: { date: "2024-02-28" }
  - name: days-just-above
    expr: 'D1 - 2.000000007'
    vars: { D1: { date: "2024-03-01" } }
    expect: { date: "2024-02-27" }
  - name: count-just-below
    expr: 'LEFT("ABCD", 1.999999999)'
    expect: { string: 'A' }
  - name: count-just-above
    expr: 'LEFT("ABCD", 2.000000007)'
    expect: { string: 'AB' }
