dialect: rexx
rule: >-
  A large power is worked out by squaring and multiplying, so it is quick, and its exponent may
  have nine digits.
level: companion
source: IBM REXX/VM Reference, Numbers and Arithmetic, Power
cases:
  - { name: thousand, expr: "3 ** 1000", expect: { string: "1.32207082E+477" } }
  - { name: past-a-double, expr: "7 ** 400", expect: { string: "1.0945006E+338" } }
  - { name: past-15-bits, expr: "3 ** 32768", expect: { string: "2.03833074E+15634" } }
  - { name: past-16-bits, expr: "2 ** 65537", expect: { string: "4.00705986E+19728" } }
  - { name: five-million, expr: "3 ** 5000000", expect: { string: "1.8775794E+2385606" } }
  - { name: negative-base, expr: "'-3' ** 5000001", expect: { string: "-5.63273821E+2385606" } }
  - { name: negative-power, expr: "3 ** '-5000000'", expect: { string: "5.32600645E-2385607" } }
  - { name: fraction, expr: "0.5 ** 5000000", expect: { string: "1.05118727E-1505150" } }
  - { name: near-one, expr: "1.0000001 ** 5000000", expect: { string: "1.64872123" } }
  - { name: just-below-one, expr: "0.9999999 ** 9999999", expect: { string: "0.36787946" } }
  - { name: greatest-power, expr: "2 ** 999999999", expect: { string: "2.306488E+301029995" } }
  - { name: ten, expr: "10 ** 999999999", expect: { string: "1E+999999999" } }
  - { name: past-the-greatest-exponent, expr: "11 ** 999999999", expect: { error: arithmetic } }
