dialect: advantage
rule: UPPER and LOWER leave an accented letter as it is.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so, and version 12 too, as recorded by marcaurel-ads/tflip.
settings: { profile: manual }
cases:
  - name: upper-ansi
    expr: 'UPPER("é")'
    settings: { collation: ansi }
    expect: { string: 'é' }
  - name: upper-ansi-ace12
    own_level: companion
    expr: 'UPPER("é")'
    settings: { collation: ansi, profile: [ace11, ace12] }
    expect: { string: 'é' }
  - name: lower-ansi
    expr: 'LOWER("É")'
    settings: { collation: ansi }
    expect: { string: 'É' }
  - name: lower-ansi-ace12
    own_level: companion
    expr: 'LOWER("É")'
    settings: { collation: ansi, profile: [ace11, ace12] }
    expect: { string: 'É' }
  - name: upper-oem
    expr: 'UPPER("é")'
    settings: { collation: oem, table: dbf }
    expect: { string: 'é' }
  - name: upper-oem-ace12
    own_level: companion
    expr: 'UPPER("é")'
    settings: { collation: oem, table: dbf, profile: [ace11, ace12] }
    expect: { string: 'é' }
  - name: lower-oem
    expr: 'LOWER("É")'
    settings: { collation: oem, table: dbf }
    expect: { string: 'É' }
  - name: lower-oem-ace12
    own_level: companion
    expr: 'LOWER("É")'
    settings: { collation: oem, table: dbf, profile: [ace11, ace12] }
    expect: { string: 'É' }
  - name: no-capital-in-code-page
    expr: 'UPPER("á")'
    settings: { collation: oem, table: dbf }
    expect: { string: 'á' }
  - name: sharp-s-stays
    expr: 'UPPER("ß")'
    settings: { collation: ansi }
    expect: { string: 'ß' }
