dialect: advantage
rule: >-
  A count or a position may be the least or the greatest that a string has room for. A count of one
  more is clipped.
level: companion
source: Advantage, LEFT(), RIGHT(), SUBSTR(), AT(), RAT(), PADL() and PADR()
cases:
  - name: left-of-one-less
    expr: 'LEFT(S, 3)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'pea' }
  - name: left-of-one-more
    expr: 'LEFT(S, 5)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'pear' }
  - name: right-of-one-less
    expr: 'RIGHT(S, 3)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'ear' }
  - name: right-of-one-more
    expr: 'RIGHT(S, 5)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'pear' }
  - name: substr-from-the-last
    expr: 'SUBSTR(S, 4, 2)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'r' }
  - name: substr-from-minus-the-length
    expr: 'SUBSTR(S, -4, 1)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'p' }
  - name: substr-one-past-the-end
    expr: 'SUBSTR(S, 2, 4)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'ear' }
  - name: substr-from-the-end-and-past-it
    expr: 'SUBSTR(S, -2, 3)'
    vars: { S: { string: 'pear' } }
    expect: { string: 'ar' }
  - name: at-the-last-character
    expr: 'AT("r", S)'
    vars: { S: { string: 'pear' } }
    expect: { number: 4 }
  - name: at-one-longer-than-the-text
    expr: 'AT("pears", S)'
    vars: { S: { string: 'pear' } }
    expect: { number: 0 }
  - name: at-a-match-cut-by-the-end
    expr: 'AT("rs", S)'
    vars: { S: { string: 'pear' } }
    expect: { number: 0 }
  - name: at-from-one-past-the-end
    expr: 'AT("r", S, 5)'
    settings: { profile: [manual, ace12] }
    vars: { S: { string: 'pear' } }
    expect: { number: 0 }
    note: In Advantage 11.10, AT has no third argument. The case rests on the help of version 12.
  - name: at-from-far-past-the-end
    expr: 'AT("r", S, 9)'
    settings: { profile: [manual, ace12] }
    vars: { S: { string: 'pear' } }
    expect: { number: 0 }
    note: In Advantage 11.10, AT has no third argument. The case rests on the help of version 12.
  - name: rat-the-first-character
    expr: 'RAT("p", S)'
    settings: { library: full }
    vars: { S: { string: 'pear' } }
    expect: { number: 1 }
  - name: rat-one-longer-than-the-text
    expr: 'RAT("spear", S)'
    settings: { library: full }
    vars: { S: { string: 'pear' } }
    expect: { number: 0 }
  - name: padl-to-one-more
    expr: 'PADL(S, 5, "*")'
    vars: { S: { string: 'pear' } }
    expect: { string: '*pear' }
  - name: padr-to-one-less
    expr: 'PADR(S, 3, "*")'
    vars: { S: { string: 'pear' } }
    expect: { string: 'pea' }
  - name: padr-of-the-empty-string
    expr: 'PADR("", 1, "*")'
    expect: { string: '*' }
