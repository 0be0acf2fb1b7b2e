dialect: advantage
rule: >-
  A function takes a character past 127 as it takes any other. None of them is a space, a digit or
  an end.
level: companion
source: Advantage, the pages of these functions
cases:
  - name: at
    expr: 'AT("é", "Äpfel é")'
    settings: { collation: ansi }
    expect: { number: 7 }
  - name: at-the-last-code
    expr: 'AT("ÿ", "aÿb")'
    settings: { collation: ansi }
    expect: { number: 2 }
  - name: at-is-not-blind-to-accents
    expr: 'AT("e", "éèe")'
    settings: { collation: ansi }
    expect: { number: 3 }
  - name: at-is-not-blind-to-the-top-bit
    expr: 'AT("i", "éi")'
    settings: { collation: ansi }
    expect: { number: 2 }
  - name: at-in-oem
    expr: 'AT("é", "Äpfel é")'
    settings: { collation: oem, table: dbf }
    expect: { number: 7 }
  - name: rat
    expr: 'RAT("Ä", "ÄaÄa")'
    settings: { collation: ansi, library: full }
    expect: { number: 3 }
  - name: substr-from-the-end
    expr: 'SUBSTR("Ärger€", -2)'
    settings: { collation: ansi }
    expect: { string: 'r€' }
  - name: substr-in-oem
    expr: 'SUBSTR("Ärger£", 6)'
    settings: { collation: oem, table: dbf }
    expect: { string: '£' }
  - name: reverse
    expr: 'REVERSE("Äßÿ€")'
    settings: { collation: ansi, library: full }
    expect: { string: '€ÿßÄ' }
  - name: padl-counts-each-once
    expr: 'PADL("Äß", 4, "*")'
    settings: { collation: ansi }
    expect: { string: '**Äß' }
  - name: padr-with-an-accent-as-fill
    expr: 'PADR("A", 3, "é")'
    settings: { collation: ansi }
    expect: { string: 'Aéé' }
  - name: padl-with-an-oem-fill
    expr: 'PADL("A", 3, "é")'
    settings: { collation: oem, table: dbf }
    expect: { string: 'ééA' }
  - name: rtrim-keeps-code-160
    expr: 'LEN(RTRIM("A" + CHR(160)))'
    expect: { number: 2 }
  - name: ltrim-keeps-code-133
    expr: 'LEN(LTRIM(CHR(133) + "A"))'
    expect: { number: 2 }
  - name: alltrim-keeps-code-255
    expr: 'LEN(ALLTRIM(CHR(255) + " "))'
    expect: { number: 1 }
  - name: upper-keeps-a-sign
    expr: 'UPPER("a÷b")'
    settings: { collation: ansi }
    expect: { string: 'A÷B' }
  - name: lower-keeps-a-sign
    expr: 'LOWER("A×B")'
    settings: { collation: ansi }
    expect: { string: 'a×b' }
  - name: empty-of-code-160
    expr: 'EMPTY(CHR(160))'
    settings: { table: dbf }
    expect: { logical: false }
  - name: val-stops-at-a-superscript
    expr: 'VAL("1²")'
    settings: { collation: ansi }
    expect: { number: 1 }
  - name: ctod-with-a-national-separator
    expr: 'CTOD("01·02·2003")'
    settings: { collation: ansi }
    expect: { date: "2003-01-02" }
  - name: transform
    expr: 'TRANSFORM("éß", "@R X·X")'
    settings: { collation: ansi, library: full }
    expect: { string: 'é·ß' }
