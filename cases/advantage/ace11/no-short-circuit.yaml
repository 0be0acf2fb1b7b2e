dialect: advantage
rule: AND and OR evaluate both operands.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: and
    expr: '.F. .AND. 1 / 0 = 1'
    expect: { error: arithmetic }
  - name: or
    expr: '.T. .OR. 1 / 0 = 1'
    expect: { error: arithmetic }
  - name: no-zero-divisor
    expr: '.T. .OR. 1 / 2 = 1'
    expect: { logical: true }
