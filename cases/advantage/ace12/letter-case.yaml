dialect: advantage
rule: The real engine ignores letter case in an alias, and in .T. and .F.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: alias
    expr: 'cust->QTY'
    settings: { alias: 'CUST' }
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
  - name: alias-of-the-table
    expr: 'CUST->QTY'
    settings: { alias: 'Cust' }
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
  - name: logical-literal
    expr: '.t.'
    expect: { logical: true }
