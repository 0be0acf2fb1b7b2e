dialect: advantage
rule: >-
  The ; operator is done before every numeric and date operator, which then meets its result in
  place of a number.
level: required
source: Advantage, Expression Engine Operators, Evaluation Order
note: >-
  Advantage 11.10 does ; last, and so gives a key. The page states the order, and the page wins.
settings: { table: adt }
cases:
  - name: add-then-join
    expr: '1 + 2 ; "c"'
    settings: { profile: manual }
    expect: { error: type }
  - name: subtract-then-join
    expr: '3 - 2 ; "c"'
    settings: { profile: manual }
    expect: { error: type }
  - name: date-plus-then-join
    expr: 'D1 + 1 ; "c"'
    settings: { profile: manual }
    vars: { D1: { date: "2024-02-29" } }
    expect: { error: type }
  - name: multiply-then-join
    expr: '3 * 2 ; "c"'
    settings: { profile: manual }
    expect: { error: type }
  - name: power-then-join
    expr: '3 ^ 2 ; "c"'
    settings: { profile: manual }
    expect: { error: type }
  - name: join-then-multiply
    expr: '"c" ; 2 * 3'
    settings: { profile: manual }
    expect: { error: type }
  - name: join-then-power
    expr: '"c" ; 2 ^ 3'
    settings: { profile: manual }
    expect: { error: type }
  - name: arithmetic-in-a-call
    expr: 'STR(1 + 2, 1) ; "c"'
    expect: { bytes: "3363" }
