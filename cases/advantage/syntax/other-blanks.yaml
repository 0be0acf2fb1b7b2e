dialect: advantage
rule: >-
  A tab or a line end between tokens counts as a space, and a space may follow a function's name.
level: unspecified
source: No page of the Advantage manual
settings: { profile: manual }
cases:
  - name: tab
    expr: "1\t+\t2"
    expect: { number: 3 }
  - name: line-end
    expr: "1 +\r\n2"
    expect: { number: 3 }
  - name: after-function-name
    expr: 'LEN ("AB")'
    expect: { number: 2 }
