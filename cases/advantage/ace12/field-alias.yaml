dialect: advantage
rule: FIELD-> and _FIELD->, in any letter case, stand for the alias of the current table.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
vars:
  P: { number: 10 }
  Q: { number: 4 }
  S: { string: 'AB ' }
  U: { string: 'CD' }
  PAID: { logical: true }
  SENT: { logical: false }
cases:
  - name: field
    expr: 'FIELD->P'
    expect: { number: 10 }
  - name: underscore
    expr: '_FIELD->S'
    expect: { string: 'AB ' }
  - name: lower-case
    expr: 'field->p'
    expect: { number: 10 }
  - name: mixed-case
    expr: '_Field->Q'
    expect: { number: 4 }
  - name: as-arguments
    expr: 'LEFT(FIELD->S + FIELD->U, FIELD->Q)'
    expect: { string: 'AB C' }
  - name: as-first-argument
    expr: 'AT(FIELD->U, "ABCD")'
    expect: { number: 3 }
  - name: add
    expr: 'FIELD->P + FIELD->Q'
    expect: { number: 14 }
  - name: subtract
    expr: 'FIELD->P - FIELD->Q'
    expect: { number: 6 }
  - name: multiply
    expr: 'FIELD->P * FIELD->Q'
    expect: { number: 40 }
  - name: divide
    expr: 'FIELD->P / FIELD->Q'
    expect: { number: 2.5 }
  - name: modulus
    expr: 'FIELD->P % FIELD->Q'
    expect: { number: 2 }
  - name: caret
    expr: 'FIELD->P ^ FIELD->Q'
    expect: { number: 10000 }
  - name: stars
    expr: 'FIELD->P ** FIELD->Q'
    expect: { number: 10000 }
  - name: equal
    expr: 'FIELD->P = FIELD->Q'
    expect: { logical: false }
  - name: exactly-equal
    expr: 'FIELD->P == FIELD->Q'
    expect: { logical: false }
  - name: not-equal
    expr: 'FIELD->P != FIELD->Q'
    expect: { logical: true }
  - name: angle
    expr: 'FIELD->P <> FIELD->Q'
    expect: { logical: true }
  - name: hash
    expr: 'FIELD->P # FIELD->Q'
    expect: { logical: true }
  - name: less
    expr: 'FIELD->P < FIELD->Q'
    expect: { logical: false }
  - name: greater
    expr: 'FIELD->P > FIELD->Q'
    expect: { logical: true }
  - name: less-or-equal
    expr: 'FIELD->P <= FIELD->Q'
    expect: { logical: false }
  - name: greater-or-equal
    expr: 'FIELD->P >= FIELD->Q'
    expect: { logical: true }
  - name: contains
    expr: 'FIELD->U $ FIELD->U'
    expect: { logical: true }
  - name: join
    expr: 'FIELD->S ; FIELD->U'
    settings: { table: adt }
    expect: { bytes: "4142204344" }
  - name: and
    expr: 'FIELD->PAID .AND. FIELD->SENT'
    expect: { logical: false }
  - name: or
    expr: 'FIELD->PAID .OR. FIELD->SENT'
    expect: { logical: true }
  - name: bare-and
    expr: 'FIELD->PAID AND FIELD->SENT'
    expect: { logical: false }
  - name: bare-or
    expr: 'FIELD->PAID OR FIELD->SENT'
    expect: { logical: true }
  - name: not
    expr: '.NOT. FIELD->PAID'
    expect: { logical: false }
  - name: bare-not
    expr: 'NOT FIELD->SENT'
    expect: { logical: true }
  - name: no-such-field
    expr: 'FIELD->NOPE'
    expect: { error: name }
