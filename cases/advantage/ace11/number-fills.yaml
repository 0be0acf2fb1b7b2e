dialect: advantage
rule: >-
  A * anywhere in a template fills the leading spaces with asterisks. A $ takes the last leading
  space, or the first column if there is a * too.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: dollar-floats
    expr: 'TRANSFORM(12, "$999")'
    expect: { string: ' $12' }
  - name: only-dollars
    expr: 'TRANSFORM(12, "$$$$")'
    expect: { string: ' $12' }
  - name: dollar-at-the-end
    expr: 'TRANSFORM(12, "999$")'
    expect: { string: ' $12' }
  - name: dollar-before-the-sign
    expr: 'TRANSFORM(-5, "$999")'
    expect: { string: ' $-5' }
  - name: dollar-gives-way
    expr: 'TRANSFORM(1234, "$999")'
    expect: { string: '1234' }
  - name: one-asterisk
    expr: 'TRANSFORM(12, "99*99")'
    expect: { string: '***12' }
  - name: asterisk-for-a-comma
    expr: 'TRANSFORM(12, "**,***")'
    expect: { string: '****12' }
  - name: dollar-and-asterisks
    expr: 'TRANSFORM(12, "$***9")'
    expect: { string: '$**12' }
  - name: dollar-covers-a-digit
    expr: 'TRANSFORM(1234, "$**9")'
    expect: { string: '$234' }
