dialect: rexx
rule: >-
  DATE's fourth and fifth arguments replace the output's and the input's separator by one
  character that is no letter or digit, or by none. ANSI has neither.
level: companion
source: IBM REXX/VM Reference, Functions, DATE
note: >-
  The z/OS TSO/E REXX Reference (SA32-0972) gives DATE only three arguments. So no value is
  enforced, but what both systems refuse is.
settings: { library: full, profile: ibm }
cases:
  - name: example-1
    expr: "DATE('B','27*May*1996',,,'*')"
    own_level: unspecified
    expect: { string: "728805" }
  - name: example-2
    expr: "DATE('E','081698','U',,'')"
    own_level: unspecified
    expect: { string: "16/08/98" }
  - name: example-3
    expr: "DATE('U','1.Feb.1998','N','+','.')"
    own_level: unspecified
    expect: { string: "02+01+98" }
  - name: example-4
    expr: "DATE('U','1998-08-16','S','','-')"
    own_level: unspecified
    expect: { string: "081698" }
  - name: to-standard
    expr: "DATE('S','13 Mar 1992',,'-')"
    own_level: unspecified
    expect: { string: "1992-03-13" }
  - name: to-european
    expr: "DATE('E','13 Mar 1992',,'+')"
    own_level: unspecified
    expect: { string: "13+03+92" }
  - name: to-ordered
    expr: "DATE('O','13 Mar 1992',,' ')"
    own_level: unspecified
    expect: { string: "92 03 13" }
  - name: to-normal-with-none
    expr: "DATE('N','19920303','S','')"
    own_level: unspecified
    expect: { string: "3Mar1992" }
  - name: from-normal-with-none
    expr: "DATE('S','3Mar1992','N',,'')"
    own_level: unspecified
    expect: { string: "19920303" }
  - name: none-given
    expr: "DATE('S','15 Mar 1992','N')"
    expect: { string: "19920315" }
  - name: default-no-longer-fits
    expr: "DATE('S','13 Mar 1992','N',,'-')"
    expect: { error: argument }
  - name: letter
    expr: "DATE('S','13 Mar 1992',,'a')"
    expect: { error: argument }
  - name: digit
    expr: "DATE('S','13 Mar 1992',,'0')"
    expect: { error: argument }
  - name: two-characters
    expr: "DATE('S','13 Mar 1992',,'::')"
    expect: { error: argument }
  - name: input-separator-without-a-date
    expr: "DATE('S',,,,'-')"
    expect: { error: argument }
  - name: format-has-no-separator
    expr: "DATE('B','13 Mar 1992',,'-')"
    own_level: unspecified
    expect: { error: argument }
  - name: ansi-has-three-arguments
    expr: "DATE('S','14 Mar 1992','N')"
    settings: { profile: ansi }
    expect: { string: "19920314" }
  - name: ansi
    expr: "DATE('S','13 Mar 1992',,'-')"
    settings: { profile: ansi }
    expect: { error: argument }
