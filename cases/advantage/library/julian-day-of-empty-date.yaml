dialect: advantage
rule: SYS and DESCEND take the empty date for Julian day 0.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: manual }
cases:
  - name: sys
    expr: 'SYS(11, D1)'
    settings: { table: dbf }
    vars: { D1: { date: "" } }
    expect: { string: '0' }
  - name: descend
    expr: 'DESCEND(D1)'
    settings: { table: dbf }
    vars: { D1: { date: "" } }
    expect: { number: 5231808 }
