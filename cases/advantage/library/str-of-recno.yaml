dialect: advantage
rule: With no length, STR writes RECNO() in 7 columns.
level: companion
source: Advantage, STR()
note: Advantage 11.10 gives 7 columns to a sum that starts with RECNO() too.
settings: { library: full }
cases:
  - name: first
    expr: 'STR(RECNO())'
    settings: { recno: 1 }
    expect: { string: '      1' }
  - name: five-digits
    expr: 'STR(RECNO())'
    settings: { recno: 65537 }
    expect: { string: '  65537' }
  - name: with-a-length
    expr: 'STR(RECNO(), 3)'
    settings: { recno: 12 }
    expect: { string: ' 12' }
  - name: in-a-sum
    expr: 'STR(RECNO() + 1)'
    settings: { recno: 12, profile: manual }
    expect: { string: '        13' }
