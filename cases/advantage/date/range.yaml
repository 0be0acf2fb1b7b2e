dialect: advantage
rule: Dates run from the year 1 to the year 9999, and arithmetic that leaves that range is an error.
level: unspecified
source: No page of the Advantage manual
settings: { profile: manual }
cases:
  - name: past-the-last-day
    expr: 'D1 + 1'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 5373485 }
  - name: before-the-first-day
    expr: 'D1 - 1'
    vars: { D1: { date: "0001-01-01" } }
    expect: { number: 1721425 }
  - name: days-past-32-bits
    expr: 'D1 + 4294967296'
    vars: { D1: { date: "2024-06-15" } }
    expect: { number: -2147483648 }
