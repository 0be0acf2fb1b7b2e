dialect: advantage
rule: The name of an ADT table's field may hold blanks, and is written without delimiters.
level: companion
source: >-
  Advantage, More Characters in Field Names and Index Names, and the example of AdsCopyTableContents
settings: { table: adt, library: full }
cases:
  - name: as-in-the-help
    expr: 'Date Of Hire > CTOD( "01/13/1990" )'
    vars: { DATE OF HIRE: { date: "1995-06-01" } }
    expect: { logical: true }
  - name: alone
    expr: 'LAST NAME'
    vars: { LAST NAME: { string: 'LEE ' } }
    expect: { string: 'LEE ' }
  - name: on-both-sides
    expr: 'LAST NAME - LAST NAME'
    vars: { LAST NAME: { string: 'LEE ' } }
    expect: { string: 'LEELEE  ' }
  - name: argument
    expr: 'YEAR(DATE OF HIRE)'
    vars: { DATE OF HIRE: { date: "1995-06-01" } }
    expect: { number: 1995 }
  - name: aliased
    expr: 'T->LAST NAME'
    vars: { LAST NAME: { string: 'LEE ' } }
    expect: { string: 'LEE ' }
  - name: before-a-bare-operator
    expr: 'LAST NAME = "L" AND LINE 1 = 3'
    vars: { LAST NAME: { string: 'LEE ' }, LINE 1: { number: 3 } }
    expect: { logical: true }
  - name: ends-in-a-number
    expr: 'LINE 10 * 10 + LINE 1'
    vars: { LINE 1: { number: 3 }, LINE 10: { number: 4 } }
    expect: { number: 43 }
  - name: starts-a-longer-name
    expr: 'NET PAY RATE - NET PAY'
    vars: { NET PAY: { number: 10 }, NET PAY RATE: { number: 2 } }
    expect: { number: -8 }
  - name: joined
    expr: 'LAST NAME;"A"'
    vars: { LAST NAME: { string: 'LEE ' } }
    expect: { bytes: "4c45452041" }
  - name: in-a-string-is-text
    expr: '"LAST NAME"'
    vars: { LAST NAME: { string: 'LEE ' } }
    expect: { string: 'LAST NAME' }
  - name: first-word-is-a-field
    expr: 'NET PAY - NET'
    settings: { profile: manual }
    vars: { NET: { number: 3 }, NET PAY: { number: 10 } }
    expect: { number: 7 }
    own_level: unspecified
  - name: holds-a-keyword
    expr: 'PACK AND SHIP'
    settings: { profile: manual }
    vars: { PACK AND SHIP: { number: 3 } }
    expect: { number: 3 }
    own_level: unspecified
  - name: another-has-the-same-first-word
    expr: 'NET PAY + 1'
    vars: { NET PAY: { number: 10 }, NET WORTH: { number: 500 } }
    expect: { number: 11 }
