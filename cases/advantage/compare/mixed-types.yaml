dialect: advantage
rule: >-
  Both sides of a comparison must have the same type, but text that is compared with a date is read
  as one.
level: required
source: Advantage, Expression Engine Operators, Relational Operators
note: >-
  The page speaks only of two values of one type. Advantage 11.10 compares a date with text all the
  same, so those cases are unspecified.
cases:
  - name: equal-string-number
    expr: '"1" = 1'
    expect: { error: type }
  - name: equal-number-string
    expr: '1 = "1"'
    expect: { error: type }
  - name: equal-date-string
    expr: 'D1 = "20240229"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
    own_level: unspecified
  - name: equal-string-date
    expr: '"02/29/2024" = D1'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
    own_level: unspecified
  - name: equal-date-number
    expr: 'D1 = 2460370'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: equal-number-date
    expr: '2460370 = D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: equal-logical-string
    expr: '.T. = "T"'
    expect: { error: type }
  - name: equal-string-logical
    expr: '"T" = .T.'
    expect: { error: type }
  - name: equal-date-logical
    expr: 'D1 = .T.'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: equal-logical-date
    expr: '.T. = D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: equal-number-empty-string
    expr: '1 = ""'
    expect: { error: type }
  - name: exactly-equal-string-number
    expr: '"1" == 1'
    expect: { error: type }
  - name: exactly-equal-number-string
    expr: '1 == "1"'
    expect: { error: type }
  - name: exactly-equal-date-string
    expr: 'D1 == "20240229"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
    own_level: unspecified
  - name: exactly-equal-date-number
    expr: 'D1 == 2460370'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: exactly-equal-logical-string
    expr: '.T. == "T"'
    expect: { error: type }
  - name: not-equal-string-number
    expr: '"1" != 1'
    expect: { error: type }
  - name: not-equal-number-string
    expr: '1 != "1"'
    expect: { error: type }
  - name: not-equal-date-string
    expr: 'D1 != "20240229"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
    own_level: unspecified
  - name: not-equal-date-number
    expr: 'D1 != 2460370'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: not-equal-logical-string
    expr: '.T. != "T"'
    expect: { error: type }
  - name: less-string-number
    expr: '"1" < 1'
    expect: { error: type }
  - name: less-number-string
    expr: '1 < "1"'
    expect: { error: type }
  - name: less-date-string
    expr: 'D1 < "20240229"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
    own_level: unspecified
  - name: less-string-date
    expr: '"02/29/2024" < D1'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
    own_level: unspecified
  - name: less-date-number
    expr: 'D1 < 2460370'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: less-number-date
    expr: '2460370 < D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: less-string-logical
    expr: '"T" < .T.'
    expect: { error: type }
  - name: greater-string-number
    expr: '"1" > 1'
    expect: { error: type }
  - name: greater-number-string
    expr: '1 > "1"'
    expect: { error: type }
  - name: greater-date-string
    expr: 'D1 > "20240229"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
    own_level: unspecified
  - name: greater-date-number
    expr: 'D1 > 2460370'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: greater-logical-string
    expr: '.T. > "T"'
    expect: { error: type }
  - name: less-or-equal-string-number
    expr: '"1" <= 1'
    expect: { error: type }
  - name: less-or-equal-number-string
    expr: '1 <= "1"'
    expect: { error: type }
  - name: less-or-equal-date-string
    expr: 'D1 <= "20240229"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
    own_level: unspecified
  - name: less-or-equal-date-number
    expr: 'D1 <= 2460370'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: less-or-equal-logical-date
    expr: '.T. <= D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: greater-or-equal-string-number
    expr: '"1" >= 1'
    expect: { error: type }
  - name: greater-or-equal-number-string
    expr: '1 >= "1"'
    expect: { error: type }
  - name: greater-or-equal-date-string
    expr: 'D1 >= "20240229"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
    own_level: unspecified
  - name: greater-or-equal-date-number
    expr: 'D1 >= 2460370'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: greater-or-equal-date-logical
    expr: 'D1 >= .T.'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: two-strings
    expr: '"1" = "1"'
    expect: { logical: true }
  - name: two-numbers
    expr: '1 <= 1.5'
    expect: { logical: true }
  - name: two-dates
    expr: 'D1 >= D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
