dialect: advantage
rule: >-
  Where there are more decimals than the whole length, STR rounds to the places that are left. Any
  other number that does not fit gives asterisks.
level: companion
source: Advantage, STR()
note: Advantage 11.10 gives asterisks in both cases.
settings: { profile: manual }
cases:
  - name: more-decimals-than-length
    expr: 'STR(1.5, 3, 5)'
    expect: { string: '1.5' }
  - name: rounded
    expr: 'STR(1.375, 4, 5)'
    expect: { string: '1.38' }
  - name: sign-takes-a-column
    expr: 'STR(-1.25, 4, 5)'
    expect: { string: '-1.3' }
  - name: no-room-for-the-point
    expr: 'STR(1.75, 2, 3)'
    expect: { string: ' 2' }
  - name: rounding-takes-a-column
    expr: 'STR(9.999, 4, 5)'
    expect: { string: '10.0' }
  - name: one-column-short
    own_level: unspecified
    expr: 'STR(12.25, 4, 2)'
    expect: { string: '****' }
  - name: as-many-decimals-as-length
    own_level: unspecified
    expr: 'STR(1.5, 3, 3)'
    expect: { string: '***' }
  - name: short-after-rounding
    own_level: unspecified
    expr: 'STR(9.999, 4, 2)'
    expect: { string: '****' }
  - name: more-decimals-than-length-ace12
    expr: 'STR(1.5, 3, 5)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '***' }
  - name: one-column-short-ace12
    expr: 'STR(1.5, 2, 1)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '**' }
