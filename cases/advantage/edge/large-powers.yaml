dialect: advantage
rule: A power and its exponent do not wrap at the limits of machine integers.
level: required
source: Advantage, Expression Engine Operators, Numeric Operators
note: >-
  The manual has fields of 64-bit integers, of doubles and of 32 digits. Every operand and result
  here is exact in a double.
cases:
  - name: 2-to-15
    expr: '2 ^ 15'
    expect: { number: 32768 }
  - name: 2-to-31
    expr: '2 ^ 31'
    expect: { number: 2147483648 }
  - name: 2-to-32
    expr: '2 ^ 32'
    expect: { number: 4294967296 }
  - name: 2-to-53
    expr: '2 ^ 53'
    expect: { number: 9007199254740992 }
  - name: 2-to-63
    expr: '2 ^ 63'
    expect: { number: 9223372036854775808 }
  - name: 2-to-64
    expr: '2 ^ 64'
    expect: { number: 18446744073709551616 }
  - name: 2-to-100
    expr: '2 ^ 100'
    expect: { number: 1267650600228229401496703205376 }
  - name: minus-2-to-31
    expr: '(-2) ^ 31'
    expect: { number: -2147483648 }
  - name: minus-2-to-63
    expr: '(-2) ^ 63'
    expect: { number: -9223372036854775808 }
  - name: minus-2-to-64
    expr: '(-2) ^ 64'
    expect: { number: 18446744073709551616 }
  - name: 3-past-31-bits
    expr: '3 ^ 20'
    expect: { number: 3486784401 }
  - name: 3-just-below-53-bits
    expr: '3 ^ 33'
    expect: { number: 5559060566555523 }
  - name: 10-past-31-bits
    expr: '10 ^ 10'
    expect: { number: 10000000000 }
  - name: 10-past-63-bits
    expr: '10 ^ 19'
    expect: { number: 10000000000000000000 }
  - name: 10-past-64-bits
    expr: '10 ^ 20'
    expect: { number: 100000000000000000000 }
  - name: square-past-64-bits
    expr: '4294967296 ^ 2'
    expect: { number: 18446744073709551616 }
  - name: 2-to-minus-32
    expr: '2 ^ (-32)'
    expect: { number: 2.3283064365386963e-10 }
  - name: stars-past-32-bits
    expr: '2 ** 32'
    expect: { number: 4294967296 }
  - name: stars-past-64-bits
    expr: '2 ** 64'
    expect: { number: 18446744073709551616 }
  - name: one-to-2-to-15
    expr: '1 ^ 32768'
    settings: { profile: manual }
    expect: { number: 1 }
  - name: one-to-2-to-31
    expr: '1 ^ 2147483648'
    settings: { profile: manual }
    expect: { number: 1 }
  - name: zero-to-2-to-16
    expr: '0 ^ 65536'
    expect: { number: 0 }
  - name: zero-to-2-to-31
    expr: '0 ^ 2147483648'
    expect: { number: 0 }
  - name: zero-to-2-to-32
    expr: '0 ^ 4294967296'
    expect: { number: 0 }
  - name: zero-to-2-to-64
    expr: '0 ^ 18446744073709551616'
    expect: { number: 0 }
  - name: minus-one-to-odd-below-31-bits
    expr: '(-1) ^ 2147483647'
    settings: { profile: manual }
    expect: { number: -1 }
  - name: minus-one-to-2-to-31
    expr: '(-1) ^ 2147483648'
    settings: { profile: manual }
    expect: { number: 1 }
  - name: minus-one-to-odd-past-32-bits
    expr: '(-1) ^ 4294967297'
    settings: { profile: manual }
    expect: { number: -1 }
  - name: minus-one-to-2-to-63
    expr: '(-1) ^ 9223372036854775808'
    settings: { profile: manual }
    expect: { number: 1 }
