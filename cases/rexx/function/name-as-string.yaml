dialect: rexx
rule: >-
  A hexadecimal or binary string is a literal string, so before a parenthesis it names a function.
level: companion
source: IBM REXX/VM Reference, Tokens; Functions
cases:
  - { name: hexadecimal, expr: "'4C454E475448'x('abcd')", settings: { charset: latin1 }, expect: { string: "4" } }
  - name: hexadecimal-with-blanks
    expr: "\"53 55 42 53 54 52\"X('abcd', 3)"
    settings: { charset: latin1 }
    expect: { string: "cd" }
  - name: binary
    expr: "'01001100 01000101 01001110 01000111 01010100 01001000'b('abcd')"
    settings: { charset: latin1 }
    expect: { string: "4" }
  - { name: double-quotes, expr: "\"LENGTH\"('abcd')", expect: { string: "4" } }
  - name: as-an-argument
    expr: "SUBSTR('abcd', '4C454E475448'x('ab'))"
    settings: { charset: latin1 }
    expect: { string: "bcd" }
  - name: blank-makes-it-a-term
    expr: "'4C454E475448'x ('abcd')"
    settings: { charset: latin1 }
    expect: { string: "LENGTH abcd" }
