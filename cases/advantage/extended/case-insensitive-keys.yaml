dialect: advantage
rule: Text has the collation of the operand that starts it. If that ignores case, A to Z are lowered, in a comparison and in the key.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: field
    expr: 'CI'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: "hello " }
  - name: upper
    expr: 'UPPER(CI)'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: "hello " }
  - name: field-first
    expr: 'CI + "X"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: "hello x" }
  - name: literal-first
    expr: '"X" + CI'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: "XHello " }
  - name: literal-first-heeds-case
    expr: '"X" + CI = "xhello"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: false }
  - name: literal-first-hides-a-field
    expr: '"" + S = CI'
    vars: { S: { string: "HELLO " }, CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: plus-a-plain-field
    expr: 'CI + S'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { error: type }
  - name: clash-in-a-key
    expr: 'CI + S ; ""'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { bytes: "68656c6c6f206162" }
  - name: clash-on-the-right
    expr: 'CI + (S + CI)'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { string: "hello abhello " }
  - name: clash-in-len
    expr: 'LEN(CI + S)'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { number: 8 }
  - name: clash-is-compared
    expr: 'S + CI = "a"'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { error: type }
  - name: iif-follows-its-first-branch
    expr: 'IIF(.F., CI, "X")'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: "x" }
  - name: iif-with-a-literal-first
    expr: 'IIF(.F., "X", CI)'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: "Hello " }
  - name: iif-is-as-firm-as-a-field
    expr: 'IIF(.T., "X", CI) = CI'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { error: type }
  - name: iif-with-a-plain-field
    expr: 'IIF(.T., CI, S)'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { error: type }
  - name: joined
    expr: 'S ; CI ; S'
    vars: { S: { string: "Ab" }, CI: { string: "Hello ", field: cichar } }
    expect: { bytes: "416268656c6c6f204162" }
  - name: descending
    expr: 'DESCEND(CI) ; ""'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { bytes: "989b949491e0" }
  - name: by-way-of-a-number
    expr: 'STR(LEN(CI), 2) + "X"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { string: " 6x" }
  - name: underscore-sorts-first
    expr: 'CI > "_"'
    vars: { CI: { string: "Hello ", field: cichar } }
    expect: { logical: true }
  - name: accents-keep-their-case
    expr: 'CI = "é"'
    vars: { CI: { string: "É", field: cichar } }
    expect: { logical: false }
  - name: search-in-a-plain-field
    expr: 'AT(CI, S)'
    vars: { S: { string: "Ab" }, CI: { string: "B", field: cichar } }
    expect: { number: 2 }
  - name: inlist-of-plain-fields
    expr: 'INLIST(CI, S, S)'
    vars: { S: { string: "Ab" }, CI: { string: "AB", field: cichar } }
    expect: { logical: false }
