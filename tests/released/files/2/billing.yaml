dialect: rexx
rule: Each expression gives what it gave on Regina 3.6.
level: required
source: billing.txt
recorded: Regina 3.6
cases:
- name: line-1
  expr: TOTAL // 2
  vars:
    TOTAL:
      string: '7.50'
  expect:
    string: '1.5'
  note: The reference gives string "1.50".
- name: line-2
  expr: TOTAL * 1.19
  vars:
    TOTAL:
      string: '7.50'
  expect:
    string: '8.9250'
- name: line-3
  expr: TOTAL / 0
  vars:
    TOTAL:
      string: '7.50'
  expect:
    error: arithmetic
- name: line-4
  expr: FORMAT(TOTAL, 4, 1)
  settings:
    library: full
  vars:
    TOTAL:
      string: '7.50'
  expect:
    string: '   7.5'
