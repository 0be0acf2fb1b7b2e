dialect: advantage
rule: A NULL argument makes the result NULL, except in COALESCE, INLIST and ISNULL.
level: companion
source: Advantage, Advantage Expression Engine
settings: { library: full }
cases:
  - name: descend-of-date
    expr: 'DESCEND(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: descend-of-string
    expr: 'DESCEND(S0)'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: hex2char
    expr: 'HEX2CHAR(CHAR2HEX(S0))'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: base64decode
    expr: 'BASE64DECODE(S0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { S0: { nil: string } }
    expect: { nil: bytes }
    note: Advantage 11.10 lacks BASE64DECODE. The case rests on the help of version 12.
  - name: base64encode
    expr: 'BASE64ENCODE(S0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { S0: { nil: string } }
    expect: { nil: string }
    note: Advantage 11.10 lacks BASE64ENCODE. The case rests on the help of version 12.
  - name: ceiling
    expr: 'CEILING(N0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { N0: { nil: number } }
    expect: { nil: number }
    note: Advantage 11.10 lacks CEILING. The case rests on the help of version 12.
  - name: char2hex
    expr: 'CHAR2HEX(S0)'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: bytes }
  - name: dayname
    expr: 'DAYNAME(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: string }
  - name: dayofweek
    expr: 'DAYOFWEEK(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: dayofyear
    expr: 'DAYOFYEAR(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: descend
    expr: 'DESCEND(L0)'
    settings: { table: adt }
    vars: { L0: { nil: logical } }
    expect: { nil: logical }
  - name: difference-first
    expr: 'DIFFERENCE(S0, "A")'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { S0: { nil: string } }
    expect: { nil: number }
    note: Advantage 11.10 lacks DIFFERENCE. The case rests on the help of version 12.
  - name: difference-second
    expr: 'DIFFERENCE("A", S0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { S0: { nil: string } }
    expect: { nil: number }
    note: Advantage 11.10 lacks DIFFERENCE. The case rests on the help of version 12.
  - name: floor
    expr: 'FLOOR(N0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { N0: { nil: number } }
    expect: { nil: number }
    note: Advantage 11.10 lacks FLOOR. The case rests on the help of version 12.
  - name: i2bin
    expr: 'I2BIN(N0)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: isoweek
    expr: 'ISOWEEK(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: l2bin
    expr: 'L2BIN(N0)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: length
    expr: 'LENGTH(S0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { S0: { nil: string } }
    expect: { nil: number }
    note: Advantage 11.10 lacks LENGTH. The case rests on the help of version 12.
  - name: monthname
    expr: 'MONTHNAME(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: string }
  - name: pad-first
    expr: 'PAD(S0, 1, "*")'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: pad-second
    expr: 'PAD("A", N0, "*")'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: pad-third
    expr: 'PAD("A", 1, S0)'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: padc-first
    expr: 'PADC(S0, 1, "*")'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: padc-second
    expr: 'PADC("A", N0, "*")'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: padc-third
    expr: 'PADC("A", 1, S0)'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: quarter
    expr: 'QUARTER(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: rat-first
    expr: 'RAT(S0, "A")'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: number }
  - name: rat-second
    expr: 'RAT("A", S0)'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: number }
  - name: repeat-first
    expr: 'REPEAT(S0, 1)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { S0: { nil: string } }
    expect: { nil: string }
    note: Advantage 11.10 lacks REPEAT. The case rests on the help of version 12.
  - name: repeat-second
    expr: 'REPEAT("A", N0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { N0: { nil: number } }
    expect: { nil: string }
    note: Advantage 11.10 lacks REPEAT. The case rests on the help of version 12.
  - name: reverse
    expr: 'REVERSE(S0)'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: sign
    expr: 'SIGN(N0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { N0: { nil: number } }
    expect: { nil: number }
    note: Advantage 11.10 lacks SIGN. The case rests on the help of version 12.
  - name: soundex
    expr: 'SOUNDEX(S0)'
    settings: { table: adt, profile: [manual, ace12] }
    vars: { S0: { nil: string } }
    expect: { nil: string }
    note: Advantage 11.10 lacks SOUNDEX. The case rests on the help of version 12.
  - name: strzero-first
    expr: 'STRZERO(N0, 3, 0)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: strzero-second
    expr: 'STRZERO(1, N0, 0)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: strzero-third
    expr: 'STRZERO(1, 3, N0)'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: sys-first
    expr: 'SYS(N0, D1)'
    settings: { table: adt, profile: manual }
    vars: { D1: { date: "2024-02-29" }, N0: { nil: number } }
    expect: { nil: string }
    note: The page wins over Advantage 11.10, where SYS takes a NULL for 0.
  - name: sys-second
    expr: 'SYS(11, D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: string }
  - name: transform-first
    expr: 'TRANSFORM(N0, "9")'
    settings: { table: adt }
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: transform-second
    expr: 'TRANSFORM(1, S0)'
    settings: { table: adt }
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: week
    expr: 'WEEK(D0)'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: descend-of-date-is-a-number
    expr: 'DESCEND(D0) * 2'
    settings: { table: adt }
    vars: { D0: { nil: date } }
    expect: { nil: number }
