dialect: advantage
rule: CTOT reads hours, minutes, seconds and milliseconds, parted by any character but a digit. An hour may have am or pm.
level: companion
source: Advantage, CTOT()
settings: { library: extended, table: adt }
cases:
  - name: afternoon
    expr: 'HOUR(CTOT("1:21:12pm"))'
    expect: { number: 13 }
  - name: minutes
    expr: 'MINUTE(CTOT("1:21:12pm"))'
    expect: { number: 21 }
  - name: seconds
    expr: 'SECOND(CTOT("1:21:12pm"))'
    expect: { number: 12 }
  - name: midnight
    expr: 'HOUR(CTOT("12:00:00am"))'
    expect: { number: 0 }
  - name: noon
    expr: 'HOUR(CTOT("12:00:00"))'
    expect: { number: 12 }
  - name: noon-with-pm
    expr: 'HOUR(CTOT("12:30pm"))'
    expect: { number: 12 }
  - name: morning
    expr: 'HOUR(CTOT("2:00"))'
    expect: { number: 2 }
  - name: last-hour-of-the-morning
    expr: 'HOUR(CTOT("11:59 AM"))'
    expect: { number: 11 }
  - name: twenty-four-hours
    expr: 'CTOT("21:12") = CTOT("9:12 PM")'
    expect: { logical: true }
    note: The page prints 9:21 pm for this time, which is a misprint.
  - name: milliseconds
    expr: 'CTOT("1:25:15.234") > CTOT("1:25:15.233")'
    expect: { logical: true }
  - name: other-separators
    expr: 'CTOT("1.25-15") = CTOT("01:25:15")'
    expect: { logical: true }
  - name: nothing
    expr: 'CTOT("") = CTOT("0:00")'
    expect: { logical: true }
  - name: no-digits
    expr: 'HOUR(CTOT("noon"))'
    expect: { number: 0 }
  - name: from-a-field
    expr: 'CTOT(S) = TM'
    vars: { TM: { string: "13:05:09.250", field: time }, S: { string: "13:05:09.250" } }
    expect: { logical: true }
  - name: "null"
    expr: 'CTOT(S)'
    vars: { S: { nil: string } }
    expect: { nil: bytes }
  - name: dbf-table
    expr: 'MINUTE(CTOT("10:30"))'
    settings: { table: dbf }
    expect: { number: 30 }
  - name: number
    expr: 'CTOT(1030)'
    expect: { error: type }
  - name: hour-out-of-range
    expr: 'HOUR(CTOT("25:00"))'
    settings: { profile: manual }
    expect: { number: 0 }
    note: Advantage 11.10 does not check a time, and gives 25.
  - name: minute-out-of-range
    expr: 'HOUR(CTOT("1:60"))'
    settings: { profile: manual }
    expect: { number: 0 }
    note: Advantage 11.10 does not check a time, and gives 2.
