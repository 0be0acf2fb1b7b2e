dialect: advantage
rule: >-
  CTOD takes only the digits that a month, a day or a year has room for, and then skips one
  character.
level: unspecified
source: No page of the Advantage manual
note: >-
  Advantage 11.10 does so. An engine may give another date or the empty one, but must not crash.
settings: { table: dbf, profile: manual }
cases:
  - name: month-of-three-digits
    expr: 'CTOD("101/02/2003")'
    expect: { date: "" }
  - name: day-of-three-digits
    expr: 'CTOD("01/102/2003")'
    expect: { date: "1900-01-10" }
  - name: month-past-a-byte
    expr: 'CTOD("257/02/2003")'
    expect: { date: "" }
  - name: day-past-a-byte
    expr: 'CTOD("01/258/2003")'
    expect: { date: "1900-01-25" }
  - name: month-past-16-bits
    expr: 'CTOD("65537/02/2003")'
    expect: { date: "" }
  - name: day-past-16-bits
    expr: 'CTOD("01/65538/2003")'
    expect: { date: "" }
  - name: month-past-32-bits
    expr: 'CTOD("4294967297/02/2003")'
    expect: { date: "" }
  - name: day-past-32-bits
    expr: 'CTOD("01/4294967298/2003")'
    expect: { date: "" }
  - name: month-past-64-bits
    expr: 'CTOD("18446744073709551617/02/2003")'
    expect: { date: "" }
  - name: day-past-64-bits
    expr: 'CTOD("01/18446744073709551618/2003")'
    expect: { date: "4674-01-18" }
  - name: year-of-five-digits
    expr: 'CTOD("01/02/12003")'
    expect: { date: "1200-01-02" }
  - name: year-past-32-bits
    expr: 'CTOD("01/02/4294969299")'
    expect: { date: "4294-01-02" }
  - name: every-part-too-long
    expr: 'CTOD("99999/99999/99999")'
    expect: { date: "" }
