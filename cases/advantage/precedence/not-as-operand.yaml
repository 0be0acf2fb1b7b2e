dialect: advantage
rule: >-
  NOT may stand to the right of a relational operator, and then takes in all that follows up to the
  next AND or OR.
level: unspecified
source: No page of the Advantage manual
settings: { profile: manual }
cases:
  - name: right-of-equal
    expr: '.T. = .NOT. .F.'
    expect: { logical: true }
  - name: takes-a-comparison
    expr: '.T. = .NOT. 1 = 2'
    expect: { logical: true }
  - name: stops-at-and
    expr: '.F. = .NOT. .T. .AND. .F.'
    expect: { logical: false }
