dialect: advantage
rule: CTOD reads a date as month, day and year, with any character but a digit between them.
level: companion
source: Advantage, CTOD()
note: The order is that of the default date format, MM/DD/YYYY.
cases:
  - name: month-before-day
    expr: 'CTOD("01/02/2003")'
    expect: { date: "2003-01-02" }
  - name: end-of-year
    expr: 'CTOD("12/31/1950")'
    expect: { date: "1950-12-31" }
  - name: leap-day
    expr: 'CTOD("02/29/2024")'
    expect: { date: "2024-02-29" }
  - name: hyphens
    expr: 'CTOD("01-02-2003")'
    expect: { date: "2003-01-02" }
  - name: dots
    expr: 'CTOD("01.02.2003")'
    expect: { date: "2003-01-02" }
  - name: spaces
    expr: 'CTOD("01 02 2003")'
    settings: { profile: manual }
    expect: { date: "2003-01-02" }
    note: The page wins over Advantage 11.10, which drops spaces, so they separate nothing.
  - name: letters
    expr: 'CTOD("01x02y2003")'
    expect: { date: "2003-01-02" }
  - name: in-a-comparison
    expr: 'D1 < CTOD("01/21/1945")'
    vars: { D1: { date: "1944-12-31" } }
    expect: { logical: true }
