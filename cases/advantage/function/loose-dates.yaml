dialect: advantage
rule: CTOD takes a month or a day of one digit, and puts a year of two digits in the 1900s.
level: companion
source: Advantage, CTOD() and AdsSetEpoch
note: >-
  The default epoch is 1900, and the example on its page has a month of one digit. No page says how
  a year of one or three digits, a missing year or text after a date is read.
cases:
  - name: early-year
    expr: 'CTOD("01/02/03")'
    expect: { date: "1903-01-02" }
  - name: last-year
    expr: 'CTOD("12/31/99")'
    expect: { date: "1999-12-31" }
  - name: year-zero
    expr: 'CTOD("01/02/00")'
    expect: { date: "1900-01-02" }
  - name: single-digits
    expr: 'CTOD("1/2/2003")'
    expect: { date: "2003-01-02" }
  - name: one-digit-year
    own_level: unspecified
    expr: 'CTOD("01/02/3")'
    settings: { profile: manual }
    expect: { date: "1903-01-02" }
  - name: ctod-text-after-the-date
    own_level: unspecified
    expr: 'CTOD("01/02/2003 12:00")'
    settings: { profile: manual }
    expect: { date: "2003-01-02" }
  - name: stod-text-after-the-date
    own_level: unspecified
    expr: 'STOD("20030102X")'
    settings: { profile: manual }
    expect: { date: "2003-01-02" }
  - name: no-year
    own_level: unspecified
    expr: 'CTOD("01/02")'
    settings: { table: dbf, profile: manual }
    expect: { date: "1900-01-02" }
  - name: one-digit-month-and-two-digit-year
    expr: 'CTOD("5/15/98")'
    expect: { date: "1998-05-15" }
  - name: three-digit-year
    own_level: unspecified
    expr: 'CTOD("01/02/203")'
    settings: { profile: manual }
    expect: { date: "0203-01-02" }
