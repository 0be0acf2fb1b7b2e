dialect: advantage
rule: DTOC takes a second argument of 0 as none, and refuses any other but 1.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
vars: { D1: { date: "2003-01-02" } }
cases:
  - name: zero
    expr: 'DTOC(D1, 0)'
    expect: { string: '01/02/2003' }
  - name: two
    expr: 'DTOC(D1, 2)'
    expect: { error: argument }
