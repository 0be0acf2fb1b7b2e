dialect: advantage
rule: >-
  Where the whole part fits the length but the decimals do not, STR rounds to the places that are
  left. Under the profile ace12 it gives asterisks.
level: companion
source: Advantage, STR()
note: >-
  The page says so only of more decimals than the whole length. The real engine gives asterisks, as
  recorded by marcaurel-ads/tflip.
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
