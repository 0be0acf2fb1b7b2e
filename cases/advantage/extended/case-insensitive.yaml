dialect: advantage
rule: A case-insensitive field ignores case against a literal, in comparisons and in searches. It cannot be compared with a field that heeds case.
level: companion
source: Advantage, Case Insensitive Field Type
settings: { library: extended, table: adt }
cases:
  - name: equal
    expr: 'CI = "HELLO"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: literal-first
    expr: '"hello " = CI'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: exactly-equal
    expr: 'CI == "hELLO "'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: unequal
    expr: 'CI <> "hello"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: false }
  - name: exact-on
    expr: 'CI = "HELLO"'
    settings: { exact: true }
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: less
    expr: 'CI > "apple"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: greater
    expr: 'CI < "ZEBRA"'
    vars: { CI: { string: "apple", field: cichar } }
    expect: { logical: true }
  - name: two-fields
    expr: 'CI = C2'
    vars: { CI: { string: "Hello ", field: cichar }, C2: { string: "HELLO ", field: cichar } }
    expect: { logical: true }
  - name: contains
    expr: '"LL" $ CI'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: contained
    expr: 'CI $ "OH HELLO YOU"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: at
    expr: 'AT("LO", CI)'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { number: 4 }
  - name: rat
    expr: 'RAT("L", CI)'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { number: 4 }
  - name: inlist
    expr: 'INLIST(CI, "BYE   ", "HELLO ")'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: through-a-function
    expr: 'TRIM(CI) == "HELLO"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: through-plus
    expr: 'CI + "x" == "HELLO X"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: against-a-plain-field
    expr: 'CI = S'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { error: type }
  - name: against-a-function-of-one
    expr: 'CI = UPPER(S)'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { error: type }
  - name: plain-field-heeds-case
    expr: 'S = "ab"'
    vars: { S: { string: "Ab" } }
    expect: { logical: false }
  - name: "null"
    expr: 'CI = "a"'
    vars: { CI: { nil: string, field: cichar } }
    expect: { nil: logical }
