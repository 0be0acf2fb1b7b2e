dialect: advantage
rule: >-
  In the real engine's join a logical is T or F, and a date's Julian day, or a number that is not
  packed decimal, is a double that sorts by its bytes.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12], table: adt }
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
  - name: fraction
    expr: '"a" ; 0.5'
    expect: { bytes: "6190" }
  - name: empty-date
    expr: 'D1 ; "a"'
    vars: { D1: { date: "" } }
    expect: { bytes: "000000000000000061" }
