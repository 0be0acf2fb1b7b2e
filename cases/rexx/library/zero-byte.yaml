dialect: rexx
rule: A zero byte is a character like any other, in a string, a word or a pad.
level: companion
source: IBM REXX/VM Reference, Functions, general notes
settings: { library: full }
cases:
  - { name: abbrev, expr: "ABBREV('11001200'x,'110012'x) ABBREV('11001200'x,'110013'x)", expect: { string: "1 0" } }
  - { name: center, expr: "C2X(CENTER('11001200'x,7,'00'x))", expect: { string: "00110012000000" } }
  - name: changestr
    expr: "C2X(CHANGESTR('00'x,'11001200'x,'0013'x))"
    settings: { profile: ansi }
    expect: { string: "110013120013" }
  - name: compare
    expr: "COMPARE('11001200'x,'110013'x) COMPARE('11001200'x,'110012'x,'00'x)"
    expect: { string: "3 0" }
  - { name: copies, expr: "C2X(COPIES('0011'x,2))", expect: { string: "00110011" } }
  - { name: countstr, expr: "COUNTSTR('00'x,'11001200'x)", settings: { profile: ansi }, expect: { string: "2" } }
  - name: datatype
    expr: "DATATYPE(1||'00'x) DATATYPE(1||'00'x,'X') DATATYPE(1||'00'x,'W') DATATYPE(1||'00'x,'B')"
    expect: { string: "CHAR 0 0 0" }
  - { name: delstr, expr: "C2X(DELSTR('11001200'x,3,1))", expect: { string: "110000" } }
  - { name: delword, expr: "C2X(DELWORD('00'x '11'x '11001200'x,1,2))", expect: { string: "11001200" } }
  - { name: insert, expr: "C2X(INSERT('0013'x,'11001200'x,5,3,'00'x))", expect: { string: "1100120000001300" } }
  - name: justify
    expr: "C2X(JUSTIFY('1100'x '12'x,5,'00'x))"
    settings: { profile: ibm }
    expect: { string: "1100000012" }
  - { name: lastpos, expr: "LASTPOS('00'x,'11001200'x) LASTPOS('0012'x,'11001200'x)", expect: { string: "4 2" } }
  - { name: left, expr: "C2X(LEFT('11001200'x,5,'00'x))", expect: { string: "1100120000" } }
  - { name: overlay, expr: "C2X(OVERLAY('0013'x,'11001200'x,3,3,'00'x))", expect: { string: "1100001300" } }
  - name: pos
    expr: "POS('00'x,'11001200'x,3) POS('0012'x,'11001200'x) POS('0013'x,'11001200'x)"
    expect: { string: "4 2 0" }
  - { name: reverse, expr: "C2X(REVERSE('11001200'x))", expect: { string: "00120011" } }
  - { name: right, expr: "C2X(RIGHT('11001200'x,5,'00'x))", expect: { string: "0011001200" } }
  - { name: space, expr: "C2X(SPACE('00'x '11001200'x,2,'00'x))", expect: { string: "00000011001200" } }
  - name: strip
    expr: "C2X(STRIP('00'x||'11001200'x,,'00'x)) C2X(STRIP('11001200'x))"
    expect: { string: "110012 11001200" }
  - { name: substr, expr: "C2X(SUBSTR('11001200'x,2,4,'00'x))", expect: { string: "00120000" } }
  - { name: subword, expr: "C2X(SUBWORD('00'x '11001200'x '00'x,2,1))", expect: { string: "11001200" } }
  - name: translate
    expr: "C2X(TRANSLATE('11001200'x,'1300'x,'0011'x)) C2X(TRANSLATE('11001200'x,'','12'x,'00'x))"
    expect: { string: "00131213 11000000" }
  - { name: verify, expr: "VERIFY('11001200'x,'0011'x) VERIFY('11001200'x,'00'x,'M',3)", expect: { string: "3 4" } }
  - { name: word, expr: "C2X(WORD('00'x '11001200'x,2))", expect: { string: "11001200" } }
  - { name: wordindex, expr: "WORDINDEX('11001200'x '00'x,2)", expect: { string: "6" } }
  - { name: wordlength, expr: "WORDLENGTH('11001200'x '00'x,1)", expect: { string: "4" } }
  - { name: wordpos, expr: "WORDPOS('0012'x,'0011'x '0012'x)", expect: { string: "2" } }
  - { name: words, expr: "WORDS('11001200'x '00'x)", expect: { string: "2" } }
