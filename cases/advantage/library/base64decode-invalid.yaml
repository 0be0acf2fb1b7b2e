dialect: advantage
rule: BASE64DECODE refuses text that is not padded Base64.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: [manual, ace12] }
cases:
  - name: no-padding
    expr: 'BASE64DECODE("YQ")'
    expect: { error: argument }
  - name: other-character
    expr: 'BASE64DECODE("YW*j")'
    expect: { error: argument }
  - name: trailing-space
    expr: 'BASE64DECODE("YWJj ")'
    expect: { error: argument }
