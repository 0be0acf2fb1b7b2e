dialect: advantage
rule: >-
  TRANSFORM gives as many characters as the template has, for a number or a string that does not fit
  it too. A logical gives one character, and a date ignores the template.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so.
settings: { library: full, profile: manual }
cases:
  - name: number-too-long
    expr: 'TRANSFORM(12345, "9,999")'
    expect: { string: '2,345' }
  - name: no-room-for-the-sign
    expr: 'TRANSFORM(-12, "99")'
    expect: { string: '**' }
  - name: comma-before-the-digits
    expr: 'TRANSFORM(123, "9,999")'
    expect: { string: '  123' }
  - name: sign-in-the-place-of-a-comma
    expr: 'TRANSFORM(-123, "9,999")'
    expect: { string: ' -123' }
  - name: text-in-a-number
    expr: 'TRANSFORM(1234, "99-99")'
    expect: { string: ' 1-23' }
  - name: text-after-the-decimals
    expr: 'TRANSFORM(1.5, "9.9%")'
    expect: { string: '1.5%' }
  - name: number-with-no-template
    expr: 'TRANSFORM(42, "")'
    expect: { string: '' }
  - name: string-too-long
    expr: 'TRANSFORM("abcd", "XX")'
    expect: { string: 'ab' }
  - name: string-too-short
    expr: 'TRANSFORM("a", "X-X")'
    expect: { string: 'a-X' }
  - name: short-with-insertion
    expr: 'TRANSFORM("a", "@R X-X")'
    expect: { string: 'a-X' }
  - name: number-mark-in-a-string
    expr: 'TRANSFORM("ab", "$X")'
    expect: { string: '$b' }
  - name: unknown-letter
    expr: 'TRANSFORM("ab", "@Q")'
    expect: { string: 'ab' }
  - name: logical-with-no-template
    expr: 'TRANSFORM(.T., "")'
    expect: { string: ' ' }
  - name: logical-among-text
    expr: 'TRANSFORM(.F., "(Y)")'
    expect: { string: 'N' }
  - name: date-with-no-picture
    expr: 'TRANSFORM(D1, "")'
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: '02/09/2024' }
  - name: date-with-a-template
    expr: 'TRANSFORM(D1, "@D 99/99/9999")'
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: '02/09/2024' }
  - name: empty-date
    expr: 'TRANSFORM(D1, "@D")'
    settings: { table: dbf }
    vars: { D1: { date: "" } }
    expect: { string: '  /  /    ' }
  - name: picture-too-long
    expr: 'TRANSFORM("a", SPACE(65535) + "X")'
    expect: { error: argument }
