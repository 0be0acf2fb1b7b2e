dialect: advantage
rule: The calendar functions carry the Gregorian calendar back to the year 1.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so, and version 12 too, as recorded by marcaurel-ads/tflip.
settings: { library: full, profile: manual }
cases:
  - name: dayofweek
    expr: 'DAYOFWEEK(D1)'
    vars: { D1: { date: "0001-01-01" } }
    expect: { number: 2 }
  - name: dayofweek-ace12
    own_level: companion
    expr: 'DAYOFWEEK(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "0001-01-01" } }
    expect: { number: 2 }
  - name: dayofyear
    expr: 'DAYOFYEAR(D1)'
    vars: { D1: { date: "1582-10-15" } }
    expect: { number: 288 }
  - name: dayofyear-ace12
    own_level: companion
    expr: 'DAYOFYEAR(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "1582-10-15" } }
    expect: { number: 288 }
  - name: isoweek
    expr: 'ISOWEEK(D1)'
    vars: { D1: { date: "1582-10-15" } }
    expect: { number: 41 }
  - name: isoweek-ace12
    own_level: companion
    expr: 'ISOWEEK(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "1582-10-15" } }
    expect: { number: 41 }
