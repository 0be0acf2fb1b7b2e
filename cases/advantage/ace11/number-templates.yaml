dialect: advantage
rule: >-
  TRANSFORM writes a number in the length of its template, with a decimal for each character after
  the point. Each comma or space costs a column on the left, and any other literal one on the right.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: comma-with-no-digit
    expr: 'TRANSFORM(123, "9,999")'
    expect: { string: '  123' }
  - name: sign-moves-over-a-comma
    expr: 'TRANSFORM(-123, "9,999")'
    expect: { string: ' -123' }
  - name: digit-lost-to-a-comma
    expr: 'TRANSFORM(12345, "9,999")'
    expect: { string: '2,345' }
  - name: too-long
    expr: 'TRANSFORM(123456, "9,999")'
    expect: { string: '*,***' }
  - name: too-long-with-decimals
    expr: 'TRANSFORM(-12, "99.9")'
    expect: { string: '**.*' }
  - name: space
    expr: 'TRANSFORM(1234, "99 99")'
    expect: { string: '12 34' }
  - name: digit-lost-to-a-dash
    expr: 'TRANSFORM(1234, "99-99")'
    expect: { string: ' 1-23' }
  - name: digit-lost-to-a-suffix
    expr: 'TRANSFORM(12, "999%")'
    expect: { string: '  1%' }
  - name: suffix-is-a-decimal
    expr: 'TRANSFORM(1.56, "9.9%")'
    expect: { string: '1.5%' }
  - name: point-lands-in-a-slot
    expr: 'TRANSFORM(6, "99. !")'
    expect: { string: '6.. !' }
  - name: point-at-the-end
    expr: 'TRANSFORM(12, "99.")'
    expect: { string: ' 1.' }
  - name: no-room-for-the-zero
    expr: 'TRANSFORM(-0.5, "9.99")'
    expect: { string: '-.50' }
  - name: no-template
    expr: 'TRANSFORM(42, "")'
    expect: { string: '' }
