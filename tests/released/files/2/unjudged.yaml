dialect: rexx
rule: Each expression gives what it gave on conform-reference 0.1.0.
level: required
source: billing.txt
recorded: conform-reference 0.1.0
cases:
- name: line-1
  expr: TOTAL // 2
  vars:
    TOTAL:
      string: '7.50'
  expect:
    string: '1.50'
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
- name: line-5
  expr: SYSDSN(name) /= 'OK'
  vars:
    TOTAL:
      string: '7.50'
  expect:
    error: name
- name: line-6
  expr: TIME()
  vars:
    TOTAL:
      string: '7.50'
  expect:
    error: name
  note: 'It rests on an unspecified choice: a function that looks beyond its arguments is not known.'
- name: line-7
  expr: 1; say 2
  vars:
    TOTAL:
      string: '7.50'
  expect:
    error: syntax
