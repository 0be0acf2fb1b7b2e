dialect: advantage
rule: >-
  STOD takes four columns, two and two, and reads each as far as it is a number. Blanks and a plus
  sign may come first.
level: companion
source: Advantage 11.10, as it runs
settings: { table: dbf, profile: [ace11, ace12] }
cases:
  - name: seven-digits
    expr: 'STOD("2003012")'
    expect: { date: "2003-01-02" }
  - name: nine-digits
    expr: 'STOD("200301021")'
    expect: { date: "2003-01-02" }
  - name: leading-spaces
    expr: 'STOD("2003 1 2")'
    expect: { date: "2003-01-02" }
  - name: trailing-spaces
    expr: 'STOD("20031 2 ")'
    expect: { date: "2003-01-02" }
  - name: plus-signs
    expr: 'STOD("2024+1+1")'
    expect: { date: "2024-01-01" }
  - name: minus-signs
    expr: 'STOD("2024-1-1")'
    expect: { date: "" }
  - name: letter-in-the-year
    expr: 'STOD("20x30102")'
    expect: { date: "0020-01-02" }
