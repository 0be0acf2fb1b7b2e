dialect: advantage
rule: >-
  A date before the year 1 is written as zeros, and a year past 9999 as asterisks. The functions
  give 0 for those parts. A negative Julian day is written as the day 2,250,343 later.
level: companion
source: Advantage 11.10, as it runs
settings: { table: dbf, profile: [ace11, ace12] }
cases:
  - name: dtos-before-year-1
    expr: 'DTOS(D0 + 30)'
    vars: { D0: { date: "" } }
    expect: { string: '00000000' }
  - name: dtoc-before-year-1
    expr: 'DTOC(D1 - 1)'
    vars: { D1: { date: "0001-01-01" } }
    expect: { string: '00/00/0000' }
  - name: month-before-year-1
    expr: 'MONTH(D0 + 30)'
    vars: { D0: { date: "" } }
    expect: { number: 0 }
  - name: dtos-past-9999
    expr: 'DTOS(D1 + 1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { string: '****0101' }
  - name: dtoc-past-9999
    expr: 'DTOC(D1 + 1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { string: '01/01/****' }
  - name: year-past-9999
    expr: 'YEAR(D1 + 1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 0 }
  - name: month-past-9999
    expr: 'MONTH(D1 + 32)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 2 }
  - name: dtos-of-a-negative-day
    expr: 'DTOS(D0 - 30)'
    vars: { D0: { date: "" } }
    expect: { string: '14490117' }
  - name: year-of-a-negative-day
    expr: 'YEAR(D0 - 400)'
    vars: { D0: { date: "" } }
    expect: { number: 1448 }
  - name: far-negative-day
    expr: 'DTOS(D0 - 600000)'
    vars: { D0: { date: "" } }
    expect: { string: '00000000' }
