dialect: advantage
rule: A week of WEEK starts on Sunday, so the first may be short. A 54th counts as the 53rd.
level: unspecified
source: No page of the Advantage manual
note: Advantage 11.10 does so from 1975 to 2063, but gives 54 where the page allows only 53.
settings: { library: full, profile: manual }
cases:
  - name: second-of-january
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2022-01-02" } }
    expect: { number: 2 }
  - name: seventh-of-january
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2024-01-07" } }
    expect: { number: 2 }
  - name: fifty-fourth
    expr: 'WEEK(D1)'
    vars: { D1: { date: "2000-12-31" } }
    expect: { number: 53 }
