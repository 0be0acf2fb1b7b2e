dialect: advantage
rule: A negative number that STR rounds to zero loses its sign.
level: unspecified
source: No page of the Advantage manual
settings: { profile: manual }
cases:
  - name: whole
    expr: 'STR(-0.25, 3)'
    expect: { string: '  0' }
  - name: with-decimals
    expr: 'STR(-0.001, 6, 2)'
    expect: { string: '  0.00' }
  - name: no-room-for-the-sign
    expr: 'STR(-0.25, 1)'
    expect: { string: '0' }
