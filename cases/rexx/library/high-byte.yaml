dialect: rexx
rule: >-
  The byte 'FF'x is a character like any other. It is not negative, and it does not end the data.
level: companion
source: IBM REXX/VM Reference, Functions, general notes
settings: { library: full }
cases:
  - { name: abbrev, expr: "ABBREV('11FF12FF'x,'11FF12'x) ABBREV('11FF12FF'x,'11FF13'x)", expect: { string: "1 0" } }
  - { name: center, expr: "C2X(CENTER('11FF12FF'x,7,'FF'x))", expect: { string: "FF11FF12FFFFFF" } }
  - name: changestr
    expr: "C2X(CHANGESTR('FF'x,'11FF12FF'x,'FF13'x))"
    settings: { profile: ansi }
    expect: { string: "11FF1312FF13" }
  - name: compare
    expr: "COMPARE('11FF12FF'x,'11FF13'x) COMPARE('11FF12FF'x,'11FF12'x,'FF'x)"
    expect: { string: "3 0" }
  - { name: copies, expr: "C2X(COPIES('FF11'x,2))", expect: { string: "FF11FF11" } }
  - { name: countstr, expr: "COUNTSTR('FF'x,'11FF12FF'x)", settings: { profile: ansi }, expect: { string: "2" } }
  - name: datatype
    expr: "DATATYPE(1||'FF'x) DATATYPE(1||'FF'x,'X') DATATYPE(1||'FF'x,'W') DATATYPE(1||'FF'x,'B')"
    expect: { string: "CHAR 0 0 0" }
  - { name: delstr, expr: "C2X(DELSTR('11FF12FF'x,3,1))", expect: { string: "11FFFF" } }
  - { name: delword, expr: "C2X(DELWORD('FF'x '11'x '11FF12FF'x,1,2))", expect: { string: "11FF12FF" } }
  - { name: insert, expr: "C2X(INSERT('FF13'x,'11FF12FF'x,5,3,'FF'x))", expect: { string: "11FF12FFFFFF13FF" } }
  - name: justify
    expr: "C2X(JUSTIFY('11FF'x '12'x,5,'FF'x))"
    settings: { profile: ibm }
    expect: { string: "11FFFFFF12" }
  - { name: lastpos, expr: "LASTPOS('FF'x,'11FF12FF'x) LASTPOS('FF12'x,'11FF12FF'x)", expect: { string: "4 2" } }
  - { name: left, expr: "C2X(LEFT('11FF12FF'x,5,'FF'x))", expect: { string: "11FF12FFFF" } }
  - { name: overlay, expr: "C2X(OVERLAY('FF13'x,'11FF12FF'x,3,3,'FF'x))", expect: { string: "11FFFF13FF" } }
  - name: pos
    expr: "POS('FF'x,'11FF12FF'x,3) POS('FF12'x,'11FF12FF'x) POS('FF13'x,'11FF12FF'x)"
    expect: { string: "4 2 0" }
  - { name: reverse, expr: "C2X(REVERSE('11FF12FF'x))", expect: { string: "FF12FF11" } }
  - { name: right, expr: "C2X(RIGHT('11FF12FF'x,5,'FF'x))", expect: { string: "FF11FF12FF" } }
  - { name: space, expr: "C2X(SPACE('FF'x '11FF12FF'x,2,'FF'x))", expect: { string: "FFFFFF11FF12FF" } }
  - name: strip
    expr: "C2X(STRIP('FF'x||'11FF12FF'x,,'FF'x)) C2X(STRIP('11FF12FF'x))"
    expect: { string: "11FF12 11FF12FF" }
  - { name: substr, expr: "C2X(SUBSTR('11FF12FF'x,2,4,'FF'x))", expect: { string: "FF12FFFF" } }
  - { name: subword, expr: "C2X(SUBWORD('FF'x '11FF12FF'x 'FF'x,2,1))", expect: { string: "11FF12FF" } }
  - name: translate
    expr: "C2X(TRANSLATE('11FF12FF'x,'13FF'x,'FF11'x)) C2X(TRANSLATE('11FF12FF'x,'','12'x,'FF'x))"
    expect: { string: "FF131213 11FFFFFF" }
  - { name: verify, expr: "VERIFY('11FF12FF'x,'FF11'x) VERIFY('11FF12FF'x,'FF'x,'M',3)", expect: { string: "3 4" } }
  - { name: word, expr: "C2X(WORD('FF'x '11FF12FF'x,2))", expect: { string: "11FF12FF" } }
  - { name: wordindex, expr: "WORDINDEX('11FF12FF'x 'FF'x,2)", expect: { string: "6" } }
  - { name: wordlength, expr: "WORDLENGTH('11FF12FF'x 'FF'x,1)", expect: { string: "4" } }
  - { name: wordpos, expr: "WORDPOS('FF12'x,'FF11'x 'FF12'x)", expect: { string: "2" } }
  - { name: words, expr: "WORDS('11FF12FF'x 'FF'x)", expect: { string: "2" } }
