dialect: advantage
rule: CHAR2HEX puts the zero that an odd number of digits needs at the end.
level: companion
source: Advantage, CHAR2HEX() and Functions to Convert Hexadecimal Values
settings: { library: full, profile: manual }
cases:
  - name: one-digit
    expr: 'CHAR2HEX("A")'
    expect: { bytes: 'a0' }
  - name: one-digit-ace12
    expr: 'CHAR2HEX("A")'
    settings: { profile: [ace11, ace12] }
    expect: { bytes: 'a0' }
  - name: three-digits
    expr: 'CHAR2HEX("ABC")'
    expect: { bytes: 'abc0' }
  - name: three-digits-ace12
    expr: 'CHAR2HEX("ABC")'
    settings: { profile: [ace11, ace12] }
    expect: { bytes: 'abc0' }
