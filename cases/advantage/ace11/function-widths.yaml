dialect: advantage
rule: >-
  Text keeps the width of the field that it came from, and ; and DESCEND pad it to that width. LEFT,
  RIGHT and SUBSTR narrow the width to their count.
level: companion
source: Advantage 11.10, as it runs
settings: { table: adt, profile: [ace11, ace12] }
cases:
  - name: trim
    expr: 'TRIM(NAME) ; "|"'
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "6162202020207c" }
  - name: ltrim
    expr: 'LTRIM("  a") ; "|"'
    expect: { bytes: "6120207c" }
  - name: upper-of-alltrim
    expr: 'UPPER(ALLTRIM(NAME)) ; "|"'
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "4142202020207c" }
  - name: reverse
    expr: 'REVERSE(TRIM(NAME)) ; "|"'
    settings: { library: full }
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "6261202020207c" }
  - name: left
    expr: 'LEFT(TRIM(NAME), 4) ; "|"'
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "616220207c" }
  - name: left-past-the-width
    expr: 'LEFT(TRIM(NAME), 9) ; "|"'
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "6162202020207c" }
  - name: right
    expr: 'RIGHT(TRIM(NAME), 4) ; "|"'
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "616220207c" }
  - name: substr-with-no-count
    expr: 'SUBSTR(CODE, 3) ; "|"'
    vars: { CODE: { string: 'ABCDEF' } }
    expect: { bytes: "4344454620207c" }
  - name: substr-past-the-end
    expr: 'SUBSTR(CODE, 5, 4) ; "|"'
    vars: { CODE: { string: 'ABCDEF' } }
    expect: { bytes: "454620207c" }
  - name: padr
    expr: 'PADR(TRIM(NAME), 3, "*") ; "|"'
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "61622a7c" }
  - name: transform-with-no-template
    expr: 'TRANSFORM(TRIM(NAME), "@!") ; "|"'
    settings: { library: full }
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "4142202020207c" }
  - name: transform-left-justified
    expr: 'TRANSFORM(12, "@B 9999") ; "|"'
    settings: { library: full }
    expect: { bytes: "31327c" }
  - name: descend
    expr: 'DESCEND(TRIM(NAME)) = DESCEND(NAME)'
    settings: { library: full }
    vars: { NAME: { string: 'ab    ' } }
    expect: { logical: true }
  - name: length-of-descend
    expr: 'LEN(DESCEND(LEFT(TRIM(NAME), 4)))'
    settings: { table: dbf, library: full }
    vars: { NAME: { string: 'ab    ' } }
    expect: { number: 4 }
  - name: pad-to-no-length
    expr: 'PADL(NAME, 0) ; "|"'
    vars: { NAME: { string: 'ab    ' } }
    expect: { bytes: "2020202020207c" }
  - name: null-dtos
    expr: 'DTOS(DN) ; "|"'
    vars: { DN: { nil: date } }
    expect: { bytes: "00000000000000007c" }
  - name: null-dtoc
    expr: 'DTOC(DN) ; "|"'
    vars: { DN: { nil: date } }
    expect: { bytes: "000000000000000000007c" }
  - name: null-padl
    expr: 'PADL(S0, 4) ; "|"'
    vars: { S0: { nil: string } }
    expect: { bytes: "000000007c" }
  - name: null-count
    expr: 'LEFT(CODE, N0) ; "|"'
    vars: { CODE: { string: 'ABCDEF' }, N0: { nil: number } }
    expect: { bytes: "0000000000007c" }
  - name: null-year
    expr: 'YEAR(DN) ; "|"'
    vars: { DN: { nil: date } }
    expect: { bytes: "00000000000000007c" }
