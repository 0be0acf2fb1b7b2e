dialect: advantage
rule: >-
  A count past the end of a string is clipped, and does not wrap at the limits of machine integers.
level: companion
source: Advantage, LEFT(), RIGHT() and SUBSTR()
note: The page wins over Advantage 11.10, which holds a count in 16 bits.
cases:
  - name: left-past-8-bits
    expr: 'LEFT("ABC", 257)'
    expect: { string: 'ABC' }
  - name: right-past-8-bits
    expr: 'RIGHT("ABC", 257)'
    expect: { string: 'ABC' }
  - name: substr-past-8-bits
    expr: 'SUBSTR("ABC", 2, 257)'
    expect: { string: 'BC' }
  - name: left-past-15-bits
    expr: 'LEFT("ABC", 32768)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: right-past-15-bits
    expr: 'RIGHT("ABC", 32768)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: substr-past-15-bits
    expr: 'SUBSTR("ABC", 2, 32768)'
    settings: { profile: manual }
    expect: { string: 'BC' }
  - name: left-past-16-bits
    expr: 'LEFT("ABC", 65537)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: right-past-16-bits
    expr: 'RIGHT("ABC", 65537)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: substr-past-16-bits
    expr: 'SUBSTR("ABC", 2, 65537)'
    settings: { profile: manual }
    expect: { string: 'BC' }
  - name: left-past-31-bits
    expr: 'LEFT("ABC", 2147483648)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: right-past-31-bits
    expr: 'RIGHT("ABC", 2147483648)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: substr-past-31-bits
    expr: 'SUBSTR("ABC", 2, 2147483648)'
    settings: { profile: manual }
    expect: { string: 'BC' }
  - name: left-past-32-bits
    expr: 'LEFT("ABC", 4294967297)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: right-past-32-bits
    expr: 'RIGHT("ABC", 4294967297)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: substr-past-32-bits
    expr: 'SUBSTR("ABC", 2, 4294967297)'
    settings: { profile: manual }
    expect: { string: 'BC' }
  - name: left-past-63-bits
    expr: 'LEFT("ABC", 9223372036854775808)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: right-past-63-bits
    expr: 'RIGHT("ABC", 9223372036854775808)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: substr-past-63-bits
    expr: 'SUBSTR("ABC", 2, 9223372036854775808)'
    settings: { profile: manual }
    expect: { string: 'BC' }
  - name: left-past-64-bits
    expr: 'LEFT("ABC", 18446744073709551616)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: right-past-64-bits
    expr: 'RIGHT("ABC", 18446744073709551616)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: substr-past-64-bits
    expr: 'SUBSTR("ABC", 2, 18446744073709551616)'
    settings: { profile: manual }
    expect: { string: 'BC' }
  - name: substr-start-plus-count-past-31-bits
    expr: 'SUBSTR("ABC", 2, 2147483647)'
    settings: { profile: manual }
    expect: { string: 'BC' }
  - name: left-negative-past-31-bits
    expr: 'LEFT("ABC", -2147483649)'
    expect: { string: '' }
  - name: left-negative-past-32-bits
    expr: 'LEFT("ABC", -4294967295)'
    expect: { string: '' }
  - name: right-minus-2-to-31
    expr: 'RIGHT("ABC", -2147483648)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: right-negative-past-32-bits
    expr: 'RIGHT("ABC", -4294967295)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
