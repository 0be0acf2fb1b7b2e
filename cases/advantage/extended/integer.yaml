dialect: advantage
rule: An integer field is exact, as a whole literal is. STR gives it 11 columns, and its key is a double.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: quotient
    expr: 'I / 4'
    vars: { I: { number: 5, field: integer } }
    expect: { number: 1.25 }
  - name: exact
    expr: 'I * 0.1 = 0.5'
    vars: { I: { number: 5, field: integer } }
    expect: { logical: true }
  - name: past-32-bits
    expr: 'I + I'
    vars: { I: { number: 2000000000, field: integer } }
    expect: { number: 4000000000 }
  - name: str
    expr: 'STR(I)'
    vars: { I: { number: 5, field: integer } }
    expect: { string: "          5" }
  - name: str-of-least
    expr: 'STR(I)'
    vars: { I: { number: -2147483647, field: integer } }
    expect: { string: "-2147483647" }
  - name: str-of-sum
    expr: 'STR(I + 1)'
    vars: { I: { number: 5, field: integer } }
    expect: { string: "         6" }
  - name: str-of-quotient
    expr: 'STR(I / 4)'
    vars: { I: { number: 5, field: integer } }
    expect: { string: "         1.25" }
  - name: str-of-remainder
    expr: 'STR(I % 2)'
    vars: { I: { number: 5, field: integer } }
    expect: { string: "         1" }
  - name: strzero
    expr: 'STRZERO(I)'
    vars: { I: { number: 5, field: integer } }
    expect: { string: "00000000005" }
  - name: padl
    expr: 'PADL(I, 5, "0")'
    vars: { I: { number: 5, field: integer } }
    expect: { string: "00005" }
  - name: key
    expr: 'I ; S'
    vars: { S: { string: "Ab" }, I: { number: 5, field: integer } }
    expect: { bytes: "c0140000000000004162" }
  - name: null-key
    expr: 'I ; S'
    vars: { S: { string: "Ab" }, I: { nil: number, field: integer } }
    expect: { bytes: "00000000000000004162" }
  - name: dbf-table
    expr: 'STR(I / 4)'
    settings: { table: dbf }
    vars: { I: { number: 5, field: integer } }
    expect: { string: "         1.25" }
