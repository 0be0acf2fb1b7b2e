dialect: advantage
rule: AT never finds the empty string, and reads a start below 1 as 1.
level: unspecified
source: No page of the Advantage manual
note: >-
  Advantage 11.10 gives 0 for the empty string, although its $ finds it. Its AT takes no start.
settings: { profile: [manual, ace12] }
cases:
  - name: empty-string
    expr: 'AT("", "ABC")'
    settings: { profile: manual }
    expect: { number: 0 }
  - name: empty-string-ace12
    own_level: companion
    expr: 'AT("", "ABC")'
    settings: { profile: [ace11, ace12] }
    expect: { number: 0 }
  - name: start-zero
    expr: 'AT("A", "ABC", 0)'
    expect: { number: 1 }
  - name: negative-start
    expr: 'AT("B", "ABC", -1)'
    expect: { number: 2 }
