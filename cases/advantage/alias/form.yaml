dialect: advantage
rule: >-
  An alias operator stands between two plain names. A space may follow it, but not come before it.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { alias: 'CUST' }
vars: { QTY: { number: 3 } }
cases:
  - name: number-for-field
    expr: 'CUST->1'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: expression-for-field
    expr: 'CUST->(QTY)'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: two-aliases
    expr: 'CUST->CUST->QTY'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: space-before-arrow
    expr: 'CUST ->QTY'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: space-after-arrow
    expr: 'CUST-> QTY'
    settings: { profile: manual }
    expect: { number: 3 }
  - name: field-named-like-an-operator
    expr: 'CUST->AND'
    vars: { AND: { number: 4 } }
    expect: { number: 4 }
  - name: space-before-dot
    expr: 'CUST .QTY'
    settings: { profile: manual }
    expect: { error: syntax }
  - name: space-after-dot
    expr: 'CUST. QTY'
    settings: { profile: manual }
    expect: { number: 3 }
  - name: field-and-a-dot
    expr: 'FIELD.QTY'
    settings: { profile: manual }
    expect: { number: 3 }
