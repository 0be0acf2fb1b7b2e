dialect: advantage
rule: >-
  STR rounds the first 17 digits of the double, and gives asterisks if the result does not fit. A
  length and a count of places have 16 bits, and a length below 1 is 10.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: stored-a-little-low
    expr: 'STR(2.675, 6, 2)'
    expect: { string: '  2.67' }
  - name: seventeen-digits
    expr: 'STR(0.1, 22, 20)'
    expect: { string: '0.10000000000000001000' }
  - name: zeros-after-seventeen-digits
    expr: 'STR(2 ^ 70, 23)'
    expect: { string: ' 1180591620717411300000' }
  - name: length-32
    expr: 'STR(1, 32)'
    expect: { string: '                               1' }
  - name: length-0-with-decimals
    expr: 'STR(1, 0, 2)'
    expect: { string: '      1.00' }
  - name: length-0-drops-decimals
    expr: 'STR(1.55, 0)'
    expect: { string: '         2' }
  - name: negative-places
    expr: 'STR(1.5, 5, -1)'
    expect: { string: '    2' }
  - name: fractions-are-dropped
    expr: 'STR(1.5, 5.9, 1.9)'
    expect: { string: '  1.5' }
  - name: length-past-15-bits
    expr: 'STR(1, 32768)'
    expect: { string: '         1' }
  - name: length-past-16-bits
    expr: 'STR(1, 65541)'
    expect: { string: '    1' }
  - name: length-1-has-no-decimals
    expr: 'STR(0.5, 1, 1)'
    expect: { string: '1' }
  - name: minus-replaces-the-zero
    expr: 'STR(-0.55, 4, 2)'
    expect: { string: '-.55' }
  - name: positive-keeps-the-zero
    expr: 'STR(0.55, 3, 2)'
    expect: { string: '***' }
  - name: rounding-needs-a-column
    expr: 'STR(9.96, 3, 1)'
    expect: { string: '***' }
  - name: zero-loses-its-sign
    expr: 'STR(-0.4, 1)'
    expect: { string: '0' }
