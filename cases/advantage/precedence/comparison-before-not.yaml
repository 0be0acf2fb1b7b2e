dialect: advantage
rule: Relational operators are done before NOT, so NOT inverts the whole comparison that follows it.
level: required
source: Advantage, Expression Engine Operators, Evaluation Order
note: >-
  Advantage 11.10 binds NOT more tightly, and so refuses NOT 1=2. The page puts every logical
  operator last, and the page wins.
cases:
  - name: equal
    expr: '.NOT. 1 = 2'
    settings: { profile: manual }
    expect: { logical: true }
  - name: less
    expr: '.NOT. 1 < 2'
    settings: { profile: manual }
    expect: { logical: false }
  - name: strings
    expr: '.NOT. "A" = "B"'
    settings: { profile: manual }
    expect: { logical: true }
  - name: contains
    expr: '.NOT. "X" $ "BACK"'
    settings: { profile: manual }
    expect: { logical: true }
  - name: arithmetic-inside
    expr: '.NOT. 1 + 1 = 2'
    settings: { profile: manual }
    expect: { logical: false }
  - name: stops-at-and
    expr: '.NOT. 1 = 2 .AND. 3 = 4'
    settings: { profile: manual }
    expect: { logical: false }
  - name: after-and
    expr: '1 = 1 .AND. .NOT. 1 = 2'
    settings: { profile: manual }
    expect: { logical: true }
  - name: bare-not
    expr: 'NOT 1=2'
    settings: { profile: manual }
    expect: { logical: true }
  - name: bare-not-and-less
    expr: 'NOT 1<2'
    settings: { profile: manual }
    expect: { logical: false }
