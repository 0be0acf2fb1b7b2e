dialect: advantage
rule: REPEAT gives a string the stated number of times.
level: companion
source: Advantage, REPEAT()
note: Advantage 11.10 lacks REPEAT. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: three-times
    expr: 'REPEAT("AB", 3)'
    expect: { string: 'ABABAB' }
  - name: once
    expr: 'REPEAT("AB", 1)'
    expect: { string: 'AB' }
  - name: no-times
    expr: 'REPEAT("AB", 0)'
    expect: { string: '' }
  - name: empty-string
    expr: 'REPEAT("", 5)'
    expect: { string: '' }
  - name: spaces-are-kept
    expr: 'REPEAT("A ", 2)'
    expect: { string: 'A A ' }
  - name: past-a-byte-count
    expr: 'LEN(REPEAT("AB", 200))'
    expect: { number: 400 }
