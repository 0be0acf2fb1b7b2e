dialect: advantage
rule: >-
  Bytes are compared with bytes whole, whatever exact is. They mix with nothing else, and IIF does
  not take them.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], table: adt }
cases:
  - name: equal
    expr: '("a" ; "b") = ("ab" ; "")'
    expect: { logical: true }
  - name: prefix-is-not-equal
    expr: '("a" ; "b") = ("a" ; "")'
    expect: { logical: false }
  - name: trailing-space-counts
    expr: '("a" ; " ") = ("a" ; "")'
    settings: { exact: true }
    expect: { logical: false }
  - name: shorter-is-less
    expr: '("a" ; "") < ("a" ; CHR(0))'
    expect: { logical: true }
  - name: with-text
    expr: '("a" ; "b") = "ab"'
    expect: { error: type }
  - name: plus
    expr: '("a" ; "b") + "c"'
    expect: { error: type }
  - name: iif
    expr: 'IIF(.T., "a" ; "b", "a" ; "c")'
    expect: { error: type }
