dialect: advantage
rule: INLIST compares strings as = does, so it heeds the setting exact.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { library: full, profile: manual }
cases:
  - name: prefix-exact-off
    expr: 'INLIST("ABC", "X", "AB")'
    settings: { exact: false }
    expect: { logical: true }
  - name: prefix-exact-off-ace12
    own_level: companion
    expr: 'INLIST("ABC", "X", "AB")'
    settings: { exact: false, profile: [ace11, ace12] }
    expect: { logical: true }
  - name: trailing-spaces-exact-on
    expr: 'INLIST("AB", "AB ")'
    settings: { exact: true }
    expect: { logical: true }
  - name: trailing-spaces-exact-on-ace12
    own_level: companion
    expr: 'INLIST("AB", "AB ")'
    settings: { exact: true, profile: [ace11, ace12] }
    expect: { error: argument }
