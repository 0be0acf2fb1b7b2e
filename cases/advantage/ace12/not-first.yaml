dialect: advantage
rule: The real engine applies NOT to the operand that follows it, before any comparison.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: equal
    expr: '.NOT. 1 = 2'
    expect: { error: type }
  - name: less
    expr: '.NOT. 1 < 2'
    expect: { error: type }
  - name: strings
    expr: '.NOT. "A" = "B"'
    expect: { error: type }
  - name: contains
    expr: '.NOT. "X" $ "BACK"'
    expect: { error: type }
  - name: arithmetic-inside
    expr: '.NOT. 1 + 1 = 2'
    expect: { error: type }
  - name: stops-at-and
    expr: '.NOT. 1 = 2 .AND. 3 = 4'
    expect: { error: type }
  - name: after-and
    expr: '1 = 1 .AND. .NOT. 1 = 2'
    expect: { error: type }
  - name: takes-a-comparison
    expr: '.T. = .NOT. 1 = 2'
    expect: { error: type }
  - name: bare-not
    expr: 'NOT 1=2'
    expect: { error: type }
  - name: bare-not-and-less
    expr: 'NOT 1<2'
    expect: { error: type }
  - name: in-parentheses
    expr: 'NOT (1=2)'
    expect: { logical: true }
