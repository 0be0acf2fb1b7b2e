dialect: advantage
rule: The real engine takes a string in square brackets, and a doubled quote escapes nothing.
level: companion
source: Advantage 11.10, as it runs, and recordings of ACE 12.0.0.2 by marcaurel-ads/tflip
settings: { profile: [ace11, ace12] }
cases:
  - name: brackets
    expr: '[abc]'
    expect: { string: 'abc' }
  - name: both-quotes-in-brackets
    expr: '[a''b"c]'
    expect: { string: 'a''b"c' }
  - name: doubled-quote
    expr: '''it''''s'''
    expect: { error: syntax }
  - name: brackets-do-not-nest
    expr: '[x[y]'
    expect: { string: 'x[y' }
