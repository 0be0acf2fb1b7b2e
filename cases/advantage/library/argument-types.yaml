dialect: advantage
rule: An argument of the wrong type is an error in the full library too.
level: companion
source: Advantage, errors 3009 and 3109
settings: { library: full }
cases:
  - name: right-types-of-padc
    expr: 'PADC("1", 3, "2")'
    expect: { string: '212' }
  - name: right-types
    expr: 'REPEAT("1", 2)'
    settings: { profile: [manual, ace12] }
    expect: { string: '11' }
    note: Advantage 11.10 lacks REPEAT. The case rests on the help of version 12.
  - name: hex2char-of-string
    expr: 'HEX2CHAR("4142")'
    expect: { error: type }
  - name: base64decode
    expr: 'BASE64DECODE(1)'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: base64encode
    expr: 'BASE64ENCODE(.T.)'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: ceiling
    expr: 'CEILING("1")'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: char2hex
    expr: 'CHAR2HEX(1)'
    expect: { error: type }
  - name: dayname
    expr: 'DAYNAME(1)'
    expect: { error: type }
  - name: dayofweek
    expr: 'DAYOFWEEK(1)'
    expect: { error: type }
  - name: dayofyear
    expr: 'DAYOFYEAR(1)'
    expect: { error: type }
  - name: difference-first
    expr: 'DIFFERENCE(1, "A")'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: difference-second
    expr: 'DIFFERENCE("A", 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: floor
    expr: 'FLOOR("1")'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: i2bin
    expr: 'I2BIN("1")'
    expect: { error: type }
  - name: isoweek
    expr: 'ISOWEEK(1)'
    expect: { error: type }
  - name: l2bin
    expr: 'L2BIN("1")'
    expect: { error: type }
  - name: length
    expr: 'LENGTH(1)'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: monthname
    expr: 'MONTHNAME(1)'
    expect: { error: type }
  - name: pad-first
    expr: 'PAD(.T., 1, "*")'
    expect: { error: type }
  - name: pad-second
    expr: 'PAD("A", "1", "*")'
    expect: { error: type }
  - name: pad-third
    expr: 'PAD("A", 1, 1)'
    expect: { error: type }
  - name: padc-first
    expr: 'PADC(.T., 1, "*")'
    expect: { error: type }
  - name: padc-second
    expr: 'PADC("A", "1", "*")'
    expect: { error: type }
  - name: padc-third
    expr: 'PADC("A", 1, 1)'
    expect: { error: type }
  - name: quarter
    expr: 'QUARTER(1)'
    expect: { error: type }
  - name: rat-first
    expr: 'RAT(1, "A")'
    expect: { error: type }
  - name: rat-second
    expr: 'RAT("A", 1)'
    expect: { error: type }
  - name: repeat-first
    expr: 'REPEAT(1, 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: repeat-second
    expr: 'REPEAT("A", "1")'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: reverse
    expr: 'REVERSE(1)'
    expect: { error: type }
  - name: sign
    expr: 'SIGN("1")'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: soundex
    expr: 'SOUNDEX(1)'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: strzero-first
    expr: 'STRZERO("1", 3, 0)'
    expect: { error: type }
  - name: strzero-second
    expr: 'STRZERO(1, "1", 0)'
    expect: { error: type }
  - name: strzero-third
    expr: 'STRZERO(1, 3, "1")'
    expect: { error: type }
  - name: sys-first
    expr: 'SYS("1", D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: sys-second
    expr: 'SYS(11, .T.)'
    expect: { error: type }
  - name: transform-second
    expr: 'TRANSFORM(1, 1)'
    expect: { error: type }
  - name: week
    expr: 'WEEK(1)'
    expect: { error: type }
