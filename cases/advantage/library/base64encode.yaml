dialect: advantage
rule: BASE64ENCODE writes the bytes of a string or of a binary value in Base64.
level: companion
source: Advantage, BASE64ENCODE()
note: Advantage 11.10 lacks BASE64ENCODE. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: three-bytes
    expr: 'BASE64ENCODE("abc")'
    expect: { string: 'YWJj' }
  - name: two-bytes
    expr: 'BASE64ENCODE("ab")'
    expect: { string: 'YWI=' }
  - name: one-byte
    expr: 'BASE64ENCODE("a")'
    expect: { string: 'YQ==' }
  - name: two-groups
    expr: 'BASE64ENCODE("foobar")'
    expect: { string: 'Zm9vYmFy' }
  - name: empty
    expr: 'BASE64ENCODE("")'
    expect: { string: '' }
  - name: trailing-space
    expr: 'BASE64ENCODE("a ")'
    expect: { string: 'YSA=' }
  - name: plus-and-slash
    expr: 'BASE64ENCODE(">>>???")'
    expect: { string: 'Pj4+Pz8/' }
  - name: zero-byte
    expr: 'BASE64ENCODE(CHR(0) + "a")'
    expect: { string: 'AGE=' }
  - name: ansi-byte
    expr: 'BASE64ENCODE("é")'
    settings: { collation: ansi }
    expect: { string: '6Q==' }
  - name: oem-byte
    expr: 'BASE64ENCODE("é")'
    settings: { collation: oem, table: dbf }
    expect: { string: 'gg==' }
  - name: binary
    expr: 'BASE64ENCODE(CHAR2HEX("00FF"))'
    expect: { string: 'AP8=' }
