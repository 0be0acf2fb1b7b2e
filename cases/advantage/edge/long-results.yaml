dialect: advantage
rule: >-
  A function's argument and result may be longer than the usual buffers of 256, 1,024 and 4,096
  characters.
level: companion
source: Advantage, SUBSTR() and SPACE(), and the pages of these functions
cases:
  - name: upper
    expr: 'AT("Z", UPPER(SPACE(4096) + "z"))'
    expect: { number: 4097 }
  - name: alltrim
    expr: 'ALLTRIM(SPACE(4096) + "Z" + SPACE(4096))'
    expect: { string: 'Z' }
  - name: left
    expr: 'RIGHT(LEFT(SPACE(1024) + "YZ", 1025), 1)'
    expect: { string: 'Y' }
  - name: right
    expr: 'LEFT(RIGHT("YZ" + SPACE(1024), 1025), 1)'
    expect: { string: 'Z' }
  - name: substr-from-the-end
    expr: 'SUBSTR("YZ" + SPACE(256), -257, 1)'
    expect: { string: 'Z' }
  - name: substr-with-no-count
    expr: 'AT("Z", SUBSTR(SPACE(4097) + "Z", 2))'
    expect: { number: 4097 }
  - name: at-a-long-needle
    expr: 'AT(SPACE(256) + "Z", SPACE(300) + "Z")'
    expect: { number: 45 }
  - name: rat
    expr: 'RAT("Z", "Z" + SPACE(4095) + "Z")'
    settings: { library: full }
    expect: { number: 4097 }
  - name: padl-to-257
    expr: 'AT("Z", PADL("Z", 257, "*"))'
    expect: { number: 257 }
  - name: padr-to-1025
    expr: 'LEN(RTRIM(PADR("Z", 1025, "*")))'
    expect: { number: 1025 }
  - name: padc-to-4097
    expr: 'AT("Z", PADC("Z", 4097))'
    settings: { library: full }
    expect: { number: 2049 }
  - name: reverse
    expr: 'AT("Z", REVERSE("Z" + SPACE(4096)))'
    settings: { library: full }
    expect: { number: 4097 }
  - name: transform
    expr: 'AT("Z", TRANSFORM(SPACE(256) + "z", "@!"))'
    settings: { library: full }
    expect: { number: 257 }
  - name: transform-with-a-long-template
    expr: 'LEN(TRANSFORM(PADL("", 257, "z"), PADL("", 257, "X")))'
    settings: { profile: manual, library: full }
    expect: { number: 257 }
  - name: hex2char
    expr: 'LEN(HEX2CHAR(CHAR2HEX(PADL("", 1026, "A"))))'
    settings: { library: full }
    expect: { number: 1026 }
  - name: empty
    expr: 'EMPTY(SPACE(4096) + "Z")'
    settings: { table: dbf }
    expect: { logical: false }
  - name: length
    expr: 'LENGTH(SPACE(256) + "Z" + SPACE(256))'
    settings: { profile: [manual, ace12], library: full }
    expect: { number: 257 }
    note: Advantage 11.10 lacks LENGTH. The case rests on the help of version 12.
  - name: base64encode
    expr: 'LEN(BASE64ENCODE(SPACE(1026)))'
    settings: { profile: [manual, ace12], library: full }
    expect: { number: 1368 }
    note: Advantage 11.10 lacks BASE64ENCODE. The case rests on the help of version 12.
