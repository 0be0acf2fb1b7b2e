dialect: advantage
rule: A call may mix fields and literals among its arguments, in any order.
level: companion
source: Advantage, Expression Engine Examples
cases:
  - name: left-of-a-literal
    expr: 'LEFT("pear", N2)'
    vars: { N2: { number: 2 } }
    expect: { string: 'pe' }
  - name: right-of-a-literal
    expr: 'RIGHT("pear", N2)'
    vars: { N2: { number: 2 } }
    expect: { string: 'ar' }
  - name: substr-with-a-literal-count
    expr: 'SUBSTR(S, N2, 2)'
    vars: { N2: { number: 2 }, S: { string: 'pear' } }
    expect: { string: 'ea' }
  - name: substr-with-a-literal-start
    expr: 'SUBSTR(S, 3, N2)'
    vars: { N2: { number: 2 }, S: { string: 'pear' } }
    expect: { string: 'ar' }
  - name: substr-of-a-literal
    expr: 'SUBSTR("pear", N2, 1)'
    vars: { N2: { number: 2 } }
    expect: { string: 'e' }
  - name: at-in-a-literal
    expr: 'AT(PART, "pear")'
    vars: { PART: { string: 'ar' } }
    expect: { number: 3 }
  - name: rat-of-a-literal
    expr: 'RAT("a", S)'
    settings: { library: full }
    vars: { S: { string: 'pear' } }
    expect: { number: 3 }
  - name: rat-in-a-literal
    expr: 'RAT(PART, "ararat")'
    settings: { library: full }
    vars: { PART: { string: 'ar' } }
    expect: { number: 3 }
  - name: padl-with-a-literal-fill
    expr: 'PADL(PART, N4, "0")'
    vars: { N4: { number: 4 }, PART: { string: 'ar' } }
    expect: { string: '00ar' }
  - name: padl-with-a-literal-length
    expr: 'PADL("7", 3, FILL)'
    vars: { FILL: { string: '*' } }
    expect: { string: '**7' }
  - name: padr-of-a-literal
    expr: 'PADR("7", N4, "0")'
    vars: { N4: { number: 4 } }
    expect: { string: '7000' }
  - name: padc-with-a-literal-length
    expr: 'PADC(PART, 4, FILL)'
    settings: { library: full }
    vars: { PART: { string: 'ar' }, FILL: { string: '*' } }
    expect: { string: '*ar*' }
  - name: str-with-literal-decimals
    expr: 'STR(N2, N4, 1)'
    vars: { N2: { number: 2 }, N4: { number: 4 } }
    expect: { string: ' 2.0' }
  - name: str-with-a-literal-length
    expr: 'STR(1.5, 5, N2)'
    vars: { N2: { number: 2 } }
    expect: { string: ' 1.50' }
  - name: strzero-of-a-literal
    expr: 'STRZERO(7, N4)'
    settings: { library: full }
    vars: { N4: { number: 4 } }
    expect: { string: '0007' }
  - name: round-of-a-literal
    expr: 'ROUND(1.375, N2)'
    vars: { N2: { number: 2 } }
    expect: { number: 1.38 }
  - name: min-of-a-literal
    expr: 'MIN(3, N2)'
    vars: { N2: { number: 2 } }
    expect: { number: 2 }
  - name: max-with-a-literal
    expr: 'MAX(N2, 3)'
    vars: { N2: { number: 2 } }
    expect: { number: 3 }
  - name: iif-with-a-literal-branch
    expr: 'IIF(OK, "plum", S)'
    vars: { S: { string: 'pear' }, OK: { logical: true } }
    expect: { string: 'plum' }
  - name: inlist-of-a-literal
    expr: 'INLIST(4, N2, 3, N4)'
    settings: { library: full }
    vars: { N2: { number: 2 }, N4: { number: 4 } }
    expect: { logical: true }
  - name: dtoc-of-a-call
    expr: 'DTOC(STOD("20240209"), K)'
    vars: { K: { number: 1 } }
    expect: { string: '20240209' }
  - name: sys-of-a-call
    expr: 'SYS(N11, STOD("20240209"))'
    settings: { library: full }
    vars: { N11: { number: 11 } }
    expect: { string: '2460350' }
  - name: transform-of-a-literal
    expr: 'TRANSFORM(1.5, PIC)'
    settings: { library: full }
    vars: { PIC: { string: '99.9' } }
    expect: { string: ' 1.5' }
  - name: repeat-of-a-literal
    expr: 'REPEAT("ab", N2)'
    settings: { profile: [manual, ace12], library: full }
    vars: { N2: { number: 2 } }
    expect: { string: 'abab' }
    note: Advantage 11.10 lacks REPEAT. The case rests on the help of version 12.
