dialect: advantage
rule: SOUNDEX passes over all but the letters A to Z, and H and W do not part two equal digits.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: h-between
    expr: 'SOUNDEX("Ashcraft")'
    expect: { string: 'A261' }
  - name: w-between
    expr: 'SOUNDEX("Aswkd")'
    expect: { string: 'A230' }
  - name: apostrophe
    expr: 'SOUNDEX("O''Brien")'
    expect: { string: 'O165' }
  - name: leading-space
    expr: 'SOUNDEX(" Lee")'
    expect: { string: 'L000' }
