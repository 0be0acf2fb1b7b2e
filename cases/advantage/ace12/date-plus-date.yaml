dialect: advantage
rule: The real engine adds the Julian days of two dates.
level: companion
source: Recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: two-fields
    expr: 'D1 + D2'
    vars: { D1: { date: "2024-02-29" }, D2: { date: "2000-01-01" } }
    expect: { date: "8736-04-07" }
  - name: same-field
    expr: 'D1 + D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { date: "8760-06-05" }
  - name: empty-date
    expr: 'D1 + D0'
    settings: { table: dbf }
    vars: { D1: { date: "2024-02-29" }, D0: { date: "" } }
    expect: { date: "2024-02-29" }
