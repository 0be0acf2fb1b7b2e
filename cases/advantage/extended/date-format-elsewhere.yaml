dialect: advantage
rule: The date format also holds for text that is compared with a date, for PADL and TRANSFORM, and for the empty date.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, profile: [ace11, ace12] }
cases:
  - name: compared
    expr: 'D = "29.02.2024"'
    settings: { date_format: DD.MM.YYYY }
    vars: { D: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: compared-with-epoch
    expr: 'D < "01/01/30"'
    settings: { epoch: 1950 }
    vars: { D: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: padl
    expr: 'PADL(D, 10, "*")'
    settings: { date_format: YY-MM-DD }
    vars: { D: { date: "2024-02-29" } }
    expect: { string: "**24-02-29" }
  - name: transform
    expr: 'TRANSFORM(D, "@D")'
    settings: { date_format: DD.MM.YYYY }
    vars: { D: { date: "2024-02-29" } }
    expect: { string: "29.02.2024" }
  - name: empty-date
    expr: 'DTOC(CTOD(""))'
    settings: { date_format: YYYY-MM-DD }
    expect: { string: "    -  -  " }
  - name: width-of-null
    expr: 'DTOC(D) ; "x"'
    settings: { date_format: DD.MM.YY, table: adt }
    vars: { D: { nil: date } }
    expect: { bytes: "000000000000000078" }
