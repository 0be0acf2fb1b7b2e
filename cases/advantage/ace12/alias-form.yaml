dialect: advantage
rule: The real engine allows a blank after -> but none before it, and one alias to a field.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12], alias: 'CUST' }
vars: { QTY: { number: 3 } }
cases:
  - name: two-aliases
    expr: 'CUST->CUST->QTY'
    expect: { error: name }
  - name: space-before-arrow
    expr: 'CUST ->QTY'
    expect: { error: name }
  - name: space-after-arrow
    expr: 'CUST-> QTY'
    expect: { number: 3 }
  - name: space-before-dot
    expr: 'CUST .QTY'
    expect: { error: name }
