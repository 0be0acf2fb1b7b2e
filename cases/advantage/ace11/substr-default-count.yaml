dialect: advantage
rule: With no count, SUBSTR takes at most 9,999 characters.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: at-the-limit
    expr: 'RIGHT(SUBSTR(SPACE(9999) + "Z", 2), 1)'
    expect: { string: 'Z' }
  - name: past-the-limit
    expr: 'LEN(SUBSTR(SPACE(10000) + "Z", 2))'
    expect: { number: 9999 }
  - name: with-a-count
    expr: 'LEN(SUBSTR(SPACE(10000) + "Z", 2, 10000))'
    expect: { number: 10000 }
