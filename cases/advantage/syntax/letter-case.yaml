dialect: advantage
rule: Case does not matter in the name of a field, an alias or a function, nor in a keyword.
level: companion
source: Advantage, Expression Engine Examples, Optimizing Performance and AdsGetAOFOptLevel
note: >-
  Those pages write fields, functions and operators in lower case, but no alias or logical.
  Advantage 11.10 ignores case there too.
cases:
  - name: field
    expr: 'qty'
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
  - name: mixed-case-field
    expr: 'Qty'
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
  - name: alias
    expr: 'cust->QTY'
    settings: { alias: 'CUST', profile: manual }
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
    own_level: unspecified
  - name: field-after-alias
    expr: 'CUST->qty'
    settings: { alias: 'CUST' }
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
  - name: function
    expr: 'len("AB")'
    expect: { number: 2 }
  - name: logical-literal
    expr: '.t.'
    settings: { profile: manual }
    expect: { logical: true }
    own_level: unspecified
  - name: word-literal
    expr: 'false'
    settings: { profile: manual }
    expect: { logical: false }
    own_level: unspecified
  - name: dotted-and
    expr: '.T. .and. .F.'
    expect: { logical: false }
  - name: dotted-not
    expr: '.not. .T.'
    expect: { logical: false }
  - name: bare-or
    expr: '.F. or .T.'
    expect: { logical: true }
  - name: alias-of-the-table
    expr: 'CUST->QTY'
    settings: { alias: 'Cust', profile: manual }
    vars: { QTY: { number: 3 } }
    expect: { number: 3 }
    own_level: unspecified
  - name: field-starts-with-the-last-letter
    expr: 'zip'
    vars: { ZIP: { number: 3 } }
    expect: { number: 3 }
