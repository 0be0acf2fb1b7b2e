dialect: advantage
rule: >-
  In a join, text is padded with spaces to its width. A sum or a difference is as wide as both
  operands, and IIF as its wider branch. A NULL is zero bytes, as many as a value would take.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], table: adt }
cases:
  - name: iif-pads
    expr: 'IIF(PAID, "a", "bcd") ; "x"'
    vars: { PAID: { logical: true } }
    expect: { bytes: "61202078" }
  - name: iif-alone-does-not
    expr: 'IIF(PAID, "a", "bcd") + "x"'
    vars: { PAID: { logical: true } }
    expect: { string: 'ax' }
  - name: padding-goes-last
    expr: 'IIF(PAID, "a", "bcd") + "x" ; ""'
    vars: { PAID: { logical: true } }
    expect: { bytes: "61782020" }
  - name: minus
    expr: 'IIF(PAID, "a", "bcd") - "x" ; ""'
    vars: { PAID: { logical: true } }
    expect: { bytes: "61782020" }
  - name: empty-field
    expr: 'BLANK ; "x"'
    vars: { BLANK: { string: '' } }
    expect: { bytes: "2078" }
  - name: null-text
    expr: 'S0 ; "x"'
    vars: { S0: { nil: string } }
    expect: { bytes: "0078" }
  - name: null-sum-of-text
    expr: 'S0 + NAME ; "x"'
    vars:
      NAME: { string: 'AB  ' }
      S0: { nil: string }
    expect: { bytes: "000000000078" }
  - name: null-double
    expr: 'N0 ; "x"'
    vars: { N0: { nil: number } }
    expect: { bytes: "000000000000000078" }
  - name: null-declared
    expr: 'P0 ; "x"'
    settings: { library: full }
    vars: { P0: { nil: number, width: 9, decimals: 2 } }
    expect: { bytes: "0000000078" }
  - name: null-sum-of-numbers
    expr: 'Q0 + 1 ; "x"'
    settings: { library: full }
    vars: { Q0: { nil: number, width: 5, decimals: 0 } }
    expect: { bytes: "000000000000000078" }
  - name: null-date
    expr: 'DN ; "x"'
    vars: { DN: { nil: date } }
    expect: { bytes: "000000000000000078" }
  - name: null-logical
    expr: 'L0 ; "x"'
    vars: { L0: { nil: logical } }
    expect: { bytes: "0078" }
  - name: null-condition
    expr: 'IIF(L0, "abc", "d") ; "x"'
    vars: { L0: { nil: logical } }
    expect: { bytes: "00000078" }
  - name: null-str
    expr: 'STR(P0) ; "x"'
    settings: { library: full }
    vars: { P0: { nil: number, width: 9, decimals: 2 } }
    expect: { bytes: "00000000000000000078" }
  - name: null-str-with-a-length
    expr: 'STR(N0, 5) ; "x"'
    vars: { N0: { nil: number } }
    expect: { bytes: "000000000078" }
  - name: two-nulls-are-not-null
    expr: 'EMPTY(S0 ; S0)'
    vars: { S0: { nil: string } }
    expect: { logical: false }
  - name: empty-date-is-not-null
    expr: 'STOD("") ; ""'
    expect: { bytes: "8000000000000000" }
