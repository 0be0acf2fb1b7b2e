dialect: advantage
rule: >-
  A week of WEEK starts on Sunday from October 1974 to June 2064. The engine finds the weekday in 16
  bits, so it takes 1 January for a Saturday in the 90 years on either side.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: first-saturday
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2024-01-06" } }
    expect: { number: 1 }
  - name: first-sunday
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2024-01-07" } }
    expect: { number: 2 }
  - name: week-54
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2000-12-31" } }
    expect: { number: 54 }
  - name: in-1975
    expr: 'WEEK(D1)'
    vars: { D1: { date: "1975-01-02" } }
    expect: { number: 1 }
  - name: in-1974
    expr: 'WEEK(D1)'
    vars: { D1: { date: "1974-01-02" } }
    expect: { number: 2 }
  - name: in-2064
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2064-01-02" } }
    expect: { number: 1 }
  - name: late-in-1974
    expr: 'WEEK(D1)'
    vars: { D1: { date: "1974-12-19" } }
    expect: { number: 51 }
  - name: late-in-2064
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2064-12-18" } }
    expect: { number: 52 }
  - name: in-2065
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2065-01-02" } }
    expect: { number: 2 }
  - name: in-1884
    expr: 'WEEK(D1)'
    vars: { D1: { date: "1884-01-04" } }
    expect: { number: 2 }
