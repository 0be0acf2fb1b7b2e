dialect: advantage
rule: The real engine wants both branches of IIF to be of one type.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: number-chosen
    expr: 'IIF(.T., 1, "A")'
    expect: { error: type }
  - name: string-chosen
    expr: 'IIF(.F., 1, "A")'
    expect: { error: type }
  - name: if-logical-chosen
    expr: 'IF(.F., "A", .T.)'
    expect: { error: type }
  - name: one-type
    expr: 'IIF(.T., "1", "A")'
    expect: { string: '1' }
