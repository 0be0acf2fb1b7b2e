dialect: rexx
rule: >-
  The functions on numbers work to NUMERIC DIGITS, across the ends of a machine's integers and of
  a double's whole numbers.
level: companion
source: IBM REXX/VM Reference, Functions, general notes
settings: { library: full, digits: 25 }
cases:
  - { name: abs-at-31-bits, expr: "ABS('-2147483648') ABS('-2147483649')", expect: { string: "2147483648 2147483649" } }
  - { name: abs-at-32-bits, expr: "ABS('-4294967296') ABS('-4294967297')", expect: { string: "4294967296 4294967297" } }
  - name: abs-at-53-bits
    expr: "ABS('-9007199254740992') ABS('-9007199254740993')"
    expect: { string: "9007199254740992 9007199254740993" }
  - name: abs-at-63-bits
    expr: "ABS('-9223372036854775808') ABS('-9223372036854775809')"
    expect: { string: "9223372036854775808 9223372036854775809" }
  - name: abs-at-64-bits
    expr: "ABS('-18446744073709551616') ABS('-18446744073709551617')"
    expect: { string: "18446744073709551616 18446744073709551617" }
  - name: c2d-at-31-bits
    expr: "C2D('80000001'x) C2D('FFFFFFFFFF80000000'x,9)"
    expect: { string: "2147483649 -2147483648" }
  - name: c2d-at-32-bits
    expr: "C2D('100000001'x) C2D('FFFFFFFFFF00000000'x,9)"
    expect: { string: "4294967297 -4294967296" }
  - name: c2d-at-53-bits
    expr: "C2D('20000000000001'x) C2D('FFFFE0000000000000'x,9)"
    expect: { string: "9007199254740993 -9007199254740992" }
  - name: c2d-at-63-bits
    expr: "C2D('8000000000000001'x) C2D('FF8000000000000000'x,9)"
    expect: { string: "9223372036854775809 -9223372036854775808" }
  - name: c2d-at-64-bits
    expr: "C2D('10000000000000001'x) C2D('FF0000000000000000'x,9)"
    expect: { string: "18446744073709551617 -18446744073709551616" }
  - name: d2c-at-31-bits
    expr: "C2X(D2C(2147483649)) C2X(D2C('-2147483648',9))"
    expect: { string: "80000001 FFFFFFFFFF80000000" }
  - name: d2c-at-32-bits
    expr: "C2X(D2C(4294967297)) C2X(D2C('-4294967296',9))"
    expect: { string: "0100000001 FFFFFFFFFF00000000" }
  - name: d2c-at-53-bits
    expr: "C2X(D2C(9007199254740993)) C2X(D2C('-9007199254740992',9))"
    expect: { string: "20000000000001 FFFFE0000000000000" }
  - name: d2c-at-63-bits
    expr: "C2X(D2C(9223372036854775809)) C2X(D2C('-9223372036854775808',9))"
    expect: { string: "8000000000000001 FF8000000000000000" }
  - name: d2c-at-64-bits
    expr: "C2X(D2C(18446744073709551617)) C2X(D2C('-18446744073709551616',9))"
    expect: { string: "010000000000000001 FF0000000000000000" }
  - name: d2x-at-31-bits
    expr: "D2X(2147483647) D2X(2147483648) D2X('-2147483649',18)"
    expect: { string: "7FFFFFFF 80000000 FFFFFFFFFF7FFFFFFF" }
  - name: d2x-at-32-bits
    expr: "D2X(4294967295) D2X(4294967296) D2X('-4294967297',18)"
    expect: { string: "FFFFFFFF 100000000 FFFFFFFFFEFFFFFFFF" }
  - name: d2x-at-53-bits
    expr: "D2X(9007199254740991) D2X(9007199254740992) D2X('-9007199254740993',18)"
    expect: { string: "1FFFFFFFFFFFFF 20000000000000 FFFFDFFFFFFFFFFFFF" }
  - name: d2x-at-63-bits
    expr: "D2X(9223372036854775807) D2X(9223372036854775808) D2X('-9223372036854775809',18)"
    expect: { string: "7FFFFFFFFFFFFFFF 8000000000000000 FF7FFFFFFFFFFFFFFF" }
  - name: d2x-at-64-bits
    expr: "D2X(18446744073709551615) D2X(18446744073709551616) D2X('-18446744073709551617',18)"
    expect: { string: "FFFFFFFFFFFFFFFF 10000000000000000 FEFFFFFFFFFFFFFFFF" }
  - name: datatype-at-31-bits
    expr: "DATATYPE(2147483648,'W') DATATYPE('-2147483649','W') DATATYPE(2147483648.5,'W')"
    expect: { string: "1 1 0" }
  - name: datatype-at-32-bits
    expr: "DATATYPE(4294967296,'W') DATATYPE('-4294967297','W') DATATYPE(4294967296.5,'W')"
    expect: { string: "1 1 0" }
  - name: datatype-at-53-bits
    expr: "DATATYPE(9007199254740992,'W') DATATYPE('-9007199254740993','W') DATATYPE(9007199254740992.5,'W')"
    expect: { string: "1 1 0" }
  - name: datatype-at-63-bits
    expr: "DATATYPE(9223372036854775808,'W') DATATYPE('-9223372036854775809','W') DATATYPE(9223372036854775808.5,'W')"
    expect: { string: "1 1 0" }
  - name: datatype-at-64-bits
    expr: "DATATYPE(18446744073709551616,'W') DATATYPE('-18446744073709551617','W') DATATYPE(18446744073709551616.5,'W')"
    expect: { string: "1 1 0" }
  - name: format-at-31-bits
    expr: "FORMAT(2147483648.5,,0) FORMAT('-2147483649',,1)"
    expect: { string: "2147483649 -2147483649.0" }
  - name: format-at-32-bits
    expr: "FORMAT(4294967296.5,,0) FORMAT('-4294967297',,1)"
    expect: { string: "4294967297 -4294967297.0" }
  - name: format-at-53-bits
    expr: "FORMAT(9007199254740992.5,,0) FORMAT('-9007199254740993',,1)"
    expect: { string: "9007199254740993 -9007199254740993.0" }
  - name: format-at-63-bits
    expr: "FORMAT(9223372036854775808.5,,0) FORMAT('-9223372036854775809',,1)"
    expect: { string: "9223372036854775809 -9223372036854775809.0" }
  - name: format-at-64-bits
    expr: "FORMAT(18446744073709551616.5,,0) FORMAT('-18446744073709551617',,1)"
    expect: { string: "18446744073709551617 -18446744073709551617.0" }
  - name: max-at-31-bits
    expr: "MAX(2147483648,2147483649,1) MAX('-2147483649',-1)"
    expect: { string: "2147483649 -1" }
  - name: max-at-32-bits
    expr: "MAX(4294967296,4294967297,1) MAX('-4294967297',-1)"
    expect: { string: "4294967297 -1" }
  - name: max-at-53-bits
    expr: "MAX(9007199254740992,9007199254740993,1) MAX('-9007199254740993',-1)"
    expect: { string: "9007199254740993 -1" }
  - name: max-at-63-bits
    expr: "MAX(9223372036854775808,9223372036854775809,1) MAX('-9223372036854775809',-1)"
    expect: { string: "9223372036854775809 -1" }
  - name: max-at-64-bits
    expr: "MAX(18446744073709551616,18446744073709551617,1) MAX('-18446744073709551617',-1)"
    expect: { string: "18446744073709551617 -1" }
  - { name: min-at-31-bits, expr: "MIN(2147483649,2147483648) MIN(2147483648,1)", expect: { string: "2147483648 1" } }
  - { name: min-at-32-bits, expr: "MIN(4294967297,4294967296) MIN(4294967296,1)", expect: { string: "4294967296 1" } }
  - name: min-at-53-bits
    expr: "MIN(9007199254740993,9007199254740992) MIN(9007199254740992,1)"
    expect: { string: "9007199254740992 1" }
  - name: min-at-63-bits
    expr: "MIN(9223372036854775809,9223372036854775808) MIN(9223372036854775808,1)"
    expect: { string: "9223372036854775808 1" }
  - name: min-at-64-bits
    expr: "MIN(18446744073709551617,18446744073709551616) MIN(18446744073709551616,1)"
    expect: { string: "18446744073709551616 1" }
  - name: sign-at-31-bits
    expr: "SIGN(2147483648) SIGN('-2147483648') SIGN('-2147483649')"
    expect: { string: "1 -1 -1" }
  - name: sign-at-32-bits
    expr: "SIGN(4294967296) SIGN('-4294967296') SIGN('-4294967297')"
    expect: { string: "1 -1 -1" }
  - name: sign-at-53-bits
    expr: "SIGN(9007199254740992) SIGN('-9007199254740992') SIGN('-9007199254740993')"
    expect: { string: "1 -1 -1" }
  - name: sign-at-63-bits
    expr: "SIGN(9223372036854775808) SIGN('-9223372036854775808') SIGN('-9223372036854775809')"
    expect: { string: "1 -1 -1" }
  - name: sign-at-64-bits
    expr: "SIGN(18446744073709551616) SIGN('-18446744073709551616') SIGN('-18446744073709551617')"
    expect: { string: "1 -1 -1" }
  - name: trunc-at-31-bits
    expr: "TRUNC(2147483649.75) TRUNC('-2147483648',1)"
    expect: { string: "2147483649 -2147483648.0" }
  - name: trunc-at-32-bits
    expr: "TRUNC(4294967297.75) TRUNC('-4294967296',1)"
    expect: { string: "4294967297 -4294967296.0" }
  - name: trunc-at-53-bits
    expr: "TRUNC(9007199254740993.75) TRUNC('-9007199254740992',1)"
    expect: { string: "9007199254740993 -9007199254740992.0" }
  - name: trunc-at-63-bits
    expr: "TRUNC(9223372036854775809.75) TRUNC('-9223372036854775808',1)"
    expect: { string: "9223372036854775809 -9223372036854775808.0" }
  - name: trunc-at-64-bits
    expr: "TRUNC(18446744073709551617.75) TRUNC('-18446744073709551616',1)"
    expect: { string: "18446744073709551617 -18446744073709551616.0" }
  - name: x2d-at-31-bits
    expr: "X2D('80000001') X2D('FFFFFFFFFF7FFFFFFF',18)"
    expect: { string: "2147483649 -2147483649" }
  - name: x2d-at-32-bits
    expr: "X2D('100000001') X2D('FFFFFFFFFEFFFFFFFF',18)"
    expect: { string: "4294967297 -4294967297" }
  - name: x2d-at-53-bits
    expr: "X2D('20000000000001') X2D('FFFFDFFFFFFFFFFFFF',18)"
    expect: { string: "9007199254740993 -9007199254740993" }
  - name: x2d-at-63-bits
    expr: "X2D('8000000000000001') X2D('FF7FFFFFFFFFFFFFFF',18)"
    expect: { string: "9223372036854775809 -9223372036854775809" }
  - name: x2d-at-64-bits
    expr: "X2D('10000000000000001') X2D('FEFFFFFFFFFFFFFFFF',18)"
    expect: { string: "18446744073709551617 -18446744073709551617" }
