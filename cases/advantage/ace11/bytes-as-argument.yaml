dialect: advantage
rule: DESCEND inverts each bit of a binary value. A function on strings refuses one.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: descend
    expr: 'DESCEND(CHAR2HEX("00 41 FF"))'
    expect: { bytes: "ffbe00" }
  - name: descend-of-a-key
    expr: 'DESCEND("A" ; 1)'
    settings: { table: adt }
    expect: { bytes: "be400fffffffffffff" }
  - name: hex2char-of-a-key
    expr: 'HEX2CHAR("A" ; 1)'
    settings: { table: adt }
    expect: { string: '41BFF0000000000000' }
  - name: len
    expr: 'LEN(CHAR2HEX("41"))'
    expect: { error: type }
