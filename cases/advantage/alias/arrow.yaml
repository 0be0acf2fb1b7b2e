dialect: advantage
rule: ALIAS->FIELD is the value of the field when the alias is that of the current table.
level: required
source: Advantage, Expression Engine Operators, Alias Operators
note: The page prints the arrow as an accented a, which is a font error.
settings: { alias: 'CUST' }
cases:
  - name: string-field
    expr: 'CUST->NAME'
    vars: { NAME: { string: 'SMITH   ' } }
    expect: { string: 'SMITH   ' }
  - name: number-field
    expr: 'CUST->QTY'
    vars: { QTY: { number: 12.5 } }
    expect: { number: 12.5 }
  - name: date-field
    expr: 'CUST->D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { date: "2024-02-29" }
  - name: logical-field
    expr: 'CUST->PAID'
    vars: { PAID: { logical: true } }
    expect: { logical: true }
  - name: same-as-bare-field
    expr: 'CUST->QTY = QTY'
    vars: { QTY: { number: 3 } }
    expect: { logical: true }
  - name: other-table-name
    expr: 'ORDERS->QTY'
    settings: { alias: 'ORDERS' }
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
  - name: field-named-like-the-alias
    expr: 'CUST->CUST'
    settings: { table: dbf }
    vars: { CUST: { string: 'X' } }
    expect: { string: 'X' }
  - name: number-minus-aliased-field
    expr: '10-CUST->QTY'
    vars: { QTY: { number: 3 } }
    expect: { number: 7 }
  - name: greater-after-aliased-field
    expr: 'CUST->QTY>2'
    vars: { QTY: { number: 3 } }
    expect: { logical: true }
  - name: date-minus-aliased-date
    expr: 'D1 - CUST->D2'
    vars: { D1: { date: "2024-01-10" }, D2: { date: "2024-01-01" } }
    expect: { number: 9 }
  - name: two-aliased-dates-no-spaces
    expr: 'CUST->D1-CUST->D2'
    vars: { D1: { date: "2024-01-10" }, D2: { date: "2024-01-01" } }
    expect: { number: 9 }
