dialect: advantage
rule: An alias that is not the current table's is an error, even if the current table has the field.
level: required
source: Advantage, Expression Engine Operators, Alias Operators
settings: { alias: 'CUST' }
vars: { QTY: { number: 3 } }
cases:
  - name: arrow
    expr: 'ORDERS->QTY'
    expect: { error: name }
  - name: dot
    expr: 'ORDERS.QTY'
    expect: { error: name }
  - name: start-of-the-alias
    expr: 'CUS->QTY'
    expect: { error: name }
  - name: longer-than-the-alias
    expr: 'CUSTOMER->QTY'
    expect: { error: name }
  - name: field-used-as-alias
    expr: 'QTY->QTY'
    settings: { table: dbf }
    expect: { error: name }
  - name: second-of-two
    expr: 'CUST->QTY + ORDERS->QTY'
    expect: { error: name }
  - name: longer-than-field
    expr: 'FIELDS->QTY'
    expect: { error: name }
  - name: memory-variable
    expr: 'M->QTY'
    expect: { error: name }
  - name: own-alias
    expr: 'CUST->QTY + CUST->QTY'
    expect: { number: 6 }
