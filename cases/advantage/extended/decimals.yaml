dialect: advantage
rule: The setting decimals says how many decimals a quotient, a remainder or a power is written with, unless it is exact. The value is not rounded.
level: companion
source: Advantage 11.10, as it runs
settings: { library: extended, table: adt, profile: [ace11, ace12] }
cases:
  - name: none
    expr: 'STR(2 / 3)'
    settings: { decimals: 0 }
    expect: { string: "         1" }
  - name: four
    expr: 'STR(2 / 3)'
    settings: { decimals: 4 }
    expect: { string: "         0.6667" }
  - name: twelve
    expr: 'STR(2 / 3)'
    settings: { decimals: 12 }
    expect: { string: "         0.666666666667" }
  - name: remainder
    expr: 'STR(Q % 2)'
    settings: { decimals: 1 }
    vars: { Q: { number: 7.5, width: 5, decimals: 1 } }
    expect: { string: "         1.5" }
  - name: power
    expr: 'STR(I ^ 2)'
    settings: { decimals: 3 }
    vars: { I: { number: 5, field: integer } }
    expect: { string: "        25.000" }
  - name: exact-quotient
    expr: 'STR(1 / 8)'
    settings: { decimals: 1 }
    expect: { string: "         0.125" }
  - name: value
    expr: '2 / 3'
    settings: { decimals: 0 }
    expect: { number: 0.6666666666666666 }
  - name: product-of-quotient
    expr: 'STR(2 / 3 * 3)'
    settings: { decimals: 4 }
    expect: { string: "         2.0000" }
  - name: given-decimals
    expr: 'STR(2 / 3, 6, 3)'
    settings: { decimals: 0 }
    expect: { string: " 0.667" }
