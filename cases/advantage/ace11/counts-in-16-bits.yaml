dialect: advantage
rule: >-
  A count or a position loses its fraction, and is then held in 16 bits with a sign. A number that
  does not fit in 32 bits is 0. A negative count gives the empty string.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12] }
cases:
  - name: left-of-32767
    expr: 'LEFT("ABC", 32767)'
    expect: { string: 'ABC' }
  - name: left-of-32768
    expr: 'LEFT("ABC", 32768)'
    expect: { string: '' }
  - name: left-of-65538
    expr: 'LEFT("ABC", 65538)'
    expect: { string: 'AB' }
  - name: left-of-a-large-negative
    expr: 'LEFT("ABC", -65534)'
    expect: { string: 'AB' }
  - name: left-past-32-bits
    expr: 'LEFT("ABC", 4294967298)'
    expect: { string: '' }
  - name: left-of-a-fraction
    expr: 'LEFT("ABC", 1.9)'
    expect: { string: 'A' }
  - name: right-of-32768
    expr: 'RIGHT("ABC", 32768)'
    expect: { string: '' }
  - name: right-of-65538
    expr: 'RIGHT("ABC", 65538)'
    expect: { string: 'BC' }
  - name: right-of-minus-1
    expr: 'RIGHT("ABC", -1)'
    expect: { string: '' }
  - name: right-of-a-fraction
    expr: 'RIGHT("ABC", 2.5)'
    expect: { string: 'BC' }
  - name: substr-from-65535
    expr: 'SUBSTR("ABCDEF", 65535)'
    expect: { string: 'F' }
  - name: substr-from-65538
    expr: 'SUBSTR("ABCDEF", 65538)'
    expect: { string: 'BCDEF' }
  - name: substr-from-past-32-bits
    expr: 'SUBSTR("ABCDEF", 4294967298, 2)'
    expect: { string: 'AB' }
  - name: substr-from-far-past-the-end
    expr: 'SUBSTR("ABC", 10, 2)'
    expect: { string: '' }
  - name: substr-of-32768
    expr: 'SUBSTR("ABCDEF", 2, 32768)'
    expect: { string: '' }
  - name: substr-of-65538
    expr: 'SUBSTR("ABCDEF", 2, 65538)'
    expect: { string: 'BC' }
  - name: space-of-32767
    expr: 'LEN(SPACE(32767))'
    expect: { number: 32767 }
  - name: space-of-32768
    expr: 'LEN(SPACE(32768))'
    expect: { number: 0 }
  - name: space-of-65538
    expr: 'SPACE(65538)'
    expect: { string: '  ' }
  - name: space-of-a-fraction
    expr: 'SPACE(2.5)'
    expect: { string: '  ' }
  - name: padl-to-32767
    expr: 'LEN(PADL("A", 32767))'
    expect: { number: 32767 }
  - name: padl-to-32768
    expr: 'PADL("A", 32768)'
    expect: { string: '' }
  - name: padl-to-minus-1
    expr: 'PADL("AB", -1)'
    expect: { string: '' }
  - name: padr-to-65539
    expr: 'PADR("A", 65539, "*")'
    expect: { string: 'A**' }
  - name: padr-to-a-fraction
    expr: 'PADR("A", 3.9, "*")'
    expect: { string: 'A**' }
