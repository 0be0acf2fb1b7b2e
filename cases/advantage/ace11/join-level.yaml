dialect: advantage
rule: The join operator is done after every other operator.
level: companion
source: Advantage 11.10, as it runs
settings: { profile: [ace11, ace12], table: adt }
cases:
  - name: sum-before
    expr: '1 + 2 ; "c"'
    expect: { bytes: "c00800000000000063" }
  - name: product-after
    expr: '"c" ; 2 * 3'
    expect: { bytes: "63c018000000000000" }
  - name: date-moved
    expr: 'NAME ; D1 - 30'
    vars:
      NAME: { string: 'AB  ' }
      D1: { date: "2024-02-29" }
    expect: { bytes: "41422020c142c55a00000000" }
  - name: strings-after
    expr: 'D1 ; "SM" + NAME'
    vars:
      NAME: { string: 'AB  ' }
      D1: { date: "2024-02-29" }
    expect: { bytes: "c142c56900000000534d41422020" }
  - name: comparison
    expr: '"c" ; 1 = 2'
    expect: { bytes: "6346" }
  - name: logic
    expr: '"c" ; PAID .OR. LATE'
    vars:
      PAID: { logical: true }
      LATE: { logical: false }
    expect: { bytes: "6354" }
  - name: not
    expr: '.NOT. PAID ; "c"'
    vars: { PAID: { logical: true } }
    expect: { bytes: "4663" }
