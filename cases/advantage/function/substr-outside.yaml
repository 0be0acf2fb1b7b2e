dialect: advantage
rule: >-
  SUBSTR reads a start of 0, or one before the string, as 1. A start past the end or a negative
  count gives the empty string.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: start-zero
    expr: 'SUBSTR("ABCDEF", 0, 2)'
    expect: { string: 'AB' }
  - name: start-zero-ace12
    own_level: companion
    expr: 'SUBSTR("ABCDEF", 0, 2)'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'AB' }
  - name: start-before-the-string
    expr: 'SUBSTR("ABC", -4, 2)'
    expect: { string: 'AB' }
  - name: start-before-the-string-ace12
    own_level: companion
    expr: 'SUBSTR("ABC", -4, 2)'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'AB' }
  - name: start-just-past-the-end
    expr: 'SUBSTR("ABC", 4)'
    expect: { string: '' }
  - name: start-just-past-the-end-ace12
    own_level: companion
    expr: 'SUBSTR("ABC", 4)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '' }
  - name: start-far-past-the-end
    expr: 'SUBSTR("ABC", 10, 2)'
    expect: { string: '' }
  - name: negative-count
    expr: 'SUBSTR("ABCDEF", 2, -1)'
    expect: { string: '' }
  - name: negative-count-ace12
    own_level: companion
    expr: 'SUBSTR("ABCDEF", 2, -1)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '' }
