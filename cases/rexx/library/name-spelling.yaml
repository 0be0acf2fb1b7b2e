dialect: rexx
rule: >-
  Each function's name may be a symbol in either case, or a string that holds the name in upper
  case.
level: companion
source: IBM REXX/VM Reference, Functions, Search Order
settings: { library: full }
cases:
  - { name: abbrev, expr: "abbrev('Print','Pri',2)", expect: { string: "1" } }
  - { name: abs, expr: "abs('-1.5')", expect: { string: "1.5" } }
  - { name: b2x, expr: "b2x(11000011)", expect: { string: "C3" } }
  - { name: bitand, expr: "bitand('ab','a','b')", expect: { string: "ab" } }
  - { name: bitor, expr: "bitor('ab','a','b')", expect: { string: "ab" } }
  - { name: bitxor, expr: "bitxor('ab','')", expect: { string: "ab" } }
  - { name: c2d, expr: "c2d('0102'x)", expect: { string: "258" } }
  - { name: c2x, expr: "c2x('c3'x)", expect: { string: "C3" } }
  - { name: center, expr: "center('ab',5,'.')", expect: { string: ".ab.." } }
  - { name: centre, expr: "centre('ab',5,'.')", expect: { string: ".ab.." } }
  - { name: changestr, expr: "changestr('a','banana','o')", settings: { profile: ansi }, expect: { string: "bonono" } }
  - { name: compare, expr: "compare('ab..c','ab','.')", expect: { string: "5" } }
  - { name: copies, expr: "copies('ab',2)", expect: { string: "abab" } }
  - { name: countstr, expr: "countstr('a','banana')", settings: { profile: ansi }, expect: { string: "3" } }
  - { name: d2c, expr: "d2c(258) == '0102'x", expect: { string: "1" } }
  - { name: d2x, expr: "d2x(129,4)", expect: { string: "0081" } }
  - { name: datatype, expr: "datatype(12,'W')", expect: { string: "1" } }
  - { name: date, expr: "date('N',20010305,'S')", expect: { string: "5 Mar 2001" } }
  - { name: delstr, expr: "delstr('abcdef',2,3)", expect: { string: "aef" } }
  - { name: delword, expr: "delword('a b c d',2,2)", expect: { string: "a d" } }
  - { name: digits, expr: "digits()", expect: { string: "9" } }
  - { name: find, expr: "find('a b c','b c')", settings: { profile: ibm }, expect: { string: "2" } }
  - { name: form, expr: "form()", expect: { string: "SCIENTIFIC" } }
  - { name: format, expr: "format(123.456,2,1,3,0)", expect: { string: " 1.2E+002" } }
  - { name: fuzz, expr: "fuzz()", expect: { string: "0" } }
  - { name: index, expr: "index('banana','an',3)", settings: { profile: ibm }, expect: { string: "4" } }
  - { name: insert, expr: "insert('z','abc',1,3,'.')", expect: { string: "az..bc" } }
  - { name: justify, expr: "justify('a b',5,'.')", settings: { profile: ibm }, expect: { string: "a...b" } }
  - { name: lastpos, expr: "lastpos('a','banana',5)", expect: { string: "4" } }
  - { name: left, expr: "left('ab',3,'.')", expect: { string: "ab." } }
  - { name: max, expr: "max(1,3,2)", expect: { string: "3" } }
  - { name: min, expr: "min(3,1,2)", expect: { string: "1" } }
  - { name: overlay, expr: "overlay('z','abcde',2,3,'.')", expect: { string: "az..e" } }
  - { name: pos, expr: "pos('a','banana',3)", expect: { string: "4" } }
  - { name: reverse, expr: "reverse('abc')", expect: { string: "cba" } }
  - { name: right, expr: "right('ab',3,'.')", expect: { string: ".ab" } }
  - { name: sign, expr: "sign('-2')", expect: { string: "-1" } }
  - { name: space, expr: "space('a b',2,'.')", expect: { string: "a..b" } }
  - { name: strip, expr: "strip('.a.','L','.')", expect: { string: "a." } }
  - { name: subword, expr: "subword('a b c d',2,2)", expect: { string: "b c" } }
  - { name: translate, expr: "translate('abc',1,'ab','.')", expect: { string: "1.c" } }
  - { name: trunc, expr: "trunc(1.29,1)", expect: { string: "1.2" } }
  - { name: verify, expr: "verify('banana','a','M',3)", expect: { string: "4" } }
  - { name: word, expr: "word('a bc',2)", expect: { string: "bc" } }
  - { name: wordindex, expr: "wordindex('a bc',2)", expect: { string: "3" } }
  - { name: wordlength, expr: "wordlength('a bcd',2)", expect: { string: "3" } }
  - { name: wordpos, expr: "wordpos('a','a b a',2)", expect: { string: "3" } }
  - { name: words, expr: "words('a bc')", expect: { string: "2" } }
  - { name: x2b, expr: "x2b('C3')", expect: { string: "11000011" } }
  - { name: x2c, expr: "x2c('c3') == 'C3'x", expect: { string: "1" } }
  - { name: x2d, expr: "x2d(81,2)", expect: { string: "-127" } }
  - { name: xrange, expr: "xrange('a','c')", expect: { string: "abc" } }
  - name: one-capital
    expr: "Date('N',20010305,'S') Reverse('abc') wordPos('c','a c')"
    expect: { string: "5 Mar 2001 cba 2" }
  - name: in-quotes
    expr: "'DATE'('N',20010305,'S') \"REVERSE\"('abc') 'C2X'('c3'x)"
    expect: { string: "5 Mar 2001 cba C3" }
  - name: in-hexadecimal
    expr: "'52455645525345'x('abc') '43 32 58'X('c3'x)"
    settings: { charset: latin1 }
    expect: { string: "cba C3" }
