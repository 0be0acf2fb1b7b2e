dialect: advantage
rule: >-
  DESCEND takes each byte of a string from 256, negates a number, and takes a date's Julian day from
  5231808.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so, and version 12 too, as recorded by marcaurel-ads/tflip.
settings: { library: full, profile: manual }
cases:
  - name: letters
    expr: 'DESCEND("abc")'
    settings: { collation: ansi }
    expect: { string: "Ÿž\x9d" }
  - name: letters-ace12
    own_level: companion
    expr: 'DESCEND("abc")'
    settings: { collation: ansi, profile: [ace11, ace12] }
    expect: { string: "Ÿž\x9d" }
  - name: spaces
    expr: 'DESCEND("Zz ")'
    settings: { collation: ansi }
    expect: { string: '¦†à' }
  - name: spaces-ace12
    own_level: companion
    expr: 'DESCEND("Zz ")'
    settings: { collation: ansi, profile: [ace11, ace12] }
    expect: { string: '¦†à' }
  - name: upper-half
    expr: 'DESCEND("Äé€")'
    settings: { collation: ansi }
    expect: { string: "<\u0017€" }
  - name: upper-half-ace12
    own_level: companion
    expr: 'DESCEND("Äé€")'
    settings: { collation: ansi, profile: [ace11, ace12] }
    expect: { string: "<\u0017€" }
  - name: twice
    expr: 'DESCEND(DESCEND("AB"))'
    expect: { string: 'AB' }
  - name: twice-ace12
    own_level: companion
    expr: 'DESCEND(DESCEND("AB"))'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'AB' }
  - name: reverses-the-order
    expr: 'DESCEND("A") > DESCEND("B")'
    expect: { logical: true }
  - name: reverses-the-order-ace12
    own_level: companion
    expr: 'DESCEND("A") > DESCEND("B")'
    settings: { profile: [ace11, ace12] }
    expect: { logical: true }
  - name: positive
    expr: 'DESCEND(1)'
    expect: { number: -1 }
  - name: positive-ace12
    own_level: companion
    expr: 'DESCEND(1)'
    settings: { profile: [ace11, ace12] }
    expect: { number: -1 }
  - name: negative
    expr: 'DESCEND(-2.5)'
    expect: { number: 2.5 }
  - name: negative-ace12
    own_level: companion
    expr: 'DESCEND(-2.5)'
    settings: { profile: [ace11, ace12] }
    expect: { number: 2.5 }
  - name: date
    expr: 'DESCEND(D1)'
    vars: { D1: { date: "2017-11-08" } }
    expect: { number: 2773742 }
  - name: date-ace12
    own_level: companion
    expr: 'DESCEND(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2017-11-08" } }
    expect: { number: 2773742 }
  - name: last-date
    expr: 'DESCEND(D1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: -141676 }
  - name: last-date-ace12
    own_level: companion
    expr: 'DESCEND(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: -141676 }
