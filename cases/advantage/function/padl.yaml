dialect: advantage
rule: >-
  PADL fills a string on the left to the stated length, with spaces or with its third argument. A
  longer string is cut to that length.
level: companion
source: Advantage, PADL()
note: >-
  The page does not say which end is cut. The real engine keeps the start, as recorded by
  marcaurel-ads/tflip, so the profile ace12 enforces that.
cases:
  - name: spaces
    expr: 'PADL("AB", 5)'
    expect: { string: '   AB' }
  - name: fill-character
    expr: 'PADL("AB", 5, "*")'
    expect: { string: '***AB' }
  - name: already-that-long
    expr: 'PADL("ABC", 3)'
    expect: { string: 'ABC' }
  - name: cut-keeps-the-start
    own_level: unspecified
    expr: 'PADL("ABCDE", 3)'
    settings: { profile: manual }
    expect: { string: 'ABC' }
  - name: cut-keeps-the-start-ace12
    expr: 'PADL("ABCDE", 3)'
    settings: { profile: [ace11, ace12] }
    expect: { string: 'ABC' }
  - name: padding-is-not-trimmed
    expr: 'PADL("AB  ", 6, ".")'
    expect: { string: '..AB  ' }
  - name: empty-string
    expr: 'PADL("", 2, "0")'
    expect: { string: '00' }
  - name: length-zero
    expr: 'PADL("AB", 0)'
    expect: { string: '' }
  - name: accent-is-one-character
    expr: 'PADL("é", 3)'
    settings: { collation: ansi }
    expect: { string: '  é' }
