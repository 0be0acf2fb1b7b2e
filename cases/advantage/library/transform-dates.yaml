dialect: advantage
rule: >-
  The picture @D shows a date in the date format, and @E in the British one, with the day first.
level: companion
source: Advantage, TRANSFORM()
settings: { library: full }
cases:
  - name: date-format
    expr: 'TRANSFORM(D1, "@D")'
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: '02/09/2024' }
  - name: british
    expr: 'TRANSFORM(D1, "@E")'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-09" } }
    expect: { string: '09/02/2024' }
    note: The page wins over Advantage 11.10, which ignores @E.
