dialect: advantage
rule: A year of two digits is one of the hundred years that start with the epoch.
level: companion
source: Advantage, AdsSetEpoch
settings: { library: extended }
cases:
  - name: after-the-epoch
    expr: 'CTOD("5/15/96")'
    settings: { epoch: 1970 }
    expect: { date: "1996-05-15" }
  - name: before-the-epoch
    expr: 'CTOD("5/15/12")'
    settings: { epoch: 1970 }
    expect: { date: "2012-05-15" }
  - name: first-year
    expr: 'CTOD("01/01/70")'
    settings: { epoch: 1970 }
    expect: { date: "1970-01-01" }
  - name: last-year
    expr: 'CTOD("12/31/69")'
    settings: { epoch: 1970 }
    expect: { date: "2069-12-31" }
  - name: whole-century
    expr: 'CTOD("07/14/90")'
    settings: { epoch: 2000 }
    expect: { date: "2090-07-14" }
  - name: leap-day-of-2000
    expr: 'CTOD("02/29/00")'
    settings: { epoch: 1950 }
    expect: { date: "2000-02-29" }
  - name: four-digits
    expr: 'CTOD("5/15/1912")'
    settings: { epoch: 1970 }
    expect: { date: "1912-05-15" }
  - name: year-first
    expr: 'CTOD("12.05.15")'
    settings: { epoch: 1970, date_format: YY.MM.DD }
    expect: { date: "2012-05-15" }
