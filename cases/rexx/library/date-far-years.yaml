dialect: rexx
rule: DATE uses the Gregorian calendar from year 1 to 9999, whatever a machine's clock can count.
level: companion
source: IBM REXX/VM Reference, Functions, DATE
settings: { library: full }
cases:
  - name: year-1
    expr: "DATE('B','00010101','S') DATE('S',0,'B') DATE('W',0,'B') DATE('D','00010101','S')"
    expect: { string: "0 00010101 Monday 1" }
  - name: year-99
    expr: "DATE('B','00991231','S') DATE('S',36158,'B') DATE('W',36158,'B') DATE('D','00991231','S')"
    expect: { string: "36158 00991231 Thursday 365" }
  - name: year-100
    expr: "DATE('B','01000301','S') DATE('S',36218,'B') DATE('W',36218,'B') DATE('D','01000301','S')"
    expect: { string: "36218 01000301 Monday 60" }
  - name: year-999
    expr: "DATE('B','09991231','S') DATE('S',364876,'B') DATE('W',364876,'B') DATE('D','09991231','S')"
    expect: { string: "364876 09991231 Tuesday 365" }
  - name: year-1582
    expr: "DATE('B','15821010','S') DATE('S',577730,'B') DATE('W',577730,'B') DATE('D','15821010','S')"
    expect: { string: "577730 15821010 Sunday 283" }
  - name: year-1752
    expr: "DATE('B','17520905','S') DATE('S',639787,'B') DATE('W',639787,'B') DATE('D','17520905','S')"
    expect: { string: "639787 17520905 Tuesday 249" }
  - name: year-1899
    expr: "DATE('B','18991231','S') DATE('S',693594,'B') DATE('W',693594,'B') DATE('D','18991231','S')"
    expect: { string: "693594 18991231 Sunday 365" }
  - name: year-1969
    expr: "DATE('B','19691231','S') DATE('S',719161,'B') DATE('W',719161,'B') DATE('D','19691231','S')"
    expect: { string: "719161 19691231 Wednesday 365" }
  - name: year-2038
    expr: "DATE('B','20380120','S') DATE('S',744018,'B') DATE('W',744018,'B') DATE('D','20380120','S')"
    expect: { string: "744018 20380120 Wednesday 20" }
  - name: year-2106
    expr: "DATE('B','21060208','S') DATE('S',768873,'B') DATE('W',768873,'B') DATE('D','21060208','S')"
    expect: { string: "768873 21060208 Monday 39" }
  - name: year-3000
    expr: "DATE('B','30000101','S') DATE('S',1095362,'B') DATE('W',1095362,'B') DATE('D','30000101','S')"
    expect: { string: "1095362 30000101 Wednesday 1" }
  - name: year-4000
    expr: "DATE('B','40000229','S') DATE('S',1460663,'B') DATE('W',1460663,'B') DATE('D','40000229','S')"
    expect: { string: "1460663 40000229 Tuesday 60" }
  - name: year-9999
    expr: "DATE('B','99991231','S') DATE('S',3652058,'B') DATE('W',3652058,'B') DATE('D','99991231','S')"
    expect: { string: "3652058 99991231 Friday 365" }
