dialect: advantage
rule: A function that needs two or more arguments refuses a call with none.
level: companion
source: Advantage, errors 3002 and 3102
settings: { library: full }
cases:
  - name: difference
    expr: 'DIFFERENCE()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: inlist
    expr: 'INLIST()'
    expect: { error: argument }
  - name: pad
    expr: 'PAD()'
    expect: { error: argument }
  - name: padc
    expr: 'PADC()'
    expect: { error: argument }
  - name: rat
    expr: 'RAT()'
    expect: { error: argument }
  - name: repeat
    expr: 'REPEAT()'
    settings: { profile: [manual, ace12] }
    expect: { error: argument }
  - name: sys
    expr: 'SYS()'
    expect: { error: argument }
  - name: transform
    expr: 'TRANSFORM()'
    expect: { error: argument }
  - name: with-arguments
    expr: 'RAT("P", "PQ")'
    expect: { number: 1 }
