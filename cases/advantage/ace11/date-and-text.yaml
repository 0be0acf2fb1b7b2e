dialect: advantage
rule: >-
  Text that is compared with a date is read as CTOD reads it, so text that is no date is the empty
  date. On the right of == it must have 8 characters. On the left, shorter text is less than its own
  date, and empty text equals any date.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: equal
    expr: 'D1 = "02/29/2024"'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: greater
    expr: 'D1 > "05/21/1999"'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: text-on-the-left
    expr: '"05/21/1999" < D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: exactly-equal-at-ten-characters
    expr: 'D1 == "02/29/2024"'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
  - name: exactly-equal-at-eight-characters
    expr: 'STOD("19240229") == "02/29/24"'
    expect: { logical: true }
  - name: short-text-on-the-right
    expr: 'STOD("19240229") = "2/29/24"'
    expect: { logical: true }
  - name: short-text-on-the-left
    expr: '"2/29/24" < STOD("19240229")'
    expect: { logical: true }
  - name: exactly-equal-with-text-first
    expr: '"2/29/2024" == D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: computed-text
    expr: 'D1 + 1 = "03/" + "01/2024"'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: digits-are-no-date
    expr: 'D1 = "20240229"'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
  - name: no-date-is-the-empty-date
    expr: 'STOD("") = "13/45/2020"'
    expect: { logical: true }
  - name: empty-text-on-the-right
    expr: 'D1 > ""'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: empty-text-on-the-left
    expr: '"" = D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: empty-date-sorts-first
    expr: 'STOD("") < D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: true }
  - name: min-of-the-empty-date
    expr: 'MIN(D1, STOD("")) = D1'
    vars: { D1: { date: "2024-02-29" } }
    expect: { logical: false }
  - name: sum-is-refused
    expr: 'D1 + "1"'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
