dialect: advantage
rule: >-
  In a join, a logical is the letter T or F. A number is a big-endian double, with its top bit set
  if it is not negative and every bit inverted if it is. A date is its Julian day as such a number.
level: unspecified
source: Advantage, Expression Engine Operators, Data Typeless Join Operator
note: >-
  The page says that ; takes any types, but no page gives their bytes. These are those of Advantage
  11.10.
settings: { table: adt, profile: manual }
cases:
  - name: logical-true
    expr: 'PAID ; "a"'
    vars: { PAID: { logical: true } }
    expect: { bytes: "5461" }
  - name: logical-false
    expr: '"a" ; PAID'
    vars: { PAID: { logical: false } }
    expect: { bytes: "6146" }
  - name: two-logicals
    expr: '.T. ; .F.'
    expect: { bytes: "5446" }
  - name: positive-number
    expr: '"a" ; QTY'
    vars: { QTY: { number: 1 } }
    expect: { bytes: "61bff0000000000000" }
  - name: negative-number
    expr: '"a" ; QTY'
    vars: { QTY: { number: -1 } }
    expect: { bytes: "61400fffffffffffff" }
  - name: zero
    expr: 'QTY ; "a"'
    vars: { QTY: { number: 0 } }
    expect: { bytes: "800000000000000061" }
  - name: zero-from-a-negative-product
    expr: '(0 * -1) ; "a"'
    expect: { bytes: "800000000000000061" }
  - name: fraction
    expr: 'QTY ; "a"'
    vars: { QTY: { number: 2.5 } }
    expect: { bytes: "c00400000000000061" }
  - name: two-numbers
    expr: '1 ; 2'
    expect: { bytes: "bff0000000000000c000000000000000" }
  - name: sum-in-parentheses
    expr: '(1 + 2) ; "c"'
    expect: { bytes: "c00800000000000063" }
  - name: date
    expr: 'D1 ; "a"'
    vars: { D1: { date: "2017-11-08" } }
    expect: { bytes: "c142c0e90000000061" }
  - name: date-in-1900
    expr: '"a" ; D1'
    vars: { D1: { date: "1900-01-01" } }
    expect: { bytes: "61c1426cd680000000" }
  - name: all-four-types
    expr: 'NAME ; QTY ; D1 ; PAID'
    vars:
      NAME: { string: 'LEE' }
      QTY: { number: 1 }
      D1: { date: "2017-11-08" }
      PAID: { logical: true }
    expect: { bytes: "4c4545bff0000000000000c142c0e90000000054" }
  - name: plus-between-joins
    expr: '1 ; ("a" + "b") ; .T.'
    expect: { bytes: "bff0000000000000616254" }
  - name: empty-date
    expr: '"a" ; STOD("")'
    expect: { bytes: "618000000000000000" }
