//! `conform explain`

use std::fs::File;

use libtest_mimic::Trial;

use crate::planted;
use crate::support::{CONFORM, Ran, Sandbox};

const RULE: &str = "\
dialect: rexx
rule: A quotient is rounded.
level: companion
source: The manual
note: Mind the last digit.
settings: { digits: 3 }
cases:
  - name: thirds
    expr: N / 3
    vars: { N: { string: '2' } }
    expect: { string: '0.667' }
  - name: thirds-too
    expr: 1 / 0
    expect: { string: '1' }
    note: This is wrong.
";

pub(crate) fn all() -> Vec<Trial> {
    crate::support::trials![
        a_rule_shows_its_facts_and_cases,
        a_case_adds_its_request_and_working,
        the_request_can_be_pasted,
        a_case_that_the_reference_fails_says_so,
        an_unknown_id_is_an_error,
        a_function_or_an_operator_shows_what_it_takes_and_its_rules,
        a_failure_names_a_command_that_works,
    ]
}

fn explain(id: &str) -> Ran {
    let sandbox = Sandbox::new();
    sandbox.write("mine/sums/divide.yaml", RULE);
    sandbox.conform(&["explain", "--cases", "mine", id])
}

fn a_rule_shows_its_facts_and_cases() {
    let rule = explain("sums/divide").exits(0).stdout;
    assert_eq!(
        rule.replace('\\', "/"),
        "\
sums/divide
  rule    A quotient is rounded.
  level   companion
  source  The manual
  note    Mind the last digit.
  file    mine/sums/divide.yaml

  thirds   N / 3
    with      digits=3, N=string \"2\"
    expected  string \"0.667\"

  thirds-too   1 / 0
    with      digits=3
    expected  string \"1\"
    note      This is wrong.
"
    );
    assert_eq!(explain("sums/").exits(0).stdout, rule);
}

fn a_case_adds_its_request_and_working() {
    let ran = explain("sums/divide/thirds")
        .exits(0)
        .prints("A quotient is rounded.");
    let ran = ran
        .prints("groups as  (N / 3)\n")
        .prints("2. '2' / '3'  gives  '0.667'\n");
    assert!(ran.stdout.ends_with("\nstring \"0.667\"\n") && !ran.stdout.contains("thirds-too"));
}

fn the_request_can_be_pasted() {
    let (sandbox, id) = (
        Sandbox::new(),
        "rexx/concatenation/abuttal/symbol-then-string",
    );
    let ran = sandbox
        .conform(&["explain", id])
        .exits(0)
        .prints("(printed on the page)");
    sandbox.write(
        "request",
        ran.stdout
            .lines()
            .find(|line| line.starts_with('{'))
            .unwrap(),
    );
    let request = File::open(sandbox.path("request")).unwrap();
    let answer = Ran::of(sandbox.command(CONFORM).arg("serve").stdin(request)).json();
    assert_eq!(
        (&answer["id"], &answer["value"]),
        (&id.into(), &"37.4%".into())
    );
}

fn a_case_that_the_reference_fails_says_so() {
    let ran = explain("sums/divide/thirds-too")
        .exits(0)
        .prints("  | 1 / 0\n  |   ^\n");
    ran.prints("The reference disagrees with this case, which expects string \"1\".");
}

fn an_unknown_id_is_an_error() {
    explain("sums/divid")
        .exits(2)
        .complains("no case matches `sums/divid`");
    explain("sum/*").exits(2).complains("sum/*");
}

fn a_failure_names_a_command_that_works() {
    let (sandbox, command) = (Sandbox::new(), planted::command(&["minus-drops-spaces"]));
    let ran = sandbox
        .conform(&["run", "--impl", &command, "advantage/string/minus"])
        .exits(1);
    let (_, rest) = ran.stdout.split_once("conform explain ").unwrap();
    let id = rest.lines().next().unwrap();
    sandbox
        .conform(&["explain", id])
        .exits(0)
        .prints("trailing spaces move to the end");
}

fn a_function_or_an_operator_shows_what_it_takes_and_its_rules() {
    let explain = |name| Sandbox::new().conform(&["explain", name]).exits(0);
    explain("stod")
        .prints("advantage: STOD\n  STOD(string) gives date\n  1. string: a date as YYYYMMDD")
        .prints("\nadvantage/function/stod\n")
        .prints("\nadvantage/function/stod-month-ends\n");
    explain("/")
        .prints("number / number gives number")
        .prints("\nadvantage/numeric/divide\n")
        .prints("\nrexx/arithmetic/divide\n");
    for word in [".NOT.", "not"] {
        explain(word).prints("written .NOT. or NOT, with");
    }
}
