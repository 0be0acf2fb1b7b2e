dialect: advantage
rule: The engine reads up to four numbers from any text, and checks none. The fourth counts milliseconds, however few its digits. An a or a p ends the time, unless it is the last character.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: hour-out-of-range
    expr: 'HOUR(CTOT("25:00"))'
    expect: { number: 25 }
  - name: minutes-carry
    expr: 'HOUR(CTOT("1:125"))'
    expect: { number: 3 }
  - name: hour-alone
    expr: 'HOUR(CTOT("7"))'
    expect: { number: 7 }
  - name: short-fraction
    expr: 'CTOT("1:02:03.5") = CTOT("1:02:03.005")'
    expect: { logical: true }
  - name: long-fraction
    expr: 'SECOND(CTOT("1:02:03.4567"))'
    expect: { number: 7 }
  - name: fifth-number
    expr: 'CTOT("1:2:3:4:5") = CTOT("01:02:03.004")'
    expect: { logical: true }
  - name: text-before
    expr: 'HOUR(CTOT("pm 1:00"))'
    expect: { number: 1 }
  - name: doubled-separator
    expr: 'MINUTE(CTOT("1::02"))'
    expect: { number: 2 }
  - name: last-p
    expr: 'HOUR(CTOT("1:00p"))'
    expect: { number: 1 }
  - name: p-and-more
    expr: 'HOUR(CTOT("1:00 p.m."))'
    expect: { number: 13 }
  - name: p-ends-the-time
    expr: 'CTOT("1p2") = CTOT("13:00")'
    expect: { logical: true }
  - name: am-after-noon
    expr: 'HOUR(CTOT("13:00am"))'
    expect: { number: 1 }
  - name: pm-after-noon
    expr: 'HOUR(CTOT("13:00pm"))'
    expect: { number: 13 }
  - name: time-without-a-date
    expr: 'TTOC(CTOTS("02/30/2024 01:02"), 3)'
    expect: { string: "0000-00-00T01:02:00" }
  - name: time-past-the-day
    expr: 'TTOC(STOTS("20240229 25:00"), 3)'
    expect: { string: "2024-02-29T25:00:00" }
  - name: time-after-the-third-number
    expr: 'TTOC(CTOTS("2/3/2024T1:02"), 3)'
    expect: { string: "2024-02-03T01:02:00" }
  - name: long-year-takes-the-hour
    expr: 'TTOC(CTOTS("2/3/20241:02"), 3)'
    expect: { string: "2024-02-03T02:00:00" }
  - name: format-without-separators
    expr: 'TTOC(CTOTS("20240203 01:02:03"), 3)'
    settings: { date_format: YYYYMMDD }
    expect: { string: "2024-02-03T03:00:00" }
  - name: stots-needs-a-blank
    expr: 'TTOC(STOTS("20240229T13:05"), 3)'
    expect: { string: "2024-02-29T00:00:00" }
  - name: stots-after-a-blank
    expr: 'TTOC(STOTS(" 20240229 13:05"), 3)'
    expect: { string: "2024-02-29T13:05:00" }
