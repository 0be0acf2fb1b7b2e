dialect: advantage
rule: A call of a function of the full library with too few or too many arguments is an error.
level: companion
source: Advantage, errors 3002 and 3102
settings: { library: full }
cases:
  - name: right-count
    expr: 'REPEAT("A", 2)'
    settings: { profile: [manual, ace12] }
    expect: { string: 'AA' }
    note: Advantage 11.10 lacks REPEAT. The case rests on the help of version 12.
  - name: fewest
    expr: 'STRZERO(1)'
    expect: { string: '0000000001' }
  - name: coalesce-too-few
    expr: 'COALESCE()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: inlist-too-few
    expr: 'INLIST(1)'
    expect: { error: argument }
  - name: deleted-too-many
    expr: 'DELETED(1, 2)'
    expect: { error: argument }
  - name: recno-too-many
    expr: 'RECNO(1, 2)'
    expect: { error: argument }
  - name: base64decode-too-few
    expr: 'BASE64DECODE()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: base64decode-too-many
    expr: 'BASE64DECODE("QQ==", 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: base64encode-too-few
    expr: 'BASE64ENCODE()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: base64encode-too-many
    expr: 'BASE64ENCODE("A", 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: ceiling-too-few
    expr: 'CEILING()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: ceiling-too-many
    expr: 'CEILING(1, 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: char2hex-too-few
    expr: 'CHAR2HEX()'
    expect: { error: argument }
  - name: char2hex-too-many
    expr: 'CHAR2HEX("41", 1)'
    expect: { error: argument }
  - name: dayname-too-few
    expr: 'DAYNAME()'
    expect: { error: argument }
  - name: dayname-too-many
    expr: 'DAYNAME(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
  - name: dayofweek-too-few
    expr: 'DAYOFWEEK()'
    expect: { error: argument }
  - name: dayofweek-too-many
    expr: 'DAYOFWEEK(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
  - name: dayofyear-too-few
    expr: 'DAYOFYEAR()'
    expect: { error: argument }
  - name: dayofyear-too-many
    expr: 'DAYOFYEAR(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
  - name: descend-too-few
    expr: 'DESCEND()'
    expect: { error: argument }
  - name: descend-too-many
    expr: 'DESCEND(.T., 1)'
    expect: { error: argument }
  - name: difference-too-few
    expr: 'DIFFERENCE("A")'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: difference-too-many
    expr: 'DIFFERENCE("A", "A", 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: floor-too-few
    expr: 'FLOOR()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: floor-too-many
    expr: 'FLOOR(1, 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: hex2char-too-few
    expr: 'HEX2CHAR()'
    expect: { error: argument }
  - name: i2bin-too-few
    expr: 'I2BIN()'
    expect: { error: argument }
  - name: i2bin-too-many
    expr: 'I2BIN(1, 1)'
    expect: { error: argument }
  - name: isnull-too-few
    expr: 'ISNULL()'
    expect: { error: argument }
  - name: isnull-too-many
    expr: 'ISNULL(1, 1)'
    expect: { error: argument }
  - name: isoweek-too-few
    expr: 'ISOWEEK()'
    expect: { error: argument }
  - name: isoweek-too-many
    expr: 'ISOWEEK(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
  - name: l2bin-too-few
    expr: 'L2BIN()'
    expect: { error: argument }
  - name: l2bin-too-many
    expr: 'L2BIN(1, 1)'
    expect: { error: argument }
  - name: length-too-few
    expr: 'LENGTH()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: length-too-many
    expr: 'LENGTH("A", 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: monthname-too-few
    expr: 'MONTHNAME()'
    expect: { error: argument }
  - name: monthname-too-many
    expr: 'MONTHNAME(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
  - name: pad-too-few
    expr: 'PAD("A")'
    expect: { error: argument }
  - name: pad-too-many
    expr: 'PAD("A", 1, "*", 1)'
    expect: { error: argument }
  - name: padc-too-few
    expr: 'PADC("A")'
    expect: { error: argument }
  - name: padc-too-many
    expr: 'PADC("A", 1, "*", 1)'
    expect: { error: argument }
  - name: quarter-too-few
    expr: 'QUARTER()'
    expect: { error: argument }
  - name: quarter-too-many
    expr: 'QUARTER(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
  - name: rat-too-few
    expr: 'RAT("A")'
    expect: { error: argument }
  - name: rat-too-many
    expr: 'RAT("A", "A", 1)'
    expect: { error: argument }
  - name: repeat-too-few
    expr: 'REPEAT("A")'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: repeat-too-many
    expr: 'REPEAT("A", 1, 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: reverse-too-few
    expr: 'REVERSE()'
    expect: { error: argument }
  - name: reverse-too-many
    expr: 'REVERSE("A", 1)'
    expect: { error: argument }
  - name: sign-too-few
    expr: 'SIGN()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: sign-too-many
    expr: 'SIGN(1, 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: soundex-too-few
    expr: 'SOUNDEX()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: soundex-too-many
    expr: 'SOUNDEX("A", 1)'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: strzero-too-few
    expr: 'STRZERO()'
    expect: { error: argument }
  - name: strzero-too-many
    expr: 'STRZERO(1, 3, 0, 1)'
    expect: { error: argument }
  - name: sys-too-few
    expr: 'SYS(11)'
    expect: { error: argument }
  - name: sys-too-many
    expr: 'SYS(11, D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
  - name: transform-too-few
    expr: 'TRANSFORM(1)'
    expect: { error: argument }
  - name: transform-too-many
    expr: 'TRANSFORM(1, "9", 1)'
    expect: { error: argument }
  - name: week-too-few
    expr: 'WEEK()'
    expect: { error: argument }
  - name: week-too-many
    expr: 'WEEK(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: argument }
