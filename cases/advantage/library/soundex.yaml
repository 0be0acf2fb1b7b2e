dialect: advantage
rule: SOUNDEX gives a name's first letter and three digits for the consonants after it.
level: companion
source: Advantage, SOUNDEX()
note: >-
  The page names the code and does not define it. These are the same in every usual version of
  Soundex. Advantage 11.10 lacks SOUNDEX. The rule rests on the help of version 12.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: robert
    expr: 'SOUNDEX("Robert")'
    expect: { string: 'R163' }
  - name: rupert
    expr: 'SOUNDEX("Rupert")'
    expect: { string: 'R163' }
  - name: capitals
    expr: 'SOUNDEX("RUBIN")'
    expect: { string: 'R150' }
  - name: filled-with-zeros
    expr: 'SOUNDEX("Lee")'
    expect: { string: 'L000' }
  - name: one-letter
    expr: 'SOUNDEX("A")'
    expect: { string: 'A000' }
  - name: cut-to-four
    expr: 'SOUNDEX("Washington")'
    expect: { string: 'W252' }
  - name: double-letter
    expr: 'SOUNDEX("Gutierrez")'
    expect: { string: 'G362' }
  - name: neighbours-with-one-digit
    expr: 'SOUNDEX("Jackson")'
    expect: { string: 'J250' }
  - name: vowel-parts-equal-digits
    expr: 'SOUNDEX("Tymczak")'
    expect: { string: 'T522' }
  - name: vowel-after-the-first-letter
    expr: 'SOUNDEX("Bob")'
    expect: { string: 'B100' }
  - name: h-has-no-digit
    expr: 'SOUNDEX("Smith")'
    expect: { string: 'S530' }
  - name: trailing-spaces
    expr: 'SOUNDEX("Robert   ")'
    expect: { string: 'R163' }
  - name: b-d-f
    expr: 'SOUNDEX("Abdf")'
    expect: { string: 'A131' }
  - name: c-l-g
    expr: 'SOUNDEX("Aclg")'
    expect: { string: 'A242' }
  - name: j-m-k
    expr: 'SOUNDEX("Ajmk")'
    expect: { string: 'A252' }
  - name: p-n-q
    expr: 'SOUNDEX("Apnq")'
    expect: { string: 'A152' }
  - name: r-s-t
    expr: 'SOUNDEX("Arst")'
    expect: { string: 'A623' }
  - name: x-v-z
    expr: 'SOUNDEX("Axvz")'
    expect: { string: 'A212' }
  - name: every-vowel-parts
    expr: 'SOUNDEX("Babebib")'
    expect: { string: 'B111' }
  - name: o-u-y-part
    expr: 'SOUNDEX("Bobubyb")'
    expect: { string: 'B111' }
