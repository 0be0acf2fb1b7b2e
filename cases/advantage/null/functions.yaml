dialect: advantage
rule: A function given a NULL argument gives NULL. EMPTY and IIF have rules of their own.
level: companion
source: Advantage, Advantage Expression Engine
settings: { table: adt }
cases:
  - name: upper
    expr: 'UPPER(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: lower
    expr: 'LOWER(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: trim
    expr: 'TRIM(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: rtrim
    expr: 'RTRIM(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: ltrim
    expr: 'LTRIM(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: alltrim
    expr: 'ALLTRIM(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: len
    expr: 'LEN(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: number }
  - name: left
    expr: 'LEFT(S0, 1)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: right-count
    expr: 'RIGHT("ABC", N0)'
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: substr-count
    expr: 'SUBSTR("ABC", 1, N0)'
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: at
    expr: 'AT("A", S0)'
    vars: { S0: { nil: string } }
    expect: { nil: number }
  - name: space
    expr: 'SPACE(N0)'
    settings: { profile: manual }
    vars: { N0: { nil: number } }
    expect: { nil: string }
    note: The page wins over Advantage 11.10, where SPACE takes a NULL for 0.
  - name: chr
    expr: 'CHR(N0)'
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: padl
    expr: 'PADL(S0, 3)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: padr
    expr: 'PADR(S0, 3)'
    vars: { S0: { nil: string } }
    expect: { nil: string }
  - name: str
    expr: 'STR(N0, 5)'
    vars: { N0: { nil: number } }
    expect: { nil: string }
  - name: val
    expr: 'VAL(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: number }
  - name: abs
    expr: 'ABS(N0)'
    vars: { N0: { nil: number } }
    expect: { nil: number }
  - name: round
    expr: 'ROUND(N0, 0)'
    vars: { N0: { nil: number } }
    expect: { nil: number }
  - name: min
    expr: 'MIN(1, N0)'
    vars: { N0: { nil: number } }
    expect: { nil: number }
  - name: max
    expr: 'MAX(D0, D1)'
    vars: { D0: { nil: date }, D1: { date: "2024-02-29" } }
    expect: { nil: date }
  - name: stod
    expr: 'STOD(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: date }
  - name: ctod
    expr: 'CTOD(S0)'
    vars: { S0: { nil: string } }
    expect: { nil: date }
  - name: dtos
    expr: 'DTOS(D0)'
    vars: { D0: { nil: date } }
    expect: { nil: string }
  - name: dtoc
    expr: 'DTOC(D0)'
    vars: { D0: { nil: date } }
    expect: { nil: string }
  - name: year
    expr: 'YEAR(D0)'
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: month
    expr: 'MONTH(D0)'
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: day
    expr: 'DAY(D0)'
    vars: { D0: { nil: date } }
    expect: { nil: number }
  - name: result-is-an-operand
    expr: 'LEN(S0) + 1'
    vars: { S0: { nil: string } }
    expect: { nil: number }
