dialect: advantage
rule: >-
  With no length, STR gives a lone field its width, and a double field 20 columns. An expression
  that starts with YEAR, MONTH, DAY, RECNO or VAL is laid out as that call. Any other gets 10
  columns, or 20 past 1,410,065,407 or below -999,999,999.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: double-field
    expr: 'STR(WHOLE)'
    vars: { WHOLE: { number: 42 } }
    expect: { string: '                  42' }
  - name: double-field-with-decimals
    expr: 'STR(TENTH)'
    vars: { TENTH: { number: 0.1 } }
    expect: { string: '                   0.1' }
  - name: field-in-parentheses
    expr: 'STR((PRICE))'
    settings: { library: full }
    vars: { PRICE: { number: 64.75, width: 9, decimals: 2 } }
    expect: { string: '    64.75' }
  - name: field-in-a-sum
    expr: 'STR(QTY + 1)'
    settings: { library: full }
    vars: { QTY: { number: 7, width: 5, decimals: 0 } }
    expect: { string: '         8' }
  - name: starts-with-month
    expr: 'STR(MONTH(D1) + 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: '  3' }
  - name: starts-with-year-and-has-no-decimals
    expr: 'STR(YEAR(D1) + 0.5)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: ' 2025' }
  - name: starts-with-day-and-overflows
    expr: 'STR(DAY(D1) * 1000)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: '***' }
  - name: starts-with-recno
    expr: 'STR((RECNO()) + 1)'
    settings: { library: full }
    expect: { string: '      2' }
  - name: month-comes-second
    expr: 'STR(1 + MONTH(D1))'
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: '         3' }
  - name: month-within-a-call
    expr: 'STR(ABS(MONTH(D1)))'
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: '         2' }
  - name: val
    expr: 'STR(VAL("7"))'
    expect: { string: '7' }
  - name: starts-with-val
    expr: 'STR(VAL("7") / 2)'
    expect: { string: '3.50' }
  - name: last-narrow
    expr: 'STR(1410065407 + 0)'
    expect: { string: '1410065407' }
  - name: first-wide
    expr: 'STR(1410065408 + 0)'
    expect: { string: '          1410065408' }
  - name: last-narrow-negative
    expr: 'STR(0 - 999999999)'
    expect: { string: '-999999999' }
  - name: first-wide-negative
    expr: 'STR(0 - 1000000000)'
    expect: { string: '         -1000000000' }
  - name: too-wide
    expr: 'STR(100000000000000000000 + 0)'
    expect: { string: '********************' }
  - name: literal-of-ten-digits
    expr: 'STR(1234567890)'
    expect: { string: ' 1234567890' }
  - name: long-literal-with-decimals
    expr: 'STR(12345678901.5)'
    expect: { string: '12345678901.5' }
  - name: strzero
    expr: 'STRZERO(MONTH(D1) + 1)'
    settings: { library: full }
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: '003' }
