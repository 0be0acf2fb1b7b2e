dialect: rexx
rule: Each kind of term abuts each other kind, wherever the two stay two tokens.
level: companion
source: IBM REXX/VM Reference, Tokens; Operators, String Concatenation
settings: { charset: latin1 }
cases:
  - { name: string-then-string, expr: "'a'\"d\"", expect: { string: "ad" } }
  - { name: string-then-empty-hex, expr: "'a'\"\"x", expect: { string: "a" } }
  - { name: string-then-hex, expr: "'a'\"43\"x", expect: { string: "aC" } }
  - { name: string-then-zero-hex, expr: "'a'\"0043\"x", expect: { string: "a\u0000C" } }
  - { name: string-then-binary, expr: "'a'\"01000011\"b", expect: { string: "aC" } }
  - { name: string-then-zero-binary, expr: "'a'\"0\"b", expect: { string: "a\u0000" } }
  - { name: string-then-number, expr: "'a'8", expect: { string: "a8" } }
  - { name: string-then-variable, expr: "'a'P", vars: { P: { string: "v" } }, expect: { string: "av" } }
  - { name: string-then-call, expr: "'a'SUBSTR('ac',2)", expect: { string: "ac" } }
  - { name: hex-then-string, expr: "'41'x\"d\"", expect: { string: "Ad" } }
  - { name: hex-then-empty-hex, expr: "'41'x\"\"x", expect: { string: "A" } }
  - { name: hex-then-hex, expr: "'41'x\"43\"x", expect: { string: "AC" } }
  - { name: hex-then-zero-hex, expr: "'41'x\"0043\"x", expect: { string: "A\u0000C" } }
  - { name: hex-then-binary, expr: "'41'x\"01000011\"b", expect: { string: "AC" } }
  - { name: hex-then-zero-binary, expr: "'41'x\"0\"b", expect: { string: "A\u0000" } }
  - { name: binary-then-string, expr: "'01000001'b\"d\"", expect: { string: "Ad" } }
  - { name: binary-then-empty-hex, expr: "'01000001'b\"\"x", expect: { string: "A" } }
  - { name: binary-then-hex, expr: "'01000001'b\"43\"x", expect: { string: "AC" } }
  - { name: binary-then-zero-hex, expr: "'01000001'b\"0043\"x", expect: { string: "A\u0000C" } }
  - { name: binary-then-binary, expr: "'01000001'b\"01000011\"b", expect: { string: "AC" } }
  - { name: binary-then-zero-binary, expr: "'01000001'b\"0\"b", expect: { string: "A\u0000" } }
  - { name: number-then-string, expr: "7\"d\"", expect: { string: "7d" } }
  - { name: number-then-empty-hex, expr: "7\"\"x", expect: { string: "7" } }
  - { name: number-then-hex, expr: "7\"43\"x", expect: { string: "7C" } }
  - { name: number-then-zero-hex, expr: "7\"0043\"x", expect: { string: "7\u0000C" } }
  - { name: number-then-binary, expr: "7\"01000011\"b", expect: { string: "7C" } }
  - { name: number-then-zero-binary, expr: "7\"0\"b", expect: { string: "7\u0000" } }
  - { name: exponent-then-string, expr: "1E+2\"d\"", expect: { string: "1E+2d" } }
  - { name: exponent-then-empty-hex, expr: "1E+2\"\"x", expect: { string: "1E+2" } }
  - { name: exponent-then-hex, expr: "1E+2\"43\"x", expect: { string: "1E+2C" } }
  - { name: exponent-then-zero-hex, expr: "1E+2\"0043\"x", expect: { string: "1E+2\u0000C" } }
  - { name: exponent-then-binary, expr: "1E+2\"01000011\"b", expect: { string: "1E+2C" } }
  - { name: exponent-then-zero-binary, expr: "1E+2\"0\"b", expect: { string: "1E+2\u0000" } }
  - { name: variable-then-string, expr: "P\"d\"", vars: { P: { string: "v" } }, expect: { string: "vd" } }
  - { name: variable-then-empty-hex, expr: "P\"\"x", vars: { P: { string: "v" } }, expect: { string: "v" } }
  - { name: variable-then-hex, expr: "P\"43\"x", vars: { P: { string: "v" } }, expect: { string: "vC" } }
  - { name: variable-then-zero-hex, expr: "P\"0043\"x", vars: { P: { string: "v" } }, expect: { string: "v\u0000C" } }
  - { name: variable-then-binary, expr: "P\"01000011\"b", vars: { P: { string: "v" } }, expect: { string: "vC" } }
  - { name: variable-then-zero-binary, expr: "P\"0\"b", vars: { P: { string: "v" } }, expect: { string: "v\u0000" } }
  - { name: compound-then-string, expr: "Q.1\"d\"", vars: { Q.1: { string: "w" } }, expect: { string: "wd" } }
  - { name: compound-then-empty-hex, expr: "Q.1\"\"x", vars: { Q.1: { string: "w" } }, expect: { string: "w" } }
  - { name: compound-then-hex, expr: "Q.1\"43\"x", vars: { Q.1: { string: "w" } }, expect: { string: "wC" } }
  - name: compound-then-zero-hex
    expr: "Q.1\"0043\"x"
    vars: { Q.1: { string: "w" } }
    expect: { string: "w\u0000C" }
  - { name: compound-then-binary, expr: "Q.1\"01000011\"b", vars: { Q.1: { string: "w" } }, expect: { string: "wC" } }
  - name: compound-then-zero-binary
    expr: "Q.1\"0\"b"
    vars: { Q.1: { string: "w" } }
    expect: { string: "w\u0000" }
  - { name: subexpression-then-string, expr: "('a')\"d\"", expect: { string: "ad" } }
  - { name: subexpression-then-empty-hex, expr: "('a')\"\"x", expect: { string: "a" } }
  - { name: subexpression-then-hex, expr: "('a')\"43\"x", expect: { string: "aC" } }
  - { name: subexpression-then-zero-hex, expr: "('a')\"0043\"x", expect: { string: "a\u0000C" } }
  - { name: subexpression-then-binary, expr: "('a')\"01000011\"b", expect: { string: "aC" } }
  - { name: subexpression-then-zero-binary, expr: "('a')\"0\"b", expect: { string: "a\u0000" } }
  - { name: subexpression-then-number, expr: "('a')8", expect: { string: "a8" } }
  - { name: subexpression-then-variable, expr: "('a')P", vars: { P: { string: "v" } }, expect: { string: "av" } }
  - { name: subexpression-then-subexpression, expr: "('a')('c')", expect: { string: "ac" } }
  - { name: subexpression-then-call, expr: "('a')SUBSTR('ac',2)", expect: { string: "ac" } }
  - { name: call-then-string, expr: "SUBSTR('ac',1,1)\"d\"", expect: { string: "ad" } }
  - { name: call-then-empty-hex, expr: "SUBSTR('ac',1,1)\"\"x", expect: { string: "a" } }
  - { name: call-then-hex, expr: "SUBSTR('ac',1,1)\"43\"x", expect: { string: "aC" } }
  - { name: call-then-zero-hex, expr: "SUBSTR('ac',1,1)\"0043\"x", expect: { string: "a\u0000C" } }
  - { name: call-then-binary, expr: "SUBSTR('ac',1,1)\"01000011\"b", expect: { string: "aC" } }
  - { name: call-then-zero-binary, expr: "SUBSTR('ac',1,1)\"0\"b", expect: { string: "a\u0000" } }
  - { name: call-then-number, expr: "SUBSTR('ac',1,1)8", expect: { string: "a8" } }
  - { name: call-then-variable, expr: "SUBSTR('ac',1,1)P", vars: { P: { string: "v" } }, expect: { string: "av" } }
  - { name: call-then-subexpression, expr: "SUBSTR('ac',1,1)('c')", expect: { string: "ac" } }
  - { name: call-then-call, expr: "SUBSTR('ac',1,1)SUBSTR('ac',2)", expect: { string: "ac" } }
