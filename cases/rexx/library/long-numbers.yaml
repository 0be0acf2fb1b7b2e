dialect: rexx
rule: >-
  A number may be longer, larger or smaller than a double or the usual buffers hold, going into a
  function or coming out.
level: companion
source: IBM REXX/VM Reference, Functions, general notes
settings: { library: full }
cases:
  - { name: format-1e20, expr: "FORMAT('1E20',,,0) == LEFT(1,21,0)", expect: { string: "1" } }
  - { name: format-1e40, expr: "FORMAT('1E40',,,0) == LEFT(1,41,0)", expect: { string: "1" } }
  - { name: format-1e90, expr: "FORMAT('1E90',,,0) == LEFT(1,91,0)", expect: { string: "1" } }
  - { name: format-1e309, expr: "FORMAT('1E309',,,0) == LEFT(1,310,0)", expect: { string: "1" } }
  - { name: format-1e5000, expr: "FORMAT('1E5000',,,0) == LEFT(1,5001,0)", expect: { string: "1" } }
  - { name: format-large-with-decimals, expr: "LENGTH(FORMAT('-1.5E300',,2,0))", expect: { string: "305" } }
  - { name: format-1e-40, expr: "FORMAT('1E-40',,,0) == LEFT('0.',41,0)1", expect: { string: "1" } }
  - { name: format-1e-90, expr: "FORMAT('1E-90',,,0) == LEFT('0.',91,0)1", expect: { string: "1" } }
  - { name: format-1e-325, expr: "FORMAT('1E-325',,,0) == LEFT('0.',326,0)1", expect: { string: "1" } }
  - { name: format-wide-before, expr: "FORMAT(-1.5,300) == RIGHT(-1.5,302)", expect: { string: "1" } }
  - name: format-long-after-with-exponent
    expr: "FORMAT('1.5E20',,300) == LEFT(1.5,302,0)'E+20'"
    expect: { string: "1" }
  - { name: format-nine-digit-exponent, expr: "FORMAT('1.25E999999999',,1,9)", expect: { string: "1.3E+999999999" } }
  - name: format-long-number
    expr: "FORMAT(COPIES(9,298)'.5',,0) == LEFT(1,299,0)"
    settings: { digits: 300 }
    expect: { string: "1" }
  - { name: trunc-1e20, expr: "TRUNC('1E20',1) == LEFT(1,21,0)'.0'", expect: { string: "1" } }
  - { name: trunc-1e90, expr: "TRUNC('1E90',1) == LEFT(1,91,0)'.0'", expect: { string: "1" } }
  - { name: trunc-1e309, expr: "TRUNC('1E309',1) == LEFT(1,310,0)'.0'", expect: { string: "1" } }
  - { name: trunc-tiny, expr: "TRUNC('1E-90') TRUNC('1E-325')", expect: { string: "0 0" } }
  - { name: format-tiny-rounds-to-zero, expr: "FORMAT('1E-90',,2,0)", expect: { string: "0.00" } }
  - { name: trunc-tiny-in-full, expr: "TRUNC('1E-90',90) == LEFT('0.',91,0)1", expect: { string: "1" } }
  - name: trunc-long-number
    expr: "TRUNC(COPIES(9,298)'.9') == COPIES(9,298)"
    settings: { digits: 300 }
    expect: { string: "1" }
  - { name: abs-past-a-double, expr: "ABS('-1E309') ABS('-1E-325')", expect: { string: "1E+309 1E-325" } }
  - name: abs-long-number
    expr: "ABS('-'COPIES(7,300)) == COPIES(7,300)"
    settings: { digits: 300 }
    expect: { string: "1" }
  - name: sign-past-a-double
    expr: "SIGN('1E-325') SIGN('-1E-999999999') SIGN('-1E309') SIGN('0E309')"
    expect: { string: "1 -1 -1 0" }
  - { name: max-past-a-double, expr: "MAX('1E309','2E309') MAX(0,'1E-325')", expect: { string: "2E+309 1E-325" } }
  - { name: min-past-a-double, expr: "MIN('2E309','1E309') MIN(0,'-1E-325')", expect: { string: "1E+309 -1E-325" } }
  - name: max-by-the-last-digit
    expr: "RIGHT(MAX(COPIES(7,299)1,COPIES(7,299)2),2)"
    settings: { digits: 300 }
    expect: { string: "72" }
  - name: min-by-the-last-digit
    expr: "RIGHT(MIN(COPIES(7,299)2,COPIES(7,299)1),2)"
    settings: { digits: 300 }
    expect: { string: "71" }
  - name: datatype-past-a-double
    expr: "DATATYPE('1E309') DATATYPE('1E-325','W') DATATYPE(COPIES(7,1025))"
    expect: { string: "NUM 0 NUM" }
  - name: leading-zeros
    expr: "ABS(RIGHT(7,1025,0)) D2X(RIGHT(10,1025,0)) LEFT('abc',RIGHT(2,1025,0))"
    expect: { string: "7 A ab" }
  - { name: trailing-blanks, expr: "SIGN(LEFT(7,1025)) LEFT('abc',CENTER(2,1025))", expect: { string: "1 ab" } }
  - name: d2x-of-128-bits
    expr: "D2X(340282366920938463463374607431768211457)"
    settings: { digits: 40 }
    expect: { string: "100000000000000000000000000000001" }
  - name: x2d-of-128-bits
    expr: "X2D(COPIES('F',32)) X2D(LEFT(8,32,0),32)"
    settings: { digits: 40 }
    expect: { string: "340282366920938463463374607431768211455 -170141183460469231731687303715884105728" }
