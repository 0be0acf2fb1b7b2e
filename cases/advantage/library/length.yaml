dialect: advantage
rule: LENGTH counts the characters of a string, without its trailing spaces.
level: companion
source: Advantage, LENGTH()
note: Advantage 11.10 lacks LENGTH. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: plain
    expr: 'LENGTH("ABC")'
    expect: { number: 3 }
  - name: trailing-spaces
    expr: 'LENGTH("ABC  ")'
    expect: { number: 3 }
  - name: leading-spaces
    expr: 'LENGTH("  ABC")'
    expect: { number: 5 }
  - name: inner-space
    expr: 'LENGTH("A B ")'
    expect: { number: 3 }
  - name: only-spaces
    expr: 'LENGTH("   ")'
    expect: { number: 0 }
  - name: empty
    expr: 'LENGTH("")'
    expect: { number: 0 }
  - name: tab-counts
    expr: 'LENGTH("A" + CHR(9))'
    expect: { number: 2 }
  - name: accent-is-one-character
    expr: 'LENGTH("é ")'
    settings: { collation: ansi }
    expect: { number: 1 }
