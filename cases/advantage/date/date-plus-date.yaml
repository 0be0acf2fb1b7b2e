dialect: advantage
rule: Two dates cannot be added. One side of the + must be a number.
level: required
source: Advantage, Expression Engine Operators, Date Operators
note: >-
  Version 12 of the real engine adds their Julian days, as recorded by marcaurel-ads/tflip. The page
  defines only a date and a number, and the page wins.
cases:
  - name: two-fields
    expr: 'D1 + D2'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" }, D2: { date: "2000-01-01" } }
    expect: { date: "8736-04-07" }
    own_level: unspecified
  - name: same-field
    expr: 'D1 + D1'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { date: "8760-06-05" }
    own_level: unspecified
  - name: empty-date
    expr: 'D1 + D0'
    settings: { profile: manual, table: dbf }
    vars: { D1: { date: "2024-02-29" }, D0: { date: "" } }
    expect: { date: "2024-02-29" }
    own_level: unspecified
  - name: date-plus-a-difference
    expr: 'D1 + (D1 - D2)'
    vars: { D1: { date: "2024-02-29" }, D2: { date: "2024-02-27" } }
    expect: { date: "2024-03-02" }
