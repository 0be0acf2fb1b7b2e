dialect: advantage
rule: >-
  A function sees the whole of a number, also at the limits of machine integers and far below 1.
level: companion
source: Advantage, the pages of these functions
cases:
  - name: empty-2-to-8
    expr: 'EMPTY(256)'
    settings: { table: dbf }
    expect: { logical: false }
  - name: empty-2-to-16
    expr: 'EMPTY(65536)'
    settings: { table: dbf }
    expect: { logical: false }
  - name: empty-2-to-32
    expr: 'EMPTY(4294967296)'
    settings: { table: dbf }
    expect: { logical: false }
  - name: empty-minus-2-to-31
    expr: 'EMPTY(-2147483648)'
    settings: { table: dbf }
    expect: { logical: false }
  - name: empty-small-fraction
    expr: 'EMPTY(0.000001)'
    settings: { table: dbf }
    expect: { logical: false }
  - name: abs-minus-2-to-15
    expr: 'ABS(-32768)'
    expect: { number: 32768 }
  - name: max-of-neighbours-past-24-bits
    expr: 'MAX(16777216, 16777217)'
    expect: { number: 16777217 }
  - name: min-across-31-bits
    expr: 'MIN(2147483647, -2147483649)'
    expect: { number: -2147483649 }
  - name: round-to-tens-past-32-bits
    expr: 'ROUND(4294967296, -1)'
    expect: { number: 4294967300 }
  - name: str-minus-2-to-31
    expr: 'STR(-2147483648, 11)'
    expect: { string: '-2147483648' }
  - name: iif-past-32-bits
    expr: 'IIF(.T., 4294967297, 1)'
    expect: { number: 4294967297 }
  - name: inlist-past-32-bits
    expr: 'INLIST(4294967297, 1, 2)'
    settings: { library: full }
    expect: { logical: false }
  - name: padl-past-32-bits
    expr: 'PADL(4294967297, 12, "0")'
    expect: { string: '004294967297' }
  - name: strzero-past-32-bits
    expr: 'STRZERO(4294967297, 12)'
    settings: { library: full }
    expect: { string: '004294967297' }
  - name: transform-past-32-bits
    expr: 'TRANSFORM(4294967297, "9,999,999,999")'
    settings: { library: full }
    expect: { string: '4,294,967,297' }
  - name: chr-127
    expr: 'CHR(127)'
    expect: { string: "\u007F" }
  - name: sign-past-16-bits
    expr: 'SIGN(-65536)'
    settings: { profile: [manual, ace12], library: full }
    expect: { number: -1 }
    note: Advantage 11.10 lacks SIGN. The case rests on the help of version 12.
