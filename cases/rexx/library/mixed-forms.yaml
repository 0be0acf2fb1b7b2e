dialect: rexx
rule: >-
  Any argument may be a variable while the next is a literal, and no function changes a variable
  that it is given.
level: companion
source: IBM REXX/VM Reference, Functions
settings: { library: full }
cases:
  - name: abbrev
    expr: "ABBREV(P,'Pri',R) ABBREV('Print',Q,2) P Q R"
    vars: { P: { string: "Print" }, Q: { string: "Pri" }, R: { string: "2" } }
    expect: { string: "1 1 Print Pri 2" }
  - { name: abs, expr: "ABS(P) P", vars: { P: { string: "-1.5" } }, expect: { string: "1.5 -1.5" } }
  - { name: b2x, expr: "B2X(P) P", vars: { P: { string: "11000011" } }, expect: { string: "C3 11000011" } }
  - name: bitand
    expr: "BITAND(P,'a',R) BITAND('ab',Q,'b') P Q R"
    vars: { P: { string: "ab" }, Q: { string: "a" }, R: { string: "b" } }
    expect: { string: "ab ab ab a b" }
  - name: bitor
    expr: "BITOR(P,'a',R) BITOR('ab',Q,'b') P Q R"
    vars: { P: { string: "ab" }, Q: { string: "a" }, R: { string: "b" } }
    expect: { string: "ab ab ab a b" }
  - name: bitxor
    expr: "BITXOR(P,'') BITXOR('ab',Q) P Q"
    vars: { P: { string: "ab" }, Q: { string: "" } }
    expect: { string: "ab ab ab " }
  - { name: c2d, expr: "C2D(LEFT(P,0),1) C2D('FF'x,P) P", vars: { P: { string: "1" } }, expect: { string: "0 -1 1" } }
  - name: center
    expr: "CENTER(P,5,R) CENTER('ab',Q,'.') P Q R"
    vars: { P: { string: "ab" }, Q: { string: "5" }, R: { string: "." } }
    expect: { string: ".ab.. .ab.. ab 5 ." }
  - name: changestr
    expr: "CHANGESTR(P,'banana',R) CHANGESTR('a',Q,'o') P Q R"
    settings: { profile: ansi }
    vars: { P: { string: "a" }, Q: { string: "banana" }, R: { string: "o" } }
    expect: { string: "bonono bonono a banana o" }
  - name: compare
    expr: "COMPARE(P,'ab',R) COMPARE('ab..c',Q,'.') P Q R"
    vars: { P: { string: "ab..c" }, Q: { string: "ab" }, R: { string: "." } }
    expect: { string: "5 5 ab..c ab ." }
  - name: copies
    expr: "COPIES(P,2) COPIES('ab',Q) P Q"
    vars: { P: { string: "ab" }, Q: { string: "2" } }
    expect: { string: "abab abab ab 2" }
  - name: countstr
    expr: "COUNTSTR(P,'banana') COUNTSTR('a',Q) P Q"
    settings: { profile: ansi }
    vars: { P: { string: "a" }, Q: { string: "banana" } }
    expect: { string: "3 3 a banana" }
  - name: d2c
    expr: "C2X(D2C(P,2)) C2X(D2C(258,Q)) P Q"
    vars: { P: { string: "258" }, Q: { string: "2" } }
    expect: { string: "0102 0102 258 2" }
  - name: d2x
    expr: "D2X(P,4) D2X(129,Q) P Q"
    vars: { P: { string: "129" }, Q: { string: "4" } }
    expect: { string: "0081 0081 129 4" }
  - name: datatype
    expr: "DATATYPE(P,'W') DATATYPE(12,Q) P Q"
    vars: { P: { string: "12" }, Q: { string: "W" } }
    expect: { string: "1 1 12 W" }
  - name: date
    expr: "DATE(P,20010305,R) DATE('N',Q,'S') P Q R"
    vars: { P: { string: "N" }, Q: { string: "20010305" }, R: { string: "S" } }
    expect: { string: "5 Mar 2001 5 Mar 2001 N 20010305 S" }
  - name: delstr
    expr: "DELSTR(P,2,R) DELSTR('abcdef',Q,3) P Q R"
    vars: { P: { string: "abcdef" }, Q: { string: "2" }, R: { string: "3" } }
    expect: { string: "aef aef abcdef 2 3" }
  - name: delword
    expr: "DELWORD(P,2,R) DELWORD('a b c d',Q,2) P Q R"
    vars: { P: { string: "a b c d" }, Q: { string: "2" }, R: { string: "2" } }
    expect: { string: "a d a d a b c d 2 2" }
  - name: find
    expr: "FIND(P,'b c') FIND('a b c',Q) P Q"
    settings: { profile: ibm }
    vars: { P: { string: "a b c" }, Q: { string: "b c" } }
    expect: { string: "2 2 a b c b c" }
  - name: format
    expr: "FORMAT(P,2,R,3,U) FORMAT(123.456,Q,1,S,0) P Q R S U"
    vars: { P: { string: "123.456" }, Q: { string: "2" }, R: { string: "1" }, S: { string: "3" }, U: { string: "0" } }
    expect: { string: " 1.2E+002  1.2E+002 123.456 2 1 3 0" }
  - name: index
    expr: "INDEX(P,'an',R) INDEX('banana',Q,3) P Q R"
    settings: { profile: ibm }
    vars: { P: { string: "banana" }, Q: { string: "an" }, R: { string: "3" } }
    expect: { string: "4 4 banana an 3" }
  - name: insert
    expr: "INSERT(P,'abc',R,3,U) INSERT('z',Q,1,S,'.') P Q R S U"
    vars: { P: { string: "z" }, Q: { string: "abc" }, R: { string: "1" }, S: { string: "3" }, U: { string: "." } }
    expect: { string: "az..bc az..bc z abc 1 3 ." }
  - name: justify
    expr: "JUSTIFY(P,5,R) JUSTIFY('a b',Q,'.') P Q R"
    settings: { profile: ibm }
    vars: { P: { string: "a b" }, Q: { string: "5" }, R: { string: "." } }
    expect: { string: "a...b a...b a b 5 ." }
  - name: lastpos
    expr: "LASTPOS(P,'banana',R) LASTPOS('a',Q,5) P Q R"
    vars: { P: { string: "a" }, Q: { string: "banana" }, R: { string: "5" } }
    expect: { string: "4 4 a banana 5" }
  - name: left
    expr: "LEFT(P,3,R) LEFT('ab',Q,'.') P Q R"
    vars: { P: { string: "ab" }, Q: { string: "3" }, R: { string: "." } }
    expect: { string: "ab. ab. ab 3 ." }
  - name: max
    expr: "MAX(P,3,R) MAX(1,Q,2) P Q R"
    vars: { P: { string: "1" }, Q: { string: "3" }, R: { string: "2" } }
    expect: { string: "3 3 1 3 2" }
  - name: min
    expr: "MIN(P,1,R) MIN(3,Q,2) P Q R"
    vars: { P: { string: "3" }, Q: { string: "1" }, R: { string: "2" } }
    expect: { string: "1 1 3 1 2" }
  - name: overlay
    expr: "OVERLAY(P,'abcde',R,3,U) OVERLAY('z',Q,2,S,'.') P Q R S U"
    vars: { P: { string: "z" }, Q: { string: "abcde" }, R: { string: "2" }, S: { string: "3" }, U: { string: "." } }
    expect: { string: "az..e az..e z abcde 2 3 ." }
  - name: pos
    expr: "POS(P,'banana',R) POS('a',Q,3) P Q R"
    vars: { P: { string: "a" }, Q: { string: "banana" }, R: { string: "3" } }
    expect: { string: "4 4 a banana 3" }
  - { name: reverse, expr: "REVERSE(P) P", vars: { P: { string: "abc" } }, expect: { string: "cba abc" } }
  - name: right
    expr: "RIGHT(P,3,R) RIGHT('ab',Q,'.') P Q R"
    vars: { P: { string: "ab" }, Q: { string: "3" }, R: { string: "." } }
    expect: { string: ".ab .ab ab 3 ." }
  - { name: sign, expr: "SIGN(P) P", vars: { P: { string: "-2" } }, expect: { string: "-1 -2" } }
  - name: space
    expr: "SPACE(P,2,R) SPACE('a b',Q,'.') P Q R"
    vars: { P: { string: "a b" }, Q: { string: "2" }, R: { string: "." } }
    expect: { string: "a..b a..b a b 2 ." }
  - name: strip
    expr: "STRIP(P,'L',R) STRIP('.a.',Q,'.') P Q R"
    vars: { P: { string: ".a." }, Q: { string: "L" }, R: { string: "." } }
    expect: { string: "a. a. .a. L ." }
  - name: substr
    expr: "SUBSTR(P,2,R,'.') SUBSTR('abc',Q,3,S) P Q R S"
    vars: { P: { string: "abc" }, Q: { string: "2" }, R: { string: "3" }, S: { string: "." } }
    expect: { string: "bc. bc. abc 2 3 ." }
  - name: subword
    expr: "SUBWORD(P,2,R) SUBWORD('a b c d',Q,2) P Q R"
    vars: { P: { string: "a b c d" }, Q: { string: "2" }, R: { string: "2" } }
    expect: { string: "b c b c a b c d 2 2" }
  - name: translate
    expr: "TRANSLATE(P,1,R,'.') TRANSLATE('abc',Q,'ab',S) P Q R S"
    vars: { P: { string: "abc" }, Q: { string: "1" }, R: { string: "ab" }, S: { string: "." } }
    expect: { string: "1.c 1.c abc 1 ab ." }
  - name: trunc
    expr: "TRUNC(P,1) TRUNC(1.29,Q) P Q"
    vars: { P: { string: "1.29" }, Q: { string: "1" } }
    expect: { string: "1.2 1.2 1.29 1" }
  - name: verify
    expr: "VERIFY(P,'a',R,3) VERIFY('banana',Q,'M',S) P Q R S"
    vars: { P: { string: "banana" }, Q: { string: "a" }, R: { string: "M" }, S: { string: "3" } }
    expect: { string: "4 4 banana a M 3" }
  - name: word
    expr: "WORD(P,2) WORD('a bc',Q) P Q"
    vars: { P: { string: "a bc" }, Q: { string: "2" } }
    expect: { string: "bc bc a bc 2" }
  - name: wordindex
    expr: "WORDINDEX(P,2) WORDINDEX('a bc',Q) P Q"
    vars: { P: { string: "a bc" }, Q: { string: "2" } }
    expect: { string: "3 3 a bc 2" }
  - name: wordlength
    expr: "WORDLENGTH(P,2) WORDLENGTH('a bcd',Q) P Q"
    vars: { P: { string: "a bcd" }, Q: { string: "2" } }
    expect: { string: "3 3 a bcd 2" }
  - name: wordpos
    expr: "WORDPOS(P,'a b a',R) WORDPOS('a',Q,2) P Q R"
    vars: { P: { string: "a" }, Q: { string: "a b a" }, R: { string: "2" } }
    expect: { string: "3 3 a a b a 2" }
  - { name: words, expr: "WORDS(P) P", vars: { P: { string: "a bc" } }, expect: { string: "2 a bc" } }
  - { name: x2b, expr: "X2B(P) P", vars: { P: { string: "C3" } }, expect: { string: "11000011 C3" } }
  - { name: x2c-and-c2x, expr: "C2X(X2C(P)) P", vars: { P: { string: "1c3" } }, expect: { string: "01C3 1c3" } }
  - name: x2d
    expr: "X2D(P,2) X2D(81,Q) P Q"
    vars: { P: { string: "81" }, Q: { string: "2" } }
    expect: { string: "-127 -127 81 2" }
  - name: xrange
    expr: "XRANGE(P,'c') XRANGE('a',Q) P Q"
    vars: { P: { string: "a" }, Q: { string: "c" } }
    expect: { string: "abc abc a c" }
