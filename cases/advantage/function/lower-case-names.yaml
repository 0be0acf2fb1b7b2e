dialect: advantage
rule: A function's name may be in lower or mixed case.
level: companion
source: Advantage, Expression Engine Examples and Optimizing Performance
cases:
  - name: case
    expr: 'upper("a") + lower("B")'
    expect: { string: 'Ab' }
  - name: trims
    expr: 'trim("a ") + rtrim("b ") + ltrim(" c") + alltrim(" d ")'
    expect: { string: 'abcd' }
  - name: parts
    expr: 'left(S, 1) + Right(S, 1) + subStr(S, 2, 2)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'prea' }
  - name: making-text
    expr: 'chr(65) + space(1) + padl("b", 2) + padr("c", 2) + str(1, 1)'
    expect: { string: 'A  bc 1' }
  - name: numbers
    expr: 'abs(-1) + round(1.6, 0) + min(4, 5) + max(7, 8) + val("16") + at("b", "ab")'
    expect: { number: 33 }
  - name: dates
    expr: 'dtos(ctod("01/02/2003")) + dtoc(stod("20030102"))'
    expect: { string: '2003010201/02/2003' }
  - name: parts-of-a-date
    expr: 'year(DUE) + month(DUE) + day(DUE)'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { number: 2035 }
  - name: choices
    expr: 'iif(.T., "a", "b") + if(.F., "c", "d")'
    expect: { string: 'ad' }
  - name: empty
    expr: 'empty("a")'
    expect: { logical: false }
  - name: library-of-text
    expr: 'reverse("ab") + padc("c", 3) + pad("d", 1, "*") + strzero(1, 2) + transform("e", "@!")'
    settings: { library: full }
    expect: { string: 'ba c d01E' }
  - name: library-of-bytes
    expr: 'hex2char(char2hex("41")) + i2bin(16961) + l2bin(1145258561)'
    settings: { library: full }
    expect: { string: '41ABABCD' }
  - name: library-of-dates
    expr: 'dayofweek(DUE) + dayofyear(DUE) + isoweek(DUE) + quarter(DUE) + len(sys(11, DUE))'
    settings: { library: full }
    vars: { DUE: { date: "2024-02-09" } }
    expect: { number: 60 }
  - name: library-of-names
    expr: 'dayname(D1) + monthname(D1)'
    settings: { library: full }
    vars: { D1: { date: "2024-09-04" } }
    expect: { string: 'WednesdaySeptember' }
  - name: library-of-tests
    expr: 'inlist(rat("a", "aa"), 1, 2) .AND. descend(isnull(S))'
    settings: { library: full }
    vars: { S: { string: 'pear' } }
    expect: { logical: true }
  - name: library-of-the-record
    expr: 'deleted() .OR. recno() = 1'
    settings: { deleted: false, recno: 1, library: full }
    expect: { logical: true }
  - name: library-of-version-12
    expr: 'ceiling(1.5) + floor(1.5) + sign(3) + length(repeat("a", 4)) + len(soundex("Lee"))'
    settings: { profile: [manual, ace12], library: full }
    expect: { number: 12 }
    note: Advantage 11.10 lacks these functions. The case rests on the help of version 12.
