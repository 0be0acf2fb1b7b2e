dialect: advantage
rule: >-
  With no length, STR gives the whole part of a constant or an expression at least ten columns.
  Decimals come on top.
level: companion
source: Advantage, STR()
note: >-
  No page says that a longer number gets one space before it, that a length below 1 is 10, or that a
  literal keeps its last zeros. Advantage 11.10 does so.
cases:
  - name: whole
    expr: 'STR(123)'
    expect: { string: '       123' }
  - name: fraction
    expr: 'STR(1.5)'
    expect: { string: '         1.5' }
  - name: negative-fraction
    expr: 'STR(-1.5)'
    expect: { string: '        -1.5' }
  - name: eleven-digits
    own_level: unspecified
    expr: 'STR(12345678901)'
    settings: { profile: manual }
    expect: { string: ' 12345678901' }
  - name: eleven-digits-ace12
    expr: 'STR(12345678901)'
    settings: { profile: [ace11, ace12] }
    expect: { string: ' 12345678901' }
  - name: length-zero
    own_level: unspecified
    expr: 'STR(1, 0)'
    settings: { profile: manual }
    expect: { string: '         1' }
  - name: length-zero-ace12
    expr: 'STR(1, 0)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '         1' }
  - name: negative-length
    own_level: unspecified
    expr: 'STR(1, -1)'
    settings: { profile: manual }
    expect: { string: '         1' }
  - name: negative-length-ace12
    expr: 'STR(1, -1)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '         1' }
  - name: zero
    expr: 'STR(0)'
    expect: { string: '         0' }
  - name: nine-digits
    expr: 'STR(123456789)'
    expect: { string: ' 123456789' }
  - name: sum
    expr: 'STR(40 + 2)'
    expect: { string: '        42' }
  - name: product-of-a-difference
    expr: 'STR((7 - 1) * 7)'
    expect: { string: '        42' }
  - name: length-of-a-string
    expr: 'STR(LEN("ABC"))'
    expect: { string: '         3' }
  - name: last-zero
    own_level: unspecified
    expr: 'STR(-0.0)'
    settings: { profile: manual }
    expect: { string: '         0.0' }
  - name: last-zero-ace12
    expr: 'STR(-0.0)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '         0.0' }
  - name: last-zero-of-a-fraction
    own_level: unspecified
    expr: 'STR(1.50)'
    settings: { profile: manual }
    expect: { string: '         1.50' }
  - name: last-zero-of-a-fraction-ace12
    expr: 'STR(1.50)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '         1.50' }
