dialect: advantage
rule: Version 11.10 lacks ten functions of the version 12 help, and the third argument of AT.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: ace11, library: full }
cases:
  - name: at-with-a-start
    expr: 'AT("A", "ABCA", 2)'
    expect: { error: argument }
  - name: base64decode
    expr: 'BASE64DECODE("YQ==")'
    expect: { error: name }
  - name: base64encode
    expr: 'BASE64ENCODE("a")'
    expect: { error: name }
  - name: ceiling
    expr: 'CEILING(2.1)'
    expect: { error: name }
  - name: coalesce
    expr: 'COALESCE(1, 2)'
    expect: { error: name }
  - name: difference
    expr: 'DIFFERENCE("Lee", "Lee")'
    expect: { error: name }
  - name: floor
    expr: 'FLOOR(2.9)'
    expect: { error: name }
  - name: length
    expr: 'LENGTH("ABC")'
    expect: { error: name }
  - name: repeat
    expr: 'REPEAT("AB", 2)'
    expect: { error: name }
  - name: sign
    expr: 'SIGN(-3)'
    expect: { error: name }
  - name: soundex
    expr: 'SOUNDEX("Lee")'
    expect: { error: name }
  - name: at-with-no-start
    expr: 'AT("A", "BCAA")'
    expect: { number: 3 }
