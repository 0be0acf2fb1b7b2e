dialect: rexx
rule: >-
  D2C(whole, n) gives the characters that encode the number, with no leading '00'x, or with n
  the last n of the two's complement.
level: companion
source: IBM REXX/VM Reference, Functions, D2C
note: No page gives D2C(0). The project mvslovers/rexx370 reports that z/OS gives one character.
settings: { library: full }
cases:
  - name: example-1
    expr: "D2C(9) == '09'x"
    expect: { string: "1" }
  - name: example-2
    expr: "D2C(129)"
    settings: { charset: ebcdic }
    expect: { string: "a" }
  - name: example-3
    expr: "D2C(129,1)"
    settings: { charset: ebcdic }
    expect: { string: "a" }
  - name: example-4
    expr: "C2X(D2C(129,2))"
    expect: { string: "0081" }
  - name: example-5
    expr: "C2X(D2C(257,1))"
    expect: { string: "01" }
  - name: example-6
    expr: "D2C(-127,1)"
    settings: { charset: ebcdic }
    expect: { string: "a" }
  - name: example-7
    expr: "C2X(D2C(-127,2))"
    expect: { string: "FF81" }
  - name: example-8
    expr: "C2X(D2C(-1,4))"
    expect: { string: "FFFFFFFF" }
  - name: example-9
    expr: "D2C(12,0)"
    expect: { string: "" }
  - name: latin1
    expr: "D2C(97) D2C(233)"
    settings: { charset: latin1 }
    expect: { string: "a é" }
  - name: largest-of-one-byte
    expr: "C2X(D2C(255))"
    expect: { string: "FF" }
  - name: two-bytes
    expr: "C2X(D2C(256))"
    expect: { string: "0100" }
  - name: zero-with-length
    expr: "C2X(D2C(0,2))"
    expect: { string: "0000" }
  - name: zero-needs-one-character
    expr: "C2X(D2C(0))"
    settings: { profile: ibm }
    expect: { string: "00" }
  - name: zero-under-ansi
    expr: "C2X(D2C(0))"
    own_level: unspecified
    settings: { profile: ansi }
    expect: { string: "00" }
  - name: negative-with-low-first-byte
    expr: "C2X(D2C(-255,2))"
    expect: { string: "FF01" }
  - name: negative-power-of-256
    expr: "C2X(D2C(-256,3))"
    expect: { string: "FFFF00" }
  - name: negative-is-cut
    expr: "C2X(D2C(-257,1))"
    expect: { string: "FF" }
  - name: extended-past-64-bits
    expr: "C2X(D2C(-2,9))"
    expect: { string: "FFFFFFFFFFFFFFFFFE" }
  - name: zero-fraction
    expr: "C2X(D2C('16.0'))"
    expect: { string: "10" }
  - name: exponent
    expr: "C2X(D2C('1E3'))"
    expect: { string: "03E8" }
  - name: at-31-bits
    expr: "C2X(D2C(2147483648))"
    settings: { digits: 10 }
    expect: { string: "80000000" }
  - name: least-of-32-bits
    expr: "C2X(D2C('-2147483648',5))"
    settings: { digits: 10 }
    expect: { string: "FF80000000" }
  - name: at-32-bits
    expr: "C2X(D2C(4294967296))"
    settings: { digits: 10 }
    expect: { string: "0100000000" }
  - name: at-63-bits
    expr: "C2X(D2C(9223372036854775808))"
    settings: { digits: 19 }
    expect: { string: "8000000000000000" }
  - name: past-64-bits
    expr: "C2X(D2C(18446744073709551617))"
    settings: { digits: 20 }
    expect: { string: "010000000000000001" }
  - name: variables-read-again
    expr: "C2X(D2C(V,N+1)) V N"
    vars: { V: { string: "-10" }, N: { string: "1" } }
    expect: { string: "FFF6 -10 1" }
  - name: negative-needs-a-length
    expr: "D2C(-1)"
    expect: { error: argument }
  - name: fraction
    expr: "D2C(65.5)"
    expect: { error: argument }
  - name: not-a-number
    expr: "D2C('a')"
    expect: { error: argument }
  - name: negative-length
    expr: "D2C(1,-1)"
    expect: { error: argument }
  - name: no-argument
    expr: "D2C()"
    expect: { error: argument }
  - name: three-arguments
    expr: "D2C(1,1,1)"
    expect: { error: argument }
