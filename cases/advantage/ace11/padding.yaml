dialect: advantage
rule: >-
  PADL and its kin cut the end off. They fill with the first character of the fill, or with a space
  if it is empty. A number keeps its decimals, and PAD needs its fill.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: long-fill
    expr: 'PADL("A", 4, "xy")'
    expect: { string: 'xxxA' }
  - name: empty-fill
    expr: 'PADR("A", 3, "")'
    expect: { string: 'A  ' }
  - name: padc-cuts
    expr: 'PADC("ABCDE", 3)'
    settings: { library: full }
    expect: { string: 'ABC' }
  - name: number-is-cut
    expr: 'PADL(12345, 3)'
    expect: { string: '123' }
  - name: date-is-cut
    expr: 'PADL(DUE, 5)'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '02/09' }
  - name: empty-date
    expr: 'PADL(D0, 12, "*")'
    settings: { table: dbf }
    vars: { D0: { date: "" } }
    expect: { string: '**  /  /    ' }
  - name: literal-decimals
    expr: 'PADL(1.50, 5)'
    expect: { string: ' 1.50' }
  - name: field-decimals
    expr: 'PADL(PRICE, 7, "0")'
    settings: { library: full }
    vars: { PRICE: { number: 12.5, width: 8, decimals: 2 } }
    expect: { string: '0012.50' }
  - name: field-has-no-leading-spaces
    expr: 'PADR(QTY, 4, "*")'
    settings: { library: full }
    vars: { QTY: { number: 3, width: 5, decimals: 0 } }
    expect: { string: '3***' }
  - name: quotient
    expr: 'PADL(1 / 2, 5)'
    expect: { string: '   .5' }
  - name: negative-dayofweek
    expr: 'PADL(DAYOFWEEK(D0), 3)'
    settings: { library: full, table: dbf }
    vars: { D0: { date: "" } }
    expect: { string: '  -' }
  - name: pad-with-no-fill
    expr: 'PAD("ABC", 3)'
    settings: { library: full }
    expect: { error: argument }
  - name: rat-of-the-empty-string
    expr: 'RAT("", "ABC")'
    settings: { library: full }
    expect: { number: 0 }
