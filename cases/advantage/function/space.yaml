dialect: advantage
rule: SPACE gives the stated number of spaces, up to 65,535.
level: companion
source: Advantage, SPACE()
cases:
  - name: three
    expr: 'SPACE(3)'
    expect: { string: '   ' }
  - name: one
    expr: 'SPACE(1)'
    expect: { string: ' ' }
  - name: zero
    expr: 'SPACE(0)'
    expect: { string: '' }
  - name: largest
    expr: 'LEN(SPACE(65535))'
    settings: { profile: manual }
    expect: { number: 65535 }
    note: The page wins over Advantage 11.10, which holds a count in 16 bits.
