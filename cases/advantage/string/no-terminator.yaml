dialect: advantage
rule: A string ends with its last character. No search finds a zero byte after it.
level: companion
source: Advantage, Expression Engine Operators, AT() and CHR()
cases:
  - name: contains
    expr: 'CHR(0) $ "ABC"'
    expect: { logical: false }
  - name: contains-at-the-end
    expr: '("C" + CHR(0)) $ "ABC"'
    expect: { logical: false }
  - name: at
    expr: 'AT(CHR(0), "ABC")'
    expect: { number: 0 }
  - name: at-the-end
    expr: 'AT("C" + CHR(0), "ABC")'
    expect: { number: 0 }
  - name: at-with-a-start
    expr: 'AT(CHR(0), "ABC", 2)'
    settings: { profile: [manual, ace12] }
    expect: { number: 0 }
    note: In Advantage 11.10, AT has no third argument. The case rests on the help of version 12.
  - name: one-that-is-there
    expr: 'AT(CHR(0), "ABC" + CHR(0))'
    expect: { number: 4 }
  - name: rat
    expr: 'RAT(CHR(0), "ABC")'
    settings: { library: full }
    expect: { number: 0 }
