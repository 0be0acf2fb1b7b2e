dialect: advantage
rule: The real engine evaluates both branches of IIF, so an error in either is an error.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: zero-divisor-in-third
    expr: 'IIF(QTY = 0, 0, 1 / QTY)'
    vars: { QTY: { number: 0 } }
    expect: { error: arithmetic }
  - name: zero-divisor-in-second
    expr: 'IIF(QTY != 0, 1 / QTY, 0)'
    vars: { QTY: { number: 0 } }
    expect: { error: arithmetic }
  - name: no-zero-divisor
    expr: 'IIF(QTY = 4, 0, 1 / QTY)'
    vars: { QTY: { number: 4 } }
    expect: { number: 0 }
