dialect: advantage
rule: >-
  The result of a join is neither a string nor a number. Only another join takes it, or a comparison
  with bytes.
level: unspecified
source: No page of the Advantage manual
settings: { table: adt, profile: manual }
cases:
  - name: then-plus
    expr: '"a" ; "b" + "c"'
    expect: { error: type }
  - name: then-minus
    expr: '"a" ; "b" - "c"'
    expect: { error: type }
  - name: right-of-plus
    expr: '"a" + ("b" ; "c")'
    expect: { error: type }
  - name: compared-with-a-string
    expr: '"a" ; "b" = "ab"'
    expect: { error: type }
  - name: compared-with-a-join
    expr: '("a" ; "b") = ("a" ; "b")'
    expect: { logical: true }
  - name: as-argument
    expr: 'LEN("a" ; "b")'
    expect: { error: type }
