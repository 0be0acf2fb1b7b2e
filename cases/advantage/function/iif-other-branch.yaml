dialect: advantage
rule: IIF evaluates the branch that it does not choose too, so an error there is an error.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so. Clipper and Harbour evaluate one branch.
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
