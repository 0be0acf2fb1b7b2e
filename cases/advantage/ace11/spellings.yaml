dialect: advantage
rule: >-
  The engine takes these spellings, which no page gives. A function's name may be cut to four
  letters, and then means the first function that starts so.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: arrow-of-comparison
    expr: '2 => 2'
    expect: { logical: true }
  - name: reversed-less-or-equal
    expr: '1 =< 2'
    expect: { error: name }
  - name: reversed-not-equal
    expr: '1 >< 2'
    expect: { error: name }
  - name: dotted-true
    expr: '.TRUE.'
    expect: { logical: true }
  - name: dotted-false
    expr: '.false.'
    expect: { logical: false }
  - name: two-minus-signs
    expr: '5--3'
    expect: { number: 8 }
  - name: sign-binds-tighter-than-stars
    expr: '-2 ** 2'
    expect: { number: 4 }
  - name: remainder-of-a-negative-divisor
    expr: '7 % -3'
    expect: { number: 1 }
  - name: not-twice
    expr: '!!.T.'
    expect: { logical: true }
  - name: not-as-an-operand
    expr: '.T. = NOT .F.'
    expect: { logical: true }
  - name: tab-and-line-end
    expr: "1\t+\n2"
    expect: { number: 3 }
  - name: backslash
    expr: '"a\" + "b"'
    expect: { string: 'a\b' }
  - name: blank-before-arguments
    expr: 'ABS (-1)'
    expect: { number: 1 }
  - name: last-comma
    expr: 'MAX(1, 2,)'
    expect: { number: 2 }
  - name: blank-after-the-last-comma
    expr: 'MAX(1, 2, )'
    expect: { error: name }
  - name: cut-to-four
    expr: 'UPPE("a")'
    expect: { string: 'A' }
  - name: cut-to-five
    expr: 'SUBST("abc", 2)'
    expect: { string: 'bc' }
  - name: cut-to-three
    expr: 'UPP("a")'
    expect: { error: name }
  - name: cut-means-the-first
    expr: 'MONT(D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { number: 2 }
  - name: field-and-dot
    expr: 'FIELD.WHOLE'
    vars: { WHOLE: { number: 42 } }
    expect: { number: 42 }
  - name: blank-after-the-dot
    expr: 'T. WHOLE'
    vars: { WHOLE: { number: 42 } }
    expect: { number: 42 }
  - name: alias-before-a-call
    expr: 'T->ABS(1)'
    expect: { error: name }
  - name: unknown-character
    expr: '@'
    expect: { error: name }
  - name: unknown-operator
    expr: '1 & 2'
    expect: { error: syntax }
  - name: operator-for-an-operand
    expr: '2 / / 2'
    expect: { error: name }
  - name: empty-parentheses
    expr: '1 + ()'
    expect: { error: name }
