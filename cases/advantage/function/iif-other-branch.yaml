dialect: advantage
rule: IIF does not evaluate the branch that it does not choose.
level: unspecified
source: No page of the Advantage manual
settings: { profile: manual }
cases:
  - name: zero-divisor-in-third
    expr: 'IIF(QTY = 0, 0, 1 / QTY)'
    vars: { QTY: { number: 0 } }
    expect: { error: arithmetic }
  - name: zero-divisor-in-second
    expr: 'IIF(QTY != 0, 1 / QTY, 0)'
    vars: { QTY: { number: 0 } }
    expect: { error: arithmetic }
