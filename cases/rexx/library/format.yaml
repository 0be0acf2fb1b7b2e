dialect: rexx
rule: >-
  FORMAT(number, before, after) gives number + 0 with its integer part padded to before
  characters, and rounded or extended to after decimals.
level: companion
source: IBM REXX/VM Reference, Functions, FORMAT
settings: { library: full }
cases:
  - name: example-1
    expr: "FORMAT('3',4)"
    expect: { string: "   3" }
  - name: example-2
    expr: "FORMAT('1.73',4,0)"
    expect: { string: "   2" }
  - name: example-3
    expr: "FORMAT('1.73',4,3)"
    expect: { string: "   1.730" }
  - name: example-4
    expr: "FORMAT('-.76',4,1)"
    expect: { string: "  -0.8" }
  - name: example-5
    expr: "FORMAT('3.03',4)"
    expect: { string: "   3.03" }
  - name: example-6
    expr: "FORMAT(' - 12.73',,4)"
    expect: { string: "-12.7300" }
  - name: example-7
    expr: "FORMAT(' - 12.73')"
    expect: { string: "-12.73" }
  - name: example-8
    expr: "FORMAT('0.000')"
    expect: { string: "0" }
  - name: alone-keeps-trailing-zeros
    expr: "FORMAT('01.50')"
    expect: { string: "1.50" }
  - name: alone-drops-a-small-exponent
    expr: "FORMAT('1.5E3')"
    expect: { string: "1500" }
  - name: before-keeps-trailing-zeros
    expr: "FORMAT(1.50,2)"
    expect: { string: " 1.50" }
  - name: before-fits-exactly
    expr: "FORMAT(123,3)"
    expect: { string: "123" }
  - name: before-fits-the-sign
    expr: "FORMAT(-123,4)"
    expect: { string: "-123" }
  - name: before-fits-a-leading-zero
    expr: "FORMAT(.5,1)"
    expect: { string: "0.5" }
  - name: before-fits-the-carry
    expr: "FORMAT(99.96,3,1)"
    expect: { string: "100.0" }
  - name: before-ignores-plus-and-zeros
    expr: "FORMAT('+007',1)"
    expect: { string: "7" }
  - name: before-passes-digits
    expr: "FORMAT(1,12)"
    expect: { string: "           1" }
  - name: zero-is-padded
    expr: "FORMAT(0,3,2)"
    expect: { string: "  0.00" }
  - name: zero-has-no-decimals-of-its-own
    expr: "FORMAT('-0.00',2)"
    expect: { string: " 0" }
  - name: integer-gains-decimals
    expr: "FORMAT(100,,2)"
    expect: { string: "100.00" }
  - name: after-as-many-as-it-has
    expr: "FORMAT(1.25,,2)"
    expect: { string: "1.25" }
  - name: after-passes-digits
    expr: "FORMAT(12.5,,20)"
    expect: { string: "12.50000000000000000000" }
  - name: rounds-down
    expr: "FORMAT(1.249,,1)"
    expect: { string: "1.2" }
  - name: half-goes-up
    expr: "FORMAT(2.5,,0)"
    expect: { string: "3" }
  - name: half-goes-away-from-zero
    expr: "FORMAT(-2.5,,0)"
    expect: { string: "-3" }
  - name: negative-rounds-down
    expr: "FORMAT(-2.44,,1)"
    expect: { string: "-2.4" }
  - name: not-binary
    expr: "FORMAT(1.005,,2)"
    expect: { string: "1.01" }
  - name: rounds-once
    expr: "FORMAT(1.4449,,2)"
    expect: { string: "1.44" }
  - name: carry-through-nines
    expr: "FORMAT(9.999,,2)"
    expect: { string: "10.00" }
  - name: negative-carry
    expr: "FORMAT(-99.5,5,0)"
    expect: { string: " -100" }
  - name: carry-into-the-units
    expr: "FORMAT(0.96,,1)"
    expect: { string: "1.0" }
  - name: half-rounds-to-one
    expr: "FORMAT(0.5,,0)"
    expect: { string: "1" }
  - name: below-half-rounds-to-zero
    expr: "FORMAT(0.4,,0)"
    expect: { string: "0" }
  - name: first-digit-rounds-up
    expr: "FORMAT(0.005,,2)"
    expect: { string: "0.01" }
  - name: first-digit-rounds-down
    expr: "FORMAT(0.004,,2)"
    expect: { string: "0.00" }
  - name: first-digit-is-far-down
    expr: "FORMAT(0.0009,,2)"
    expect: { string: "0.00" }
  - name: far-digit-is-no-half
    expr: "FORMAT(0.05,,0)"
    expect: { string: "0" }
  - name: carry-among-leading-zeros
    expr: "FORMAT(0.0996,2,3)"
    expect: { string: " 0.100" }
  - name: small-exponent-is-written-out
    expr: "FORMAT('12E2',5,1)"
    expect: { string: " 1200.0" }
  - name: negative-exponent-is-written-out
    expr: "FORMAT('125E-4',,3)"
    expect: { string: "0.013" }
  - name: past-32-bits
    expr: "FORMAT(4294967295.5,11,0)"
    settings: { digits: 11 }
    expect: { string: " 4294967296" }
  - name: past-53-bits
    expr: "FORMAT(9007199254740993,,1)"
    settings: { digits: 16 }
    expect: { string: "9007199254740993.0" }
  - name: past-64-bits
    expr: "FORMAT('-18446744073709551615.95',,1)"
    settings: { digits: 22 }
    expect: { string: "-18446744073709551616.0" }
  - name: variables-read-again
    expr: "FORMAT(V,N,N-1) V N"
    vars: { V: { string: "7.89" }, N: { string: "2" } }
    expect: { string: " 7.9 7.89 2" }
  - name: computed-number
    expr: "FORMAT(2/3,,2)"
    expect: { string: "0.67" }
  - name: before-too-small
    expr: "FORMAT(123,2)"
    expect: { error: argument }
  - name: no-place-for-the-sign
    expr: "FORMAT(-123,3)"
    expect: { error: argument }
  - name: no-place-for-the-carry
    expr: "FORMAT(99.96,2,1)"
    expect: { error: argument }
  - name: no-place-for-the-sign-of-a-fraction
    expr: "FORMAT(-0.5,1)"
    expect: { error: argument }
  - name: before-zero
    expr: "FORMAT(1,0)"
    expect: { error: argument }
  - name: no-place-for-the-leading-zero
    expr: "FORMAT(0.5,0)"
    expect: { error: argument }
  - name: negative-before
    expr: "FORMAT(1,-1)"
    expect: { error: argument }
  - name: negative-after
    expr: "FORMAT(1,,-1)"
    expect: { error: argument }
  - name: fractional-after
    expr: "FORMAT(1,,1.5)"
    expect: { error: argument }
  - name: null-before
    expr: "FORMAT(1,'')"
    expect: { error: argument }
  - name: not-a-number
    expr: "FORMAT('a')"
    expect: { error: argument }
  - name: number-omitted
    expr: "FORMAT(,1)"
    expect: { error: argument }
  - name: six-arguments
    expr: "FORMAT(1,1,1,1,1,1)"
    expect: { error: argument }
  - name: fraction-keeps-its-zero
    expr: "FORMAT(0.5,,2) FORMAT('-0.25',,3) FORMAT(0.05,,2) FORMAT(0.125,,2)"
    expect: { string: "0.50 -0.250 0.05 0.13" }
