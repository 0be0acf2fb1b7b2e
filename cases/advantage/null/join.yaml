dialect: advantage
rule: A NULL gives a join as many zero bytes as a value would take.
level: unspecified
source: Advantage, Data Type Independent Expression Concatenation Operator
note: The manual says that such a key is not NULL, but not what stands in it for the NULL field.
settings: { table: adt, profile: manual }
cases:
  - name: null-string-first
    expr: 'S0 ; "a"'
    vars: { S0: { nil: string } }
    expect: { bytes: "0061" }
  - name: null-string-last
    expr: '"a" ; S0'
    vars: { S0: { nil: string } }
    expect: { bytes: "6100" }
  - name: null-number
    expr: '"a" ; N0 ; "b"'
    vars: { N0: { nil: number } }
    expect: { bytes: "61000000000000000062" }
