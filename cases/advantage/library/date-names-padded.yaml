dialect: advantage
rule: DAYNAME and MONTHNAME pad a name with spaces to 9 characters.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so, and version 12 too, as recorded by marcaurel-ads/tflip.
settings: { library: full, profile: manual }
cases:
  - name: sunday
    expr: 'DAYNAME(D1)'
    vars: { D1: { date: "2024-03-03" } }
    expect: { string: 'Sunday   ' }
  - name: sunday-ace12
    own_level: companion
    expr: 'DAYNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-03-03" } }
    expect: { string: 'Sunday   ' }
  - name: monday
    expr: 'DAYNAME(D1)'
    vars: { D1: { date: "2024-03-04" } }
    expect: { string: 'Monday   ' }
  - name: monday-ace12
    own_level: companion
    expr: 'DAYNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-03-04" } }
    expect: { string: 'Monday   ' }
  - name: tuesday
    expr: 'DAYNAME(D1)'
    vars: { D1: { date: "2024-03-05" } }
    expect: { string: 'Tuesday  ' }
  - name: tuesday-ace12
    own_level: companion
    expr: 'DAYNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-03-05" } }
    expect: { string: 'Tuesday  ' }
  - name: thursday
    expr: 'DAYNAME(D1)'
    vars: { D1: { date: "2024-03-07" } }
    expect: { string: 'Thursday ' }
  - name: thursday-ace12
    own_level: companion
    expr: 'DAYNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-03-07" } }
    expect: { string: 'Thursday ' }
  - name: friday
    expr: 'DAYNAME(D1)'
    vars: { D1: { date: "2024-03-08" } }
    expect: { string: 'Friday   ' }
  - name: friday-ace12
    own_level: companion
    expr: 'DAYNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-03-08" } }
    expect: { string: 'Friday   ' }
  - name: saturday
    expr: 'DAYNAME(D1)'
    vars: { D1: { date: "2024-03-09" } }
    expect: { string: 'Saturday ' }
  - name: saturday-ace12
    own_level: companion
    expr: 'DAYNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-03-09" } }
    expect: { string: 'Saturday ' }
  - name: january
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-01-31" } }
    expect: { string: 'January  ' }
  - name: january-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-01-31" } }
    expect: { string: 'January  ' }
  - name: february
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: 'February ' }
  - name: february-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-02-29" } }
    expect: { string: 'February ' }
  - name: march
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-03-01" } }
    expect: { string: 'March    ' }
  - name: march-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-03-01" } }
    expect: { string: 'March    ' }
  - name: april
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-04-01" } }
    expect: { string: 'April    ' }
  - name: april-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-04-01" } }
    expect: { string: 'April    ' }
  - name: may
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-05-01" } }
    expect: { string: 'May      ' }
  - name: may-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-05-01" } }
    expect: { string: 'May      ' }
  - name: june
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-06-01" } }
    expect: { string: 'June     ' }
  - name: june-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-06-01" } }
    expect: { string: 'June     ' }
  - name: july
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-07-01" } }
    expect: { string: 'July     ' }
  - name: july-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-07-01" } }
    expect: { string: 'July     ' }
  - name: august
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-08-01" } }
    expect: { string: 'August   ' }
  - name: august-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-08-01" } }
    expect: { string: 'August   ' }
  - name: october
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-10-01" } }
    expect: { string: 'October  ' }
  - name: october-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-10-01" } }
    expect: { string: 'October  ' }
  - name: november
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-11-01" } }
    expect: { string: 'November ' }
  - name: november-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-11-01" } }
    expect: { string: 'November ' }
  - name: december
    expr: 'MONTHNAME(D1)'
    vars: { D1: { date: "2024-12-31" } }
    expect: { string: 'December ' }
  - name: december-ace12
    own_level: companion
    expr: 'MONTHNAME(D1)'
    settings: { profile: [ace11, ace12] }
    vars: { D1: { date: "2024-12-31" } }
    expect: { string: 'December ' }
