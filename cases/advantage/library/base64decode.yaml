dialect: advantage
rule: BASE64DECODE gives the bytes that Base64 text stands for, as a binary value.
level: companion
source: Advantage, BASE64DECODE()
note: Advantage 11.10 lacks BASE64DECODE. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: three-bytes
    expr: 'BASE64DECODE("YWJj")'
    expect: { bytes: '616263' }
  - name: two-bytes
    expr: 'BASE64DECODE("YWI=")'
    expect: { bytes: '6162' }
  - name: one-byte
    expr: 'BASE64DECODE("YQ==")'
    expect: { bytes: '61' }
  - name: plus-and-slash
    expr: 'BASE64DECODE("+/+/")'
    expect: { bytes: 'fbffbf' }
  - name: zero-byte
    expr: 'BASE64DECODE("AGE=")'
    expect: { bytes: '0061' }
  - name: empty
    expr: 'BASE64DECODE("")'
    expect: { bytes: '' }
