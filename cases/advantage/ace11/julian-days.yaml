dialect: advantage
rule: >-
  A date is its Julian day, and the empty date is day 0. A sum keeps its fraction, and may leave the
  years 1 to 9999.
level: companion
source: Advantage 11.10, as it runs
note: >-
  An answer has the whole day only. A date outside those years is answered as a number, its Julian
  day.
settings: { table: dbf, profile: [ace11, ace12] }
cases:
  - name: empty-date-plus-1
    expr: 'D0 + 1'
    vars: { D0: { date: "" } }
    expect: { number: 1 }
  - name: empty-date-into-range
    expr: 'D0 + 2460370'
    vars: { D0: { date: "" } }
    expect: { date: "2024-02-29" }
  - name: moved-empty-date-is-not-empty
    expr: 'EMPTY(D0 + 1)'
    vars: { D0: { date: "" } }
    expect: { logical: false }
  - name: back-to-the-empty-date
    expr: 'DUE - 2460350'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { date: "" }
  - name: difference
    expr: 'DUE - D0'
    vars: { DUE: { date: "2024-02-09" }, D0: { date: "" } }
    expect: { number: 2460350 }
  - name: negative-day
    expr: 'SYS(11, D0 - 30)'
    settings: { library: full }
    vars: { D0: { date: "" } }
    expect: { string: '-30' }
  - name: descend
    expr: 'DESCEND(D0)'
    settings: { library: full }
    vars: { D0: { date: "" } }
    expect: { number: 5231808 }
  - name: past-9999
    expr: 'D1 + 1'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 5373485 }
  - name: half-a-day-on
    expr: 'DUE + 0.5'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { date: "2024-02-09" }
  - name: half-a-day-back
    expr: 'DUE - 0.5'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { date: "2024-02-08" }
  - name: negative-fraction
    expr: 'DUE + -1.5'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { date: "2024-02-07" }
  - name: fractions-add-up
    expr: 'DUE + 0.5 + 0.5'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { date: "2024-02-10" }
  - name: fraction-is-compared
    expr: 'DUE + 0.5 > DUE'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { logical: true }
  - name: fraction-in-a-difference
    expr: 'DUE + 0.25 - DUE'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { number: 0.25 }
  - name: sys-rounds
    expr: 'SYS(11, DUE + 0.5)'
    settings: { library: full }
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '2460351' }
  - name: before-1583
    expr: 'D1 + 1'
    vars: { D1: { date: "1582-10-04" } }
    expect: { date: "1582-10-05" }
