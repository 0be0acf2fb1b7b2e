dialect: rexx
rule: >-
  A position or length far past a short string does not wrap round at 8 or 16 bits, or overflow
  when it is added to another.
level: companion
source: IBM REXX/VM Reference, Functions, general notes
settings: { library: full }
cases:
  - name: abbrev
    expr: "ABBREV('ac','a',257) ABBREV('ac','a',65537) ABBREV('ac','a',999999999)"
    expect: { string: "0 0 0" }
  - { name: c2d, expr: "C2D('FF'x,257) C2D('FF'x,65537)", expect: { string: "255 255" } }
  - name: delstr-start
    expr: "DELSTR('ac',257,257) DELSTR('ac',65537,65537) DELSTR('ac',999999999,999999999)"
    expect: { string: "ac ac ac" }
  - name: delstr-length
    expr: "DELSTR('acd',2,257) DELSTR('acd',2,65537) DELSTR('acd',2,999999999)"
    expect: { string: "a a a" }
  - { name: delword-start, expr: "DELWORD('a',257) DELWORD('a',65537)", expect: { string: "a a" } }
  - name: delword-length
    expr: "LENGTH(DELWORD('a c d',2,257)) LENGTH(DELWORD('a c d',2,65537))"
    expect: { string: "2 2" }
  - name: format-trigger
    expr: "FORMAT(123,,,,257) FORMAT(123,,,,65537) FORMAT(123,,,,999999999)"
    expect: { string: "123 123 123" }
  - name: index
    expr: "INDEX('ac','a',257) INDEX('ac','a',65537) INDEX('ac','a',999999999)"
    settings: { profile: ibm }
    expect: { string: "0 0 0" }
  - name: lastpos
    expr: "LASTPOS('c','ac',257) LASTPOS('c','ac',65537) LASTPOS('c','ac',999999999)"
    expect: { string: "2 2 2" }
  - { name: pos, expr: "POS('a','ac',257) POS('a','ac',65537) POS('a','ac',999999999)", expect: { string: "0 0 0" } }
  - { name: subword-start, expr: "LENGTH(SUBWORD('a c',257)) LENGTH(SUBWORD('a c',65537))", expect: { string: "0 0" } }
  - { name: subword-length, expr: "SUBWORD('a c',1,257) SUBWORD('a c',1,65537)", expect: { string: "a c a c" } }
  - name: verify
    expr: "VERIFY('ac','z',,257) VERIFY('ac','z',,65537) VERIFY('ac','z',,999999999)"
    expect: { string: "0 0 0" }
  - { name: word, expr: "LENGTH(WORD('a c',257)) LENGTH(WORD('a c',65537))", expect: { string: "0 0" } }
  - { name: wordindex, expr: "WORDINDEX('a c',257) WORDINDEX('a c',65537)", expect: { string: "0 0" } }
  - { name: wordlength, expr: "WORDLENGTH('a c',257) WORDLENGTH('a c',65537)", expect: { string: "0 0" } }
  - { name: wordpos, expr: "WORDPOS('a','a c',257) WORDPOS('a','a c',65537)", expect: { string: "0 0" } }
  - { name: x2d, expr: "X2D('F',257) X2D('F',65537)", expect: { string: "15 15" } }
