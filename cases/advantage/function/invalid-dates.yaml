dialect: advantage
rule: STOD and CTOD give the empty date, not an error, for text that is no valid date.
level: companion
source: Advantage, STOD() and CTOD()
settings: { table: dbf }
cases:
  - name: stod-empty
    expr: 'STOD("")'
    expect: { date: "" }
  - name: stod-spaces
    expr: 'STOD("        ")'
    expect: { date: "" }
  - name: stod-letters
    expr: 'STOD("ABCDEFGH")'
    expect: { date: "" }
  - name: stod-seven-digits
    expr: 'STOD("2003010")'
    expect: { date: "" }
  - name: stod-month-13
    expr: 'STOD("20241301")'
    expect: { date: "" }
  - name: stod-month-zero
    expr: 'STOD("20240001")'
    expect: { date: "" }
  - name: stod-day-zero
    expr: 'STOD("20240100")'
    expect: { date: "" }
  - name: stod-april-31
    expr: 'STOD("20240431")'
    expect: { date: "" }
  - name: stod-leap-day-in-common-year
    expr: 'STOD("20230229")'
    expect: { date: "" }
  - name: stod-leap-day-in-1900
    expr: 'STOD("19000229")'
    expect: { date: "" }
  - name: ctod-empty
    expr: 'CTOD("")'
    expect: { date: "" }
  - name: ctod-blank-form
    expr: 'CTOD("  /  /    ")'
    expect: { date: "" }
  - name: ctod-letters
    expr: 'CTOD("ABC")'
    expect: { date: "" }
  - name: ctod-day-first
    expr: 'CTOD("31/12/2024")'
    expect: { date: "" }
  - name: ctod-february-30
    expr: 'CTOD("02/30/2003")'
    expect: { date: "" }
  - name: ctod-leap-day-in-1900
    expr: 'CTOD("02/29/1900")'
    expect: { date: "" }
  - name: stod-sign-for-a-digit
    expr: 'STOD("2024+1+1")'
    settings: { profile: manual }
    expect: { date: "2024-01-01" }
    own_level: unspecified
    note: The page does not say that a sign makes a date invalid, and Advantage 11.10 reads it.
