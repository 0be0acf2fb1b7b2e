dialect: advantage
rule: DIFFERENCE gives 4 for two strings with the same SOUNDEX code.
level: companion
source: Advantage, DIFFERENCE()
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: same-code
    expr: 'DIFFERENCE("Robert", "Rupert")'
    expect: { number: 4 }
    note: Advantage 11.10 lacks DIFFERENCE. The case rests on the help of version 12.
  - name: same-string
    expr: 'DIFFERENCE("Lee", "Lee")'
    expect: { number: 4 }
    note: Advantage 11.10 lacks DIFFERENCE. The case rests on the help of version 12.
  - name: same-but-for-a-vowel
    expr: 'DIFFERENCE("Smith", "Smyth")'
    expect: { number: 4 }
    note: Advantage 11.10 lacks DIFFERENCE. The case rests on the help of version 12.
