dialect: advantage
rule: An argument of the wrong type is an error. Nothing is converted.
level: companion
source: Advantage, errors 3009 and 3109
cases:
  - name: upper-of-number
    expr: 'UPPER(1)'
    expect: { error: type }
  - name: lower-of-number
    expr: 'LOWER(1)'
    expect: { error: type }
  - name: trim-of-number
    expr: 'TRIM(1)'
    expect: { error: type }
  - name: rtrim-of-number
    expr: 'RTRIM(1)'
    expect: { error: type }
  - name: ltrim-of-number
    expr: 'LTRIM(1)'
    expect: { error: type }
  - name: alltrim-of-number
    expr: 'ALLTRIM(1)'
    expect: { error: type }
  - name: len-of-number
    expr: 'LEN(1)'
    expect: { error: type }
  - name: left-first-is-number
    expr: 'LEFT(1, 1)'
    expect: { error: type }
  - name: left-second-is-string
    expr: 'LEFT("A", "1")'
    expect: { error: type }
  - name: right-first-is-number
    expr: 'RIGHT(1, 1)'
    expect: { error: type }
  - name: right-second-is-string
    expr: 'RIGHT("A", "1")'
    expect: { error: type }
  - name: substr-first-is-number
    expr: 'SUBSTR(1, 1)'
    expect: { error: type }
  - name: substr-second-is-string
    expr: 'SUBSTR("A", "1")'
    expect: { error: type }
  - name: substr-third-is-string
    expr: 'SUBSTR("A", 1, "1")'
    expect: { error: type }
  - name: at-first-is-number
    expr: 'AT(1, "A")'
    expect: { error: type }
  - name: at-second-is-number
    expr: 'AT("A", 1)'
    expect: { error: type }
  - name: at-third-is-string
    expr: 'AT("A", "A", "1")'
    settings: { profile: [manual, ace12] }
    expect: { error: type }
  - name: space-of-string
    expr: 'SPACE("1")'
    expect: { error: type }
  - name: chr-of-string
    expr: 'CHR("1")'
    expect: { error: type }
  - name: padl-first-is-logical
    expr: 'PADL(.T., 3)'
    expect: { error: type }
  - name: padl-second-is-string
    expr: 'PADL("A", "1")'
    expect: { error: type }
  - name: padl-third-is-number
    expr: 'PADL("A", 3, 1)'
    expect: { error: type }
  - name: padr-first-is-logical
    expr: 'PADR(.T., 3)'
    expect: { error: type }
  - name: padr-second-is-string
    expr: 'PADR("A", "1")'
    expect: { error: type }
  - name: padr-third-is-number
    expr: 'PADR("A", 3, 1)'
    expect: { error: type }
  - name: str-first-is-string
    expr: 'STR("1")'
    expect: { error: type }
  - name: str-second-is-string
    expr: 'STR(1, "1")'
    expect: { error: type }
  - name: str-third-is-string
    expr: 'STR(1, 5, "1")'
    expect: { error: type }
  - name: val-of-number
    expr: 'VAL(1)'
    expect: { error: type }
  - name: abs-of-string
    expr: 'ABS("1")'
    expect: { error: type }
  - name: round-first-is-string
    expr: 'ROUND("1", 0)'
    expect: { error: type }
  - name: round-second-is-string
    expr: 'ROUND(1.5, "1")'
    expect: { error: type }
  - name: min-first-is-string
    expr: 'MIN("1", 2)'
    expect: { error: type }
  - name: min-second-is-string
    expr: 'MIN(1, "1")'
    expect: { error: type }
  - name: max-first-is-string
    expr: 'MAX("1", 2)'
    expect: { error: type }
  - name: max-second-is-string
    expr: 'MAX(1, "1")'
    expect: { error: type }
  - name: stod-of-number
    expr: 'STOD(1)'
    expect: { error: type }
  - name: ctod-of-number
    expr: 'CTOD(1)'
    expect: { error: type }
  - name: dtos-of-string
    expr: 'DTOS("20240229")'
    expect: { error: type }
  - name: dtoc-first-is-string
    expr: 'DTOC("20240229")'
    expect: { error: type }
  - name: dtoc-second-is-string
    expr: 'DTOC(D1, "1")'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: year-of-string
    expr: 'YEAR("20240229")'
    expect: { error: type }
  - name: month-of-string
    expr: 'MONTH("20240229")'
    expect: { error: type }
  - name: day-of-string
    expr: 'DAY("20240229")'
    expect: { error: type }
  - name: iif-first-is-number
    expr: 'IIF(1, 1, 2)'
    expect: { error: type }
  - name: if-first-is-number
    expr: 'IF(1, 1, 2)'
    expect: { error: type }
  - name: min-two-strings
    expr: 'MIN("A", "B")'
    expect: { error: type }
  - name: max-two-logicals
    expr: 'MAX(.T., .F.)'
    expect: { error: type }
  - name: min-date-and-number
    expr: 'MIN(D1, 1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: max-number-and-date
    expr: 'MAX(1, D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: year-of-number
    expr: 'YEAR(2460370)'
    expect: { error: type }
  - name: abs-of-date
    expr: 'ABS(D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: right-type
    expr: 'UPPER("1")'
    expect: { string: '1' }
  - name: right-types
    expr: 'LEFT("12", 1)'
    expect: { string: '1' }
