dialect: advantage
rule: >-
  SOUNDEX writes the first letter as a capital and does not repeat its digit. Text with no letter
  gives 0000.
level: unspecified
source: No page of the Advantage manual
note: >-
  Version 12 does so, as recorded by marcaurel-ads/tflip, so the profile ace12 enforces it.
settings: { library: full, profile: manual }
cases:
  - name: same-digit-as-the-first
    expr: 'SOUNDEX("Pfister")'
    expect: { string: 'P236' }
  - name: same-digit-as-the-first-ace12
    own_level: companion
    expr: 'SOUNDEX("Pfister")'
    settings: { profile: ace12 }
    expect: { string: 'P236' }
  - name: small-letter
    expr: 'SOUNDEX("a")'
    expect: { string: 'A000' }
  - name: small-letter-ace12
    own_level: companion
    expr: 'SOUNDEX("a")'
    settings: { profile: ace12 }
    expect: { string: 'A000' }
  - name: empty
    expr: 'SOUNDEX("")'
    expect: { string: '0000' }
  - name: empty-ace12
    own_level: companion
    expr: 'SOUNDEX("")'
    settings: { profile: ace12 }
    expect: { string: '0000' }
  - name: spaces
    expr: 'SOUNDEX("   ")'
    expect: { string: '0000' }
  - name: spaces-ace12
    own_level: companion
    expr: 'SOUNDEX("   ")'
    settings: { profile: ace12 }
    expect: { string: '0000' }
