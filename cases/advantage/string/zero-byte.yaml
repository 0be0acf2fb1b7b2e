dialect: advantage
rule: The character with code 0 is joined like any other and does not end a string.
level: companion
source: Advantage, CHR()
note: In Advantage 11.10 the operator - takes a trailing zero byte for a space.
cases:
  - name: plus
    expr: 'S1 + "C"'
    vars: { S1: { string: "A\u0000B" } }
    expect: { string: "A\u0000BC" }
  - name: minus
    expr: 'S1 - "B"'
    settings: { profile: manual }
    vars: { S1: { string: "A\u0000 " } }
    expect: { string: "A\u0000B " }
