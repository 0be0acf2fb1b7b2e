dialect: advantage
rule: >-
  The empty date is Julian day 0 in a sum and in a difference, and sorts before every other date.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so. A date outside the years 1 to 9999 is answered as its Julian day.
settings: { table: dbf, profile: manual }
vars: { D0: { date: "" } }
cases:
  - name: plus-days
    expr: 'D0 + 1'
    expect: { number: 1 }
  - name: days-first
    expr: '2460370 + D0'
    expect: { date: "2024-02-29" }
  - name: minus-days
    expr: 'D0 - 1'
    expect: { number: -1 }
  - name: date-minus-empty
    expr: 'D1 - D0'
    vars: { D1: { date: "2000-01-01" } }
    expect: { number: 2451545 }
  - name: empty-minus-date
    expr: 'D0 - D1'
    vars: { D1: { date: "2000-01-01" } }
    expect: { number: -2451545 }
  - name: empty-minus-empty
    expr: 'D0 - D0'
    expect: { number: 0 }
  - name: sorts-first
    expr: 'D0 < D1'
    vars: { D1: { date: "0001-01-01" } }
    expect: { logical: true }
  - name: others-sort-after
    expr: 'D1 > D0'
    vars: { D1: { date: "1899-12-30" } }
    expect: { logical: true }
  - name: least-in-min
    expr: 'MIN(D1, D0)'
    vars: { D1: { date: "2000-01-01" } }
    expect: { date: "" }
  - name: least-in-max
    expr: 'MAX(D0, D1)'
    vars: { D1: { date: "2000-01-01" } }
    expect: { date: "2000-01-01" }
