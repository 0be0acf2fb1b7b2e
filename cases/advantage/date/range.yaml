dialect: advantage
rule: >-
  Arithmetic may leave the years 1 to 9999. Such a date is answered as a number, its Julian day.
level: unspecified
source: No page of the Advantage manual
note: >-
  Advantage 11.10 does so. The page on error 4013 says that an invalid date in a key becomes empty,
  but not which dates are invalid.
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
