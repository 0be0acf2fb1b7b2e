dialect: advantage
rule: >-
  A third argument of AT is the position at which the search begins. The result still counts from
  the start of the string.
level: companion
source: Advantage, AT()
note: In Advantage 11.10, AT has no third argument. The rule rests on the help of version 12.
settings: { profile: [manual, ace12] }
cases:
  - name: skips-an-earlier-match
    expr: 'AT("B", "ABCB", 3)'
    expect: { number: 4 }
  - name: match-at-the-start-position
    expr: 'AT("B", "ABCB", 2)'
    expect: { number: 2 }
  - name: from-the-first
    expr: 'AT("A", "ABCA", 1)'
    expect: { number: 1 }
  - name: from-the-last
    expr: 'AT("A", "ABCA", 4)'
    expect: { number: 4 }
  - name: only-earlier-matches
    expr: 'AT("A", "ABC", 2)'
    expect: { number: 0 }
