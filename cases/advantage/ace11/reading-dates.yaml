dialect: advantage
rule: >-
  CTOD drops all spaces. It takes up to two digits of the month, skips one character, does the same
  for the day, and takes up to four digits of the year. A year of fewer than three digits is in the
  1900s.
level: companion
source: Advantage 11.10, as it runs
settings: { table: dbf, profile: [ace11, ace12] }
cases:
  - name: spaces-do-not-separate
    expr: 'CTOD("01 02 2003")'
    expect: { date: "1903-01-22" }
  - name: spaces-within-a-part
    expr: 'CTOD(" 0 1/ 2/2 003")'
    expect: { date: "2003-01-02" }
  - name: space-before
    expr: 'CTOD(" 02/09/2024")'
    expect: { date: "2024-02-09" }
  - name: space-for-a-leading-zero
    expr: 'CTOD("02/ 9/2024")'
    expect: { date: "2024-02-09" }
  - name: no-separators
    expr: 'CTOD("01022003")'
    expect: { date: "1903-01-22" }
  - name: no-year
    expr: 'CTOD("01/02")'
    expect: { date: "1900-01-02" }
  - name: year-of-one-digit
    expr: 'CTOD("01/02/3")'
    expect: { date: "1903-01-02" }
  - name: year-of-three-digits
    expr: 'CTOD("01/02/003")'
    expect: { date: "0003-01-02" }
  - name: year-of-five-digits
    expr: 'CTOD("01/02/20031")'
    expect: { date: "2003-01-02" }
  - name: year-0000
    expr: 'CTOD("01/02/0000")'
    expect: { date: "" }
  - name: text-after-the-year
    expr: 'CTOD("01/02/2003 12:00")'
    expect: { date: "2003-01-02" }
  - name: time-after-a-short-year
    expr: 'CTOD("01/02/03 10:11")'
    expect: { date: "0310-01-02" }
  - name: month-of-three-digits
    expr: 'CTOD("001/02/2003")'
    expect: { date: "" }
  - name: doubled-separators
    expr: 'CTOD("01//02//2003")'
    expect: { date: "" }
  - name: leading-separator
    expr: 'CTOD("/01/02/2003")'
    expect: { date: "" }
