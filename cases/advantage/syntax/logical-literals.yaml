dialect: advantage
rule: True may also be written .Y. or TRUE, and false .N. or FALSE.
level: unspecified
source: Advantage, Binary Indexes, which shows only TRUE
note: Advantage 11.10 does so.
cases:
  - name: dotted-y
    expr: '.Y.'
    settings: { profile: manual }
    expect: { logical: true }
  - name: dotted-n
    expr: '.N.'
    settings: { profile: manual }
    expect: { logical: false }
  - name: word-true
    own_level: companion
    expr: 'TRUE'
    expect: { logical: true }
  - name: word-true-in-a-filter
    own_level: companion
    expr: 'PROCESSED = TRUE'
    vars: { PROCESSED: { logical: false } }
    expect: { logical: false }
  - name: word-false
    expr: 'FALSE'
    settings: { profile: manual }
    expect: { logical: false }
