dialect: rexx
rule: FORMAT chooses plain or exponential form before it rounds to after decimals.
level: companion
source: ANSI X3.274 draft, 9.4.2
note: >-
  IBM does not say. The draft's code gives 100, but Regina, ooRexx and CRX, which was built from
  that code, give an exponent. So neither profile enforces the carry.
settings: { library: full }
cases:
  - name: no-carry
    expr: "FORMAT(99.4,,0,,2)"
    expect: { string: "99" }
  - name: ansi
    expr: "FORMAT(99.9,,0,,2)"
    own_level: unspecified
    settings: { profile: ansi }
    expect: { string: "100" }
  - name: ibm
    expr: "FORMAT(99.9,,0,,2)"
    own_level: unspecified
    settings: { profile: ibm }
    expect: { string: "100" }
  - name: with-decimals
    expr: "FORMAT(99.999,,2,,2)"
    own_level: unspecified
    expect: { string: "100.00" }
  - name: past-digits
    expr: "FORMAT(999999999.96,,1,,9)"
    own_level: unspecified
    settings: { digits: 11 }
    expect: { string: "1000000000.0" }
