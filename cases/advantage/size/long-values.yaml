dialect: advantage
rule: A string may have 65,535 characters, and every one of them counts.
level: companion
source: Advantage, SUBSTR() and SPACE()
note: The page wins over Advantage 11.10, which holds a count in 16 bits.
vars: { LAST: { string: 'Z' } }
cases:
  - name: plus-gives-256
    expr: 'LEN(SPACE(255) + LAST)'
    expect: { number: 256 }
  - name: minus-moves-254-spaces
    expr: 'AT(LAST, ("A" + SPACE(254)) - LAST) + LEN(("A" + SPACE(254)) - LAST)'
    expect: { number: 258 }
  - name: equal-reads-character-256
    expr: 'SPACE(255) + "A" = SPACE(255) + LAST'
    expect: { logical: false }
  - name: less-reads-character-256
    expr: 'SPACE(255) + "A" < SPACE(255) + LAST'
    expect: { logical: true }
  - name: contains-reads-character-256
    expr: 'LAST $ SPACE(255) + LAST'
    expect: { logical: true }
  - name: exact-on-drops-255-spaces
    expr: 'LAST + SPACE(255) = LAST'
    settings: { exact: true }
    expect: { logical: true }
  - name: substr-starts-at-256
    expr: 'SUBSTR(SPACE(255) + LAST, 256, 1)'
    expect: { string: 'Z' }
  - name: plus-gives-4097
    expr: 'LEN(SPACE(4096) + LAST)'
    expect: { number: 4097 }
  - name: minus-moves-4095-spaces
    expr: 'AT(LAST, ("A" + SPACE(4095)) - LAST) + LEN(("A" + SPACE(4095)) - LAST)'
    expect: { number: 4099 }
  - name: equal-reads-character-4097
    expr: 'SPACE(4096) + "A" = SPACE(4096) + LAST'
    expect: { logical: false }
  - name: less-reads-character-4097
    expr: 'SPACE(4096) + "A" < SPACE(4096) + LAST'
    expect: { logical: true }
  - name: contains-reads-character-4097
    expr: 'LAST $ SPACE(4096) + LAST'
    expect: { logical: true }
  - name: exact-on-drops-4096-spaces
    expr: 'LAST + SPACE(4096) = LAST'
    settings: { exact: true }
    expect: { logical: true }
  - name: substr-starts-at-4097
    expr: 'SUBSTR(SPACE(4096) + LAST, 4097, 1)'
    expect: { string: 'Z' }
  - name: plus-gives-32768
    expr: 'LEN(SPACE(32767) + LAST)'
    expect: { number: 32768 }
  - name: minus-moves-32766-spaces
    expr: 'AT(LAST, ("A" + SPACE(32766)) - LAST) + LEN(("A" + SPACE(32766)) - LAST)'
    expect: { number: 32770 }
  - name: equal-reads-character-32768
    expr: 'SPACE(32767) + "A" = SPACE(32767) + LAST'
    expect: { logical: false }
  - name: less-reads-character-32768
    expr: 'SPACE(32767) + "A" < SPACE(32767) + LAST'
    expect: { logical: true }
  - name: contains-reads-character-32768
    expr: 'LAST $ SPACE(32767) + LAST'
    expect: { logical: true }
  - name: exact-on-drops-32767-spaces
    expr: 'LAST + SPACE(32767) = LAST'
    settings: { exact: true }
    expect: { logical: true }
  - name: substr-starts-at-32768
    expr: 'SUBSTR(SPACE(32767) + LAST, 32768, 1)'
    settings: { profile: manual }
    expect: { string: 'Z' }
  - name: plus-gives-65535
    expr: 'LEN(SPACE(65534) + LAST)'
    settings: { profile: manual }
    expect: { number: 65535 }
  - name: minus-moves-65533-spaces
    expr: 'AT(LAST, ("A" + SPACE(65533)) - LAST) + LEN(("A" + SPACE(65533)) - LAST)'
    settings: { profile: manual }
    expect: { number: 65537 }
  - name: equal-reads-character-65535
    expr: 'SPACE(65534) + "A" = SPACE(65534) + LAST'
    expect: { logical: false }
  - name: less-reads-character-65535
    expr: 'SPACE(65534) + "A" < SPACE(65534) + LAST'
    expect: { logical: true }
  - name: contains-reads-character-65535
    expr: 'LAST $ SPACE(65534) + LAST'
    expect: { logical: true }
  - name: exact-on-drops-65534-spaces
    expr: 'LAST + SPACE(65534) = LAST'
    settings: { exact: true }
    expect: { logical: true }
  - name: substr-starts-at-65535
    expr: 'SUBSTR(SPACE(65534) + LAST, 65535, 1)'
    expect: { string: 'Z' }
  - name: exactly-equal-256-longer
    expr: 'LAST + SPACE(256) == LAST'
    expect: { logical: false }
  - name: longer-right-by-256
    expr: 'LAST = LAST + SPACE(256)'
    expect: { logical: false }
  - name: at-gives-65535
    expr: 'AT(LAST, SPACE(65534) + LAST)'
    settings: { profile: manual }
    expect: { number: 65535 }
  - name: left-takes-32768
    expr: 'LEN(LEFT(SPACE(40000), 32768))'
    settings: { profile: manual }
    expect: { number: 32768 }
  - name: right-takes-32768
    expr: 'LEN(RIGHT(SPACE(40000), 32768))'
    settings: { profile: manual }
    expect: { number: 32768 }
  - name: padl-to-32768
    expr: 'AT(LAST, PADL(LAST, 32768))'
    settings: { profile: manual }
    expect: { number: 32768 }
  - name: ltrim-drops-65534
    expr: 'LTRIM(SPACE(65534) + LAST)'
    expect: { string: 'Z' }
  - name: trim-drops-65534
    expr: 'TRIM(LAST + SPACE(65534))'
    expect: { string: 'Z' }
  - name: lower-reaches-65535
    expr: 'RIGHT(LOWER(SPACE(65534) + LAST), 1)'
    expect: { string: 'z' }
  - name: join-gives-301-bytes
    expr: 'SPACE(300) ; LAST'
    settings: { table: adt }
    expect: { bytes: "2020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020202020205a" }
