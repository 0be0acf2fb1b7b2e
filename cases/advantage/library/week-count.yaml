dialect: advantage
rule: WEEK gives 1 for 1 January, and one more for each week after it.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so, and version 12 too, as recorded by marcaurel-ads/tflip.
settings: { library: full, profile: manual }
cases:
  - name: first-of-january
    expr: 'WEEK(D1)'
    vars: { D1: { date: "1900-01-01" } }
    expect: { number: 1 }
  - name: first-of-january-ace12
    own_level: companion
    expr: 'WEEK(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "1900-01-01" } }
    expect: { number: 1 }
  - name: year-starts-on-sunday
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2017-11-08" } }
    expect: { number: 45 }
  - name: year-starts-on-sunday-ace12
    own_level: companion
    expr: 'WEEK(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2017-11-08" } }
    expect: { number: 45 }
  - name: end-of-the-first-week
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2017-01-07" } }
    expect: { number: 1 }
  - name: end-of-the-first-week-ace12
    own_level: companion
    expr: 'WEEK(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2017-01-07" } }
    expect: { number: 1 }
  - name: start-of-the-second-week
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2017-01-08" } }
    expect: { number: 2 }
  - name: start-of-the-second-week-ace12
    own_level: companion
    expr: 'WEEK(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2017-01-08" } }
    expect: { number: 2 }
  - name: last-date
    expr: 'WEEK(D1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 53 }
  - name: last-date-ace12
    own_level: companion
    expr: 'WEEK(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 53 }
