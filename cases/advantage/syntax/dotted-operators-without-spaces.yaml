dialect: advantage
rule: >-
  A dotted operator needs no spaces around it. Its first dot is not a decimal point or an alias
  operator.
level: unspecified
source: No page of the Advantage manual
note: >-
  Filters are often written this way, but the manual always leaves the spaces. In an ADT table
  Advantage 11.10 needs one after a name.
settings: { profile: manual }
cases:
  - name: and-after-number
    expr: 'N > 1.AND.N < 10'
    vars: { 'N': { number: 5 } }
    expect: { logical: true }
  - name: lower-case-and-after-number
    expr: 'n > 1.and.n < 10'
    vars: { 'N': { number: 5 } }
    expect: { logical: true }
  - name: or-after-number
    expr: 'QTY=1.OR.QTY=5'
    vars: { QTY: { number: 5 } }
    expect: { logical: true }
  - name: after-decimal
    expr: 'QTY>1.5.AND.QTY<4.5'
    vars: { QTY: { number: 5 } }
    expect: { logical: false }
  - name: before-number
    expr: 'QTY>1.AND.10>QTY'
    vars: { QTY: { number: 5 } }
    expect: { logical: true }
  - name: between-fields
    expr: 'PAID.AND.SENT'
    settings: { table: dbf }
    vars: { PAID: { logical: true }, SENT: { logical: false } }
    expect: { logical: false }
  - name: between-logicals
    expr: '.F..OR..T.'
    expect: { logical: true }
  - name: and-then-not
    expr: 'PAID.AND..NOT.SENT'
    settings: { table: dbf }
    vars: { PAID: { logical: true }, SENT: { logical: false } }
    expect: { logical: true }
  - name: between-dot-aliases
    expr: 'CUST.PAID.OR.CUST.SENT'
    settings: { table: dbf, alias: 'CUST' }
    vars: { PAID: { logical: false }, SENT: { logical: true } }
    expect: { logical: true }
  - name: aliased-field-named-n
    expr: 'CUST.N.AND.PAID'
    settings: { table: dbf, alias: 'CUST' }
    vars: { 'N': { logical: true }, PAID: { logical: true } }
    expect: { logical: true }
