dialect: advantage
rule: The Gregorian calendar is carried back unchanged to the year 1.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: no-gap-in-october-1582
    expr: 'D1 + 1'
    vars: { D1: { date: "1582-10-04" } }
    expect: { date: "1582-10-05" }
  - name: no-leap-day-in-1500
    expr: 'D1 + 1'
    vars: { D1: { date: "1500-02-28" } }
    expect: { date: "1500-03-01" }
  - name: back-into-1582
    expr: 'D1 - 1'
    vars: { D1: { date: "1583-01-01" } }
    expect: { date: "1582-12-31" }
  - name: to-the-first-day
    expr: 'D1 - 1'
    vars: { D1: { date: "0001-01-02" } }
    expect: { date: "0001-01-01" }
  - name: whole-range
    expr: 'D1 - D2'
    vars: { D1: { date: "9999-12-31" }, D2: { date: "0001-01-01" } }
    expect: { number: 3652058 }
