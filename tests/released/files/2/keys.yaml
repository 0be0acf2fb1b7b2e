dialect: advantage
rule: Each expression gives what it gave on conform-reference 0.1.0.
level: required
source: keys.txt, on records 1 to 3 of 3 in orders.dbf (1 deleted), with the alias ORDERS, in code page 1252
recorded: conform-reference 0.1.0
cases:
- name: line-1-record-1
  expr: UPPER(NAME) + DTOS(DUE)
  settings:
    alias: ORDERS
  vars:
    DUE:
      date: 2024-02-29
    NAME:
      string: 'Smith   '
  expect:
    string: SMITH   20240229
- name: line-1-record-2
  expr: UPPER(NAME) + DTOS(DUE)
  settings:
    alias: ORDERS
  vars:
    DUE:
      date: 1999-12-31
    NAME:
      string: ' de Wit '
  expect:
    string: ' DE WIT 19991231'
- name: line-1-record-3
  expr: UPPER(NAME) + DTOS(DUE)
  settings:
    alias: ORDERS
  vars:
    DUE:
      date: ''
    NAME:
      string: '        '
  expect:
    string: '                '
- name: line-2-record-1
  expr: STR(QTY)
  settings:
    alias: ORDERS
    library: full
  vars:
    QTY:
      number: 1.5
      width: 8
      decimals: 2
  expect:
    string: '    1.50'
- name: line-2-record-2
  expr: STR(QTY)
  settings:
    alias: ORDERS
    library: full
  vars:
    QTY:
      number: -1234.25
      width: 8
      decimals: 2
  expect:
    string: '-1234.25'
- name: line-2-record-3
  expr: STR(QTY)
  settings:
    alias: ORDERS
    library: full
  vars:
    QTY:
      number: 0.0
      width: 8
      decimals: 2
  expect:
    string: '    0.00'
- name: line-3-record-1
  expr: RECNO()
  settings:
    alias: ORDERS
    library: full
    recno: 1
  expect:
    number: 1.0
- name: line-3-record-2
  expr: RECNO()
  settings:
    alias: ORDERS
    library: full
    recno: 2
  expect:
    number: 2.0
- name: line-3-record-3
  expr: RECNO()
  settings:
    alias: ORDERS
    library: full
    recno: 3
  expect:
    number: 3.0
