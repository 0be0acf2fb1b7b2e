dialect: advantage
rule: >-
  ROUND goes by the decimal digits of a literal, even when the nearest double lies just below the
  half.
level: companion
source: Advantage, ROUND()
note: Multiplying a double by a power of ten and rounding gets these wrong.
cases:
  - name: stored-low
    expr: 'ROUND(1.255, 2)'
    expect: { number: 1.26 }
  - name: negative
    expr: 'ROUND(-1.255, 2)'
    expect: { number: -1.26 }
  - name: fourteen-digits
    expr: 'ROUND(123456789012.45, 1)'
    expect: { number: 123456789012.5 }
  - name: just-below-a-half
    own_level: unspecified
    expr: 'ROUND(0.49999999999999994, 0)'
    settings: { profile: manual }
    expect: { number: 0 }
