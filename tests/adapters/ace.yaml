dialect: advantage
rule: Cases for the stand-in in ace.c. Those named crash-… and fail-… must get that verdict.
cases:
  - { name: text, expr: A, vars: { A: { string: "é€\0 " } }, expect: { string: "é€\0 " } }
  - { name: empty-text, expr: A, vars: { A: { string: "" } }, expect: { string: "" } }
  - { name: oem-text, expr: A, settings: { collation: oem }, vars: { A: { string: é } }, expect: { string: é } }
  - { name: gap-in-code-page, expr: "\"€\x81\"", expect: { string: "\x81€" } }
  - { name: number, expr: A, vars: { A: { number: -0.1 } }, expect: { number: -0.1 } }
  - { name: truth, expr: A, vars: { A: { logical: true } }, expect: { logical: true } }
  - { name: falsehood, expr: A, vars: { A: { logical: false } }, expect: { logical: false } }
  - { name: date-in, expr: JULIAN A, vars: { A: { date: 2000-01-01 } }, expect: { number: 2451545 } }
  - { name: date-out, expr: DAY 2458066, expect: { date: 2017-11-08 } }
  - { name: empty-date, expr: A, vars: { A: { date: "" } }, expect: { date: "" } }
  - { name: lone-date-field, expr: A, vars: { A: { date: 2024-02-29 } }, expect: { date: 2024-02-29 } }
  - { name: text-as-long-as-a-date, expr: B, vars: { A: { date: "" }, B: { string: ABCDEFGH } }, expect: { string: ABCDEFGH } }
  - { name: fail-date-out-of-range, expr: DAY 1, expect: { error: arithmetic } }
  - { name: oem-only-field, expr: A, settings: { collation: oem }, vars: { A: { string: é░ } }, expect: { string: é░ } }
  - { name: oem-only-literal, expr: '"é░"', settings: { collation: oem }, expect: { string: é░ } }
  - { name: money, expr: A, settings: { table: adt }, vars: { A: { number: 0.0029, field: money } }, expect: { number: 0.0029 } }
  - { name: integer, expr: A, vars: { A: { number: -7, field: integer } }, expect: { number: -7 } }
  - { name: memo, expr: A, vars: { A: { string: AB, field: memo } }, expect: { error: type } }
  - name: time
    expr: MILLISECONDS A
    settings: { table: adt }
    vars: { A: { string: "01:02:03.004", field: time } }
    expect: { number: 3723004 }
  - name: timestamp
    expr: JULIAN A
    settings: { table: vfp }
    vars: { A: { string: 2000-01-01 00:00:01, field: timestamp } }
    expect: { number: 2451545 }
  - { name: null-keyword, expr: "NULL", expect: { nil: logical } }
  - { name: foxpro-null, expr: A, settings: { table: vfp }, vars: { A: { nil: number } }, expect: { nil: number } }
  - { name: foxpro-null-flag, expr: MAYBE, settings: { table: vfp }, vars: { A: { nil: date } }, expect: { string: €A } }
  - { name: foxpro-no-null-flag, expr: SURE, settings: { table: vfp }, vars: { A: { nil: date } }, expect: { string: €A } }
  - { name: date-format, expr: DATE_FORMAT, settings: { date_format: DD.MM.YY }, expect: { string: DD.MM.YY } }
  - { name: date-format-again, expr: DATE_FORMAT, expect: { string: MM/DD/YYYY } }
  - { name: epoch, expr: EPOCH_AND_DECIMALS, settings: { epoch: 1950, decimals: 4 }, expect: { number: 195004 } }
  - { name: epoch-again, expr: EPOCH_AND_DECIMALS, expect: { number: 190002 } }
  - { name: kept-1, expr: IS_KEPT, vars: { KEPT: { number: 1 } }, expect: { logical: false } }
  - { name: kept-2, expr: IS_KEPT, vars: { KEPT: { number: 2 } }, expect: { logical: true } }
  - { name: kept-3, expr: IS_KEPT, vars: { KEPT: { string: A } }, expect: { logical: false } }
  - { name: key, expr: KEY, settings: { table: adt }, expect: { bytes: ff4120 } }
  - { name: adt-value, expr: A B, settings: { table: adt }, vars: { A B: { number: 0 } }, expect: { number: 0 } }
  - { name: null-text, expr: A, settings: { table: adt }, vars: { A: { nil: string } }, expect: { nil: string } }
  - { name: null-number, expr: A, settings: { table: adt }, vars: { A: { nil: number } }, expect: { nil: number } }
  - { name: null-date, expr: A, settings: { table: adt }, vars: { A: { nil: date } }, expect: { nil: date } }
  - { name: null-logical, expr: A, settings: { table: adt }, vars: { A: { nil: logical } }, expect: { nil: logical } }
  - { name: exact-on, expr: EXACT, settings: { exact: true }, expect: { logical: true } }
  - { name: exact-off, expr: EXACT, expect: { logical: false } }
  - { name: alias, expr: ALIAS, settings: { alias: CUST }, expect: { string: CUST } }
  - { name: deleted, expr: DELETED, settings: { library: full, deleted: true }, expect: { logical: true } }
  - { name: live, expr: DELETED, expect: { logical: false } }
  - { name: recno, expr: RECNO, settings: { library: full, recno: 7 }, expect: { number: 7 } }
  - { name: cdx-ansi, expr: FORMAT, expect: { number: 21 } }
  - { name: cdx-oem, expr: FORMAT, settings: { collation: oem }, expect: { number: 22 } }
  - { name: adt-is-ansi, expr: FORMAT, settings: { table: adt, collation: oem }, expect: { number: 31 } }
  - name: definitions
    expr: FIELDS
    settings: { library: full }
    vars: { A: { string: "AB " }, B: { number: 1.5, width: 8, decimals: 2 }, C: { number: 0.125 }, D: { number: 100 } }
    expect: { string: "A,Char,3;B,Numeric,8,2;C,Double,8,3;D,Double,8,0" }
  - { name: syntax, expr: REFUSE 3518, expect: { error: syntax } }
  - { name: argument, expr: REFUSE 3502, expect: { error: argument } }
  - { name: name, expr: NOSUCH, expect: { error: name } }
  - { name: type, expr: REFUSE 3509, expect: { error: type } }
  - { name: limit, expr: REFUSE 3516, expect: { error: limit } }
  - { name: zero-divisor, expr: FAIL 4420, expect: { error: arithmetic } }
  - { name: other, expr: FAIL 4412, expect: { error: other } }
  - { name: fail-infinity, expr: NUMBER -inf, expect: { number: 0 } }
  - { name: fail-nan-is-not-null, expr: NUMBER nan, settings: { table: adt }, expect: { nil: number } }
  - { name: crash-bad-handle, expr: REFUSE 5018, expect: { error: other } }
  - { name: crash-out-of-memory, expr: REFUSE 3514, expect: { error: other } }
  - { name: crash-number-not-returned, expr: FAIL 4504, expect: { error: other } }
  - { name: crash-null-unknown, expr: DEEP, settings: { table: adt }, expect: { error: limit } }
  - { name: crash-no-table, expr: ALIAS, settings: { alias: ELEVENBYTES }, expect: { error: other } }
  - { name: crash-zero-byte, expr: "EXACT\0", expect: { logical: false } }
