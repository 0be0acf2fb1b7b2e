dialect: advantage
rule: UPPER, LOWER and CHAR2HEX stop at a zero byte. The other functions read on.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: upper
    expr: 'UPPER("a" + CHR(0) + "b")'
    expect: { string: "A\u0000b" }
  - name: lower
    expr: 'LOWER("A" + CHR(0) + "B")'
    expect: { string: "a\u0000B" }
  - name: transform
    expr: 'TRANSFORM("a" + CHR(0) + "b", "@!")'
    settings: { library: full }
    expect: { string: "A\u0000b" }
  - name: char2hex
    expr: 'CHAR2HEX("41" + CHR(0) + "zz")'
    settings: { library: full }
    expect: { bytes: "41" }
  - name: rat
    expr: 'RAT("b", "a" + CHR(0) + "b")'
    settings: { library: full }
    expect: { number: 3 }
