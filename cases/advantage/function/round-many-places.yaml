dialect: advantage
rule: ROUND takes any number of places, even more than the 15 digits that a double has.
level: unspecified
source: No page of the Advantage manual
settings: { profile: manual }
cases:
  - name: sixteen
    expr: 'ROUND(1.5, 16)'
    expect: { number: 1.5 }
  - name: past-the-range-of-a-double
    expr: 'ROUND(1.5, 400)'
    expect: { number: 1.5 }
  - name: left-of-the-point
    expr: 'ROUND(1.5, -16)'
    expect: { number: 0 }
