dialect: advantage
rule: >-
  For different codes, DIFFERENCE counts 1 for the same first letter, and 1 for each digit of the
  longest run that both codes hold.
level: unspecified
source: No page of the Advantage manual
note: >-
  The real engine gives 2 for abc and xyz, as recorded by marcaurel-ads/tflip. That is the only such
  recording that we know.
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: run-in-another-place
    expr: 'DIFFERENCE("abc", "xyz")'
    expect: { number: 2 }
  - name: other-letter
    expr: 'DIFFERENCE("Robert", "Hobart")'
    expect: { number: 3 }
  - name: other-last-digit
    expr: 'DIFFERENCE("Robert", "Roberl")'
    expect: { number: 3 }
  - name: one-digit
    expr: 'DIFFERENCE("Robert", "Rubin")'
    expect: { number: 2 }
  - name: only-the-letter
    expr: 'DIFFERENCE("Robert", "Ray")'
    expect: { number: 1 }
  - name: nothing
    expr: 'DIFFERENCE("Robert", "Lee")'
    expect: { number: 0 }
