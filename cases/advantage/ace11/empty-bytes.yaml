dialect: advantage
rule: In a DBF table, bytes are empty if all of them are 0.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], library: full, table: dbf }
cases:
  - name: none
    expr: 'EMPTY(CHAR2HEX(""))'
    expect: { logical: true }
  - name: zeros
    expr: 'EMPTY(CHAR2HEX("0000"))'
    expect: { logical: true }
  - name: space
    expr: 'EMPTY(CHAR2HEX("20"))'
    expect: { logical: false }
