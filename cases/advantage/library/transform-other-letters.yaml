dialect: advantage
rule: A function letter that the page does not list changes nothing, and those beside it still work.
level: unspecified
source: No page of the Advantage manual
settings: { library: full, profile: manual }
cases:
  - name: before-a-listed-one
    expr: 'TRANSFORM("abc", "@A!")'
    expect: { string: 'ABC' }
  - name: after-a-listed-one
    expr: 'TRANSFORM("abc", "@!K")'
    expect: { string: 'ABC' }
  - name: with-a-template
    expr: 'TRANSFORM(12, "@K 999")'
    expect: { string: ' 12' }
