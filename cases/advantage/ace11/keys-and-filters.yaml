dialect: advantage
rule: >-
  In an expression that gives text or bytes, each result and each IIF becomes a double at once, so
  only the first operation is decimal. In any other expression results stay exact.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: filter
    expr: '(1 + 269.04) * 100 = 27004'
    expect: { logical: true }
  - name: same-test-in-a-key
    expr: 'IIF((1 + 269.04) * 100 = 27004, "Y", "N")'
    expect: { string: 'N' }
  - name: same-test-for-a-number
    expr: 'IIF((1 + 269.04) * 100 = 27004, 1, 0)'
    expect: { number: 1 }
  - name: first-operation-in-a-key
    expr: 'IIF(0.1 + 0.2 = 0.3, "Y", "N")'
    expect: { string: 'Y' }
  - name: iif-in-a-key
    expr: 'IIF(IIF(.T., 0.1, 0) + 0.2 = 0.3, "Y", "N")'
    expect: { string: 'N' }
  - name: decimals-in-a-key
    expr: 'STR(1.5 + 1.25 + 1.25)'
    expect: { string: '         4.00' }
  - name: decimals-in-a-filter
    expr: 'LEN(STR(1.5 + 1.25 + 1.25))'
    expect: { number: 10 }
  - name: joined
    expr: '(1 + 269.04) * 100 ; ""'
    settings: { table: adt }
    expect: { bytes: "c0da5f0000000001" }
