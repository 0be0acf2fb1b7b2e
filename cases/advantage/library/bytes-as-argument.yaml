dialect: advantage
rule: A function on strings refuses a binary value, and EMPTY is false for one.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: manual }
cases:
  - name: len
    expr: 'LEN(CHAR2HEX("41"))'
    expect: { error: type }
  - name: empty
    expr: 'EMPTY(CHAR2HEX(""))'
    settings: { table: dbf }
    expect: { logical: true }
