dialect: advantage
rule: >-
  A string takes the length of its template, which is put in capitals, and a slot past the string's
  end shows X. A logical gives one character. A date ignores its picture.
level: companion
source: Advantage 11.10, as it runs
settings: { library: full, profile: [ace11, ace12] }
cases:
  - name: string-is-cut
    expr: 'TRANSFORM("abcd", "XX")'
    expect: { string: 'ab' }
  - name: string-is-short
    expr: 'TRANSFORM("a", "9-9!")'
    expect: { string: 'a-X!' }
  - name: inserted-past-the-end
    expr: 'TRANSFORM("1234", "@R (999) 999")'
    expect: { string: '(123) 4XX' }
  - name: literals-in-capitals
    expr: 'TRANSFORM("12", "@R x-to-x")'
    expect: { string: '1-TO-2' }
  - name: other-template-letters
    expr: 'TRANSFORM("abcd", "$*LY")'
    expect: { string: '$*LY' }
  - name: accent
    expr: 'TRANSFORM("aé", "@!")'
    expect: { string: 'Aé' }
  - name: lone-at-sign
    expr: 'TRANSFORM("abc", "@ X")'
    expect: { string: '@ c' }
  - name: logical-drops-literals
    expr: 'TRANSFORM(.F., "(Y)")'
    expect: { string: 'N' }
  - name: logical-with-no-template
    expr: 'TRANSFORM(.T., "")'
    expect: { string: ' ' }
  - name: logical-in-a-slot
    expr: 'TRANSFORM(.T., "X")'
    expect: { string: "\u0001" }
    own_level: unspecified
  - name: logical-in-both-letters
    expr: 'TRANSFORM(.F., "LY")'
    expect: { string: 'Y' }
  - name: british-date
    expr: 'TRANSFORM(DUE, "@E")'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '02/09/2024' }
  - name: date-with-a-template
    expr: 'TRANSFORM(DUE, "99.99")'
    vars: { DUE: { date: "2024-02-09" } }
    expect: { string: '02/09/2024' }
  - name: empty-date
    expr: 'TRANSFORM(D0, "@D")'
    settings: { table: dbf }
    vars: { D0: { date: "" } }
    expect: { string: '  /  /    ' }
