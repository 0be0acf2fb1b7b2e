dialect: advantage
rule: VAL gives 0 when it has to stop before any digit. A tab does not stop it.
level: unspecified
source: Advantage, VAL()
note: The page does not say what such text gives. The values are those of Advantage 11.10.
settings: { profile: manual }
cases:
  - name: letters
    expr: 'VAL("ABC")'
    expect: { number: 0 }
  - name: letters-ace12
    own_level: companion
    expr: 'VAL("ABC")'
    settings: { profile: [ace11, ace12] }
    expect: { number: 0 }
  - name: digits-after-a-letter
    expr: 'VAL("A12")'
    expect: { number: 0 }
  - name: empty
    expr: 'VAL("")'
    expect: { number: 0 }
  - name: empty-ace12
    own_level: companion
    expr: 'VAL("")'
    settings: { profile: [ace11, ace12] }
    expect: { number: 0 }
  - name: spaces
    expr: 'VAL("   ")'
    expect: { number: 0 }
  - name: spaces-ace12
    own_level: companion
    expr: 'VAL("   ")'
    settings: { profile: [ace11, ace12] }
    expect: { number: 0 }
  - name: not-infinity
    expr: 'VAL("Infinity")'
    expect: { number: 0 }
  - name: lone-minus
    expr: 'VAL("-")'
    expect: { number: 0 }
  - name: lone-point
    expr: 'VAL(".")'
    expect: { number: 0 }
  - name: tab-is-not-skipped
    expr: 'VAL(CODE)'
    vars: { CODE: { string: "\t5" } }
    expect: { number: 5 }
