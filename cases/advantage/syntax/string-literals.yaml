dialect: advantage
rule: >-
  A string may also stand in single quotes or square brackets. It ends at the first closing
  delimiter, and nothing is escaped.
level: unspecified
source: Advantage, the examples of AdsSetFilter and AdsSetAOF, which show only single quotes
note: Advantage 11.10 does so.
cases:
  - name: single-quotes
    expr: '''abc'''
    expect: { string: 'abc' }
    own_level: companion
  - name: empty-single-quotes
    expr: ''''''
    expect: { string: '' }
    own_level: companion
  - name: brackets
    expr: '[abc]'
    settings: { profile: manual }
    expect: { string: 'abc' }
  - name: double-quote-in-single-quotes
    expr: '''a"b'''
    expect: { string: 'a"b' }
    own_level: companion
  - name: both-quotes-in-brackets
    expr: '[a''b"c]'
    settings: { profile: manual }
    expect: { string: 'a''b"c' }
  - name: brackets-do-not-nest
    expr: '[a[b]'
    settings: { profile: manual }
    expect: { string: 'a[b' }
  - name: backslash-is-plain
    expr: '''a\n'''
    settings: { profile: manual }
    expect: { string: 'a\n' }
  - name: backslash-before-closing-quote
    expr: '''a\'''
    settings: { profile: manual }
    expect: { string: 'a\' }
  - name: doubled-quote
    expr: '''it''''s'''
    settings: { profile: manual }
    expect: { error: syntax }
