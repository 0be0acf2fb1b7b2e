dialect: advantage
rule: A date function takes any year of four digits, also outside the range of a machine's clock.
level: companion
source: Advantage, the pages of these functions
cases:
  - name: dtos-of-year-1
    expr: 'DTOS(D1)'
    vars: { D1: { date: "0001-01-01" } }
    expect: { string: '00010101' }
  - name: dtos-of-year-999
    expr: 'DTOS(D1)'
    vars: { D1: { date: "0999-12-31" } }
    expect: { string: '09991231' }
  - name: dtos-of-year-9999
    expr: 'DTOS(D1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { string: '99991231' }
  - name: dtoc-of-year-99
    expr: 'DTOC(D1)'
    vars: { D1: { date: "0099-12-31" } }
    expect: { string: '12/31/0099' }
  - name: dtoc-of-year-9999
    expr: 'DTOC(D1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { string: '12/31/9999' }
  - name: stod-of-year-99
    expr: 'STOD("00991231")'
    expect: { date: "0099-12-31" }
  - name: stod-of-year-9999
    expr: 'STOD("99991231")'
    expect: { date: "9999-12-31" }
  - name: ctod-of-year-99
    expr: 'CTOD("12/31/0099")'
    expect: { date: "0099-12-31" }
  - name: ctod-of-year-1899
    expr: 'CTOD("12/31/1899")'
    expect: { date: "1899-12-31" }
  - name: ctod-of-year-9999
    expr: 'CTOD("12/31/9999")'
    expect: { date: "9999-12-31" }
  - name: year-9999
    expr: 'YEAR(D1)'
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 9999 }
  - name: month-in-1600
    expr: 'MONTH(D1)'
    vars: { D1: { date: "1600-02-29" } }
    expect: { number: 2 }
  - name: day-in-2400
    expr: 'DAY(D1)'
    vars: { D1: { date: "2400-02-29" } }
    expect: { number: 29 }
  - name: dayofweek-before-1970
    expr: 'DAYOFWEEK(D1)'
    settings: { library: full }
    vars: { D1: { date: "1969-12-31" } }
    expect: { number: 4 }
  - name: dayofweek-after-2038
    expr: 'DAYOFWEEK(D1)'
    settings: { library: full }
    vars: { D1: { date: "2038-01-20" } }
    expect: { number: 4 }
  - name: dayofweek-in-2100
    expr: 'DAYOFWEEK(D1)'
    settings: { library: full }
    vars: { D1: { date: "2100-03-01" } }
    expect: { number: 2 }
  - name: dayofyear-in-2100
    expr: 'DAYOFYEAR(D1)'
    settings: { library: full }
    vars: { D1: { date: "2100-03-01" } }
    expect: { number: 60 }
  - name: dayofyear-in-9999
    expr: 'DAYOFYEAR(D1)'
    settings: { library: full }
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 365 }
  - name: isoweek-in-1600
    expr: 'ISOWEEK(D1)'
    settings: { library: full }
    vars: { D1: { date: "1600-01-02" } }
    expect: { number: 52 }
  - name: quarter-in-9999
    expr: 'QUARTER(D1)'
    settings: { library: full }
    vars: { D1: { date: "9999-12-31" } }
    expect: { number: 4 }
  - name: sys-in-9999
    expr: 'SYS(11, D1)'
    settings: { library: full }
    vars: { D1: { date: "9999-12-31" } }
    expect: { string: '5373484' }
  - name: max-of-the-ends
    expr: 'MAX(D1, D2)'
    vars: { D1: { date: "9999-12-31" }, D2: { date: "0001-01-01" } }
    expect: { date: "9999-12-31" }
