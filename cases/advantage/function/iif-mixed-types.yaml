dialect: advantage
rule: The two branches of IIF may differ in type, and the result has the type of the chosen one.
level: companion
source: Advantage, IIF() and IF()
note: >-
  Advantage 11.10 refuses such a call. The manual allows it in so many words, and the manual wins.
cases:
  - name: number-chosen
    expr: 'IIF(.T., 1, "A")'
    settings: { profile: manual }
    expect: { number: 1 }
  - name: string-chosen
    expr: 'IIF(.F., 1, "A")'
    settings: { profile: manual }
    expect: { string: 'A' }
  - name: if-logical-chosen
    expr: 'IF(.F., "A", .T.)'
    settings: { profile: manual }
    expect: { logical: true }
