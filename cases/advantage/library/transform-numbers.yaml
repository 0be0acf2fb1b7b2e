dialect: advantage
rule: >-
  In a number's template 9 and # show a digit, and $ and * also stand in for a leading space. The
  point and commas stay in place. @B puts the number on the left, and @Z shows zero as spaces.
level: companion
source: Advantage, TRANSFORM()
note: The page does not say which leading space a $ takes, or whether @B keeps the length.
settings: { library: full }
cases:
  - name: worked-example
    expr: 'TRANSFORM(123456, "$999,999")'
    expect: { string: '$123,456' }
  - name: leading-spaces
    expr: 'TRANSFORM(42, "9999")'
    expect: { string: '  42' }
  - name: fills-the-template
    expr: 'TRANSFORM(123, "999")'
    expect: { string: '123' }
  - name: hash
    expr: 'TRANSFORM(42, "###")'
    expect: { string: ' 42' }
  - name: zero
    expr: 'TRANSFORM(0, "999")'
    expect: { string: '  0' }
  - name: negative
    expr: 'TRANSFORM(-42, "9999")'
    expect: { string: ' -42' }
  - name: decimals
    expr: 'TRANSFORM(1.5, "99.99")'
    expect: { string: ' 1.50' }
  - name: below-one
    expr: 'TRANSFORM(0.25, "9.99")'
    expect: { string: '0.25' }
  - name: rounds-to-whole
    expr: 'TRANSFORM(2.75, "99")'
    expect: { string: ' 3' }
  - name: half-rounds-up
    expr: 'TRANSFORM(0.125, "9.99")'
    expect: { string: '0.13' }
  - name: commas
    expr: 'TRANSFORM(1234567.5, "9,999,999.9")'
    expect: { string: '1,234,567.5' }
  - name: negative-with-comma
    expr: 'TRANSFORM(-1234, "99,999")'
    expect: { string: '-1,234' }
  - name: dollar-keeps-its-place
    expr: 'TRANSFORM(12, "$999")'
    settings: { profile: manual }
    expect: { string: ' $12' }
    own_level: unspecified
  - name: dollars
    expr: 'TRANSFORM(12, "$$$$")'
    settings: { profile: manual }
    expect: { string: ' $12' }
    own_level: unspecified
  - name: asterisks
    expr: 'TRANSFORM(12.5, "****.**")'
    expect: { string: '**12.50' }
  - name: left-justified
    expr: 'TRANSFORM(42, "@B 9999")'
    settings: { profile: manual }
    expect: { string: '42' }
    own_level: unspecified
  - name: zero-as-spaces
    expr: 'TRANSFORM(0, "@Z 9.99")'
    expect: { string: '    ' }
  - name: only-zero-as-spaces
    expr: 'TRANSFORM(5, "@Z 99")'
    expect: { string: ' 5' }
  - name: two-letters
    expr: 'TRANSFORM(5, "@BZ 99")'
    settings: { profile: manual }
    expect: { string: '5' }
    own_level: unspecified
