dialect: advantage
rule: The date format gives the order of the parts that CTOD reads and DTOC writes, and DTOC's separators and year.
level: companion
source: Advantage, AdsSetDateFormat; CTOD() and DTOC()
settings: { library: extended }
cases:
  - name: dtoc-day-first
    expr: 'DTOC(D)'
    settings: { date_format: DD.MM.YYYY }
    vars: { D: { date: "2024-02-29" } }
    expect: { string: "29.02.2024" }
  - name: dtoc-year-first
    expr: 'DTOC(D)'
    settings: { date_format: YYYY-MM-DD }
    vars: { D: { date: "2024-02-29" } }
    expect: { string: "2024-02-29" }
  - name: dtoc-short-year
    expr: 'DTOC(D)'
    settings: { date_format: MM/DD/YY }
    vars: { D: { date: "2024-02-29" } }
    expect: { string: "02/29/24" }
  - name: dtoc-no-separators
    expr: 'DTOC(D)'
    settings: { date_format: DDMMYYYY }
    vars: { D: { date: "2024-02-29" } }
    expect: { string: "29022024" }
  - name: ctod-day-first
    expr: 'CTOD("03.02.2024")'
    settings: { date_format: DD.MM.YYYY }
    expect: { date: "2024-02-03" }
  - name: ctod-year-first
    expr: 'CTOD("2024-02-03")'
    settings: { date_format: YYYY-MM-DD }
    expect: { date: "2024-02-03" }
  - name: ctod-long-year-in-short-format
    expr: 'CTOD("03/02/2024")'
    settings: { date_format: DD/MM/YY }
    expect: { date: "2024-02-03" }
  - name: ctod-no-separators
    expr: 'CTOD("03022024")'
    settings: { date_format: DDMMYYYY }
    expect: { date: "2024-02-03" }
  - name: ctod-in-another-order
    expr: 'CTOD("02/29/2024")'
    settings: { date_format: DD/MM/YYYY }
    expect: { date: "" }
  - name: short-year-loses-the-century
    expr: 'CTOD(DTOC(D))'
    settings: { date_format: YY.MM.DD }
    vars: { D: { date: "2024-02-29" } }
    expect: { date: "1924-02-29" }
  - name: dtos-is-fixed
    expr: 'DTOS(D)'
    settings: { date_format: DD.MM.YY }
    vars: { D: { date: "2024-02-29" } }
    expect: { string: "20240229" }
  - name: stod-is-fixed
    expr: 'STOD("20240203")'
    settings: { date_format: DD.MM.YY }
    expect: { date: "2024-02-03" }
