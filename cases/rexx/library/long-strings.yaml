dialect: rexx
rule: >-
  Strings, positions and lengths may pass the sizes of a byte, a short integer and the usual
  buffers.
level: companion
source: IBM REXX/VM Reference, Functions, general notes
settings: { library: full }
cases:
  - name: copies-past-a-byte
    expr: "LENGTH(COPIES('ab',257))"
    expect: { string: "514" }
  - name: copies-past-16-bits
    expr: "LENGTH(COPIES('ab',65537))"
    expect: { string: "131074" }
  - name: left
    expr: "LENGTH(LEFT('a',65537))"
    expect: { string: "65537" }
  - name: right
    expr: "POS('a',RIGHT('a',32769))"
    expect: { string: "32769" }
  - name: center
    expr: "POS('a',CENTER('a',131073))"
    expect: { string: "65537" }
  - name: substr
    expr: "SUBSTR(RIGHT('abc',65538),65537)"
    expect: { string: "bc" }
  - name: lastpos
    expr: "LASTPOS('a',RIGHT('aa.',65538))"
    expect: { string: "65537" }
  - name: long-needle
    expr: "POS(COPIES('a',300)'c',COPIES('a',600)'c')"
    expect: { string: "301" }
  - name: compare
    expr: "COMPARE(RIGHT('a',65537),'')"
    expect: { string: "65537" }
  - name: verify
    expr: "VERIFY(RIGHT('a',65537),' ')"
    expect: { string: "65537" }
  - name: abbrev
    expr: "ABBREV(RIGHT('a',4097),RIGHT('c',4097))"
    expect: { string: "0" }
  - name: insert
    expr: "POS('c',INSERT('c','a',65536))"
    expect: { string: "65537" }
  - name: overlay
    expr: "POS('c',OVERLAY('c','a',65537))"
    expect: { string: "65537" }
  - name: delstr
    expr: "DELSTR(RIGHT('abc',65539),1,65537)"
    expect: { string: "bc" }
  - name: reverse
    expr: "POS('a',REVERSE(LEFT('a',65537)))"
    expect: { string: "65537" }
  - name: strip
    expr: "STRIP(CENTER('a',140001))"
    expect: { string: "a" }
  - name: translate
    expr: "RIGHT(TRANSLATE(COPIES('ab',32769)),3)"
    expect: { string: "BAB" }
  - name: space
    expr: "LENGTH(SPACE('a c',65537))"
    expect: { string: "65539" }
  - name: words
    expr: "WORDS(COPIES('a ',65537))"
    expect: { string: "65537" }
  - name: word
    expr: "WORD(COPIES('a ',65536)'c',65537)"
    expect: { string: "c" }
  - name: wordindex
    expr: "WORDINDEX(COPIES('a ',32769),32769)"
    expect: { string: "65537" }
  - name: wordlength
    expr: "WORDLENGTH(COPIES('a',65537),1)"
    expect: { string: "65537" }
  - name: wordpos
    expr: "WORDPOS('c',COPIES('a ',32768)'c')"
    expect: { string: "32769" }
  - name: subword
    expr: "SUBWORD(COPIES('a ',256)'c d',257)"
    expect: { string: "c d" }
  - name: delword
    expr: "DELWORD(COPIES('a ',257)'c',1,257)"
    expect: { string: "c" }
  - name: c2x
    expr: "LENGTH(C2X(COPIES('a',32769)))"
    expect: { string: "65538" }
  - name: x2c
    expr: "LENGTH(X2C(COPIES('F',65537)))"
    expect: { string: "32769" }
  - name: x2b
    expr: "LENGTH(X2B(COPIES('F',1025)))"
    expect: { string: "4100" }
  - name: b2x
    expr: "B2X(COPIES(1,4097)) == 1 || COPIES('F',1024)"
    expect: { string: "1" }
  - name: bitxor
    expr: "VERIFY(BITXOR(RIGHT('a',65537),,' '),'00'x)"
    expect: { string: "65537" }
  - name: datatype
    expr: "DATATYPE(COPIES('a',4096)1,'L')"
    expect: { string: "0" }
  - name: d2x
    expr: "D2X(-2,4097) == RIGHT('E',4097,'F')"
    expect: { string: "1" }
  - name: d2c
    expr: "D2C(1,4097) == RIGHT('01'x,4097,'00'x)"
    expect: { string: "1" }
  - name: x2d
    expr: "X2D(RIGHT('10',4097,0))"
    expect: { string: "16" }
  - name: c2d
    expr: "C2D(COPIES('FF'x,257),257)"
    expect: { string: "-1" }
  - name: format
    expr: "LENGTH(FORMAT(1.5,1025,1025))"
    expect: { string: "2051" }
  - name: trunc
    expr: "TRUNC(1.5,1025) == LEFT(1.5,1027,0)"
    expect: { string: "1" }
  - name: trunc-of-a-large-number
    expr: "TRUNC('1E1025') == LEFT(1,1026,0)"
    expect: { string: "1" }
  - name: long-phrase
    expr: "WORDPOS(COPIES('a ',1025)'c',COPIES('a ',1027)'c')"
    expect: { string: "3" }
  - name: find-long-phrase
    expr: "FIND(COPIES('a ',1027)'c',COPIES('a ',1025)'c')"
    settings: { profile: ibm }
    expect: { string: "3" }
  - name: long-tables
    expr: "TRANSLATE('c',RIGHT('z',1025),RIGHT('c',1025)) VERIFY('cd',RIGHT('c',1025))"
    expect: { string: "z 2" }
  - name: long-new-string
    expr: "POS('c',INSERT(RIGHT('z',1025),'ac',1)) LENGTH(OVERLAY(RIGHT('z',1025),'ac',2))"
    expect: { string: "1027 1026" }
