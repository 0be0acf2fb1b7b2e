dialect: advantage
rule: >-
  With exact on, the shorter string is padded with spaces, unless the collation is OEM. The operator
  - takes trailing zero bytes for spaces.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: tab-is-less-than-nothing
    expr: 'TAB < "AB"'
    settings: { exact: true, collation: ansi }
    vars: { TAB: { string: "AB\t" } }
    expect: { logical: true }
  - name: oem-is-trimmed
    expr: 'TAB < "AB"'
    settings: { exact: true, collation: oem, table: dbf }
    vars: { TAB: { string: "AB\t" } }
    expect: { logical: false }
  - name: nothing-is-greater-than-a-tab
    expr: '"AB" > TAB'
    settings: { exact: true, collation: ansi }
    vars: { TAB: { string: "AB\t" } }
    expect: { logical: true }
  - name: letter-is-greater
    expr: '"ABC" > "AB"'
    settings: { exact: true }
    expect: { logical: true }
  - name: minus-moves-zero-bytes
    expr: 'ZEROS - "B"'
    vars: { ZEROS: { string: "A\u0000 \u0000" } }
    expect: { string: 'AB   ' }
  - name: empty-in-empty
    expr: '"" $ ""'
    expect: { logical: true }
