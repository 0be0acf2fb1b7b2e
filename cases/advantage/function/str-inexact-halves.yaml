dialect: advantage
rule: >-
  STR rounds the double that is stored, which for a decimal that ends in 5 is often a little below
  the half.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { profile: manual }
cases:
  - name: after-odd-digit
    expr: 'STR(1.555, 6, 2)'
    expect: { string: '  1.55' }
  - name: after-odd-digit-ace12
    own_level: companion
    expr: 'STR(1.555, 6, 2)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '  1.55' }
  - name: after-even-digit
    expr: 'STR(1.565, 6, 2)'
    expect: { string: '  1.56' }
  - name: after-even-digit-ace12
    own_level: companion
    expr: 'STR(1.565, 6, 2)'
    settings: { profile: [ace11, ace12] }
    expect: { string: '  1.56' }
  - name: large-amount
    expr: 'STR(1234567.005, 10, 2)'
    expect: { string: '1234567.00' }
