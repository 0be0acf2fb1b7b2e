//! `--rexx` on the fake interpreter, so these run anywhere.

use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::support::{Ran, Sandbox, trials, verdicts};
use crate::{any_byte_cases, case, fake, giving, in_order, raising, run_mine, with_cases};

pub(crate) fn trials() -> Vec<Trial> {
    trials![
        three_instructions_are_enough,
        ebcdic_is_offered_when_probed,
        no_case_is_invalid_in_ebcdic,
        any_byte_gets_in_and_out,
        only_numbered_errors_count,
        errors_with_no_number_count_if_the_probe_gets_them,
        no_built_in_function_passes_for_an_unknown_one,
        a_withheld_case_is_not_judged_in_any_report,
        a_rejected_setup_is_no_pass,
        a_long_message_keeps_its_number,
        a_second_clause_is_refused,
        no_function_goes_to_a_shell,
        no_function_finds_a_file,
        a_long_value_is_cut,
        bad_commands_are_explained,
        a_hang_leaves_no_file,
        #[cfg(unix)]
        ctrl_c_leaves_no_file
    ]
}

fn judged(sandbox: &Sandbox, quirk: &str) -> Ran {
    sandbox.conform(&run_mine(&fake::command(quirk)))
}

/// The fake has the reference's answers, so any failure is the driver's.
fn passes_corpus(quirk: &str, filters: &str) -> Value {
    let flags = "run --strict-errors --enforce-unspecified --timeout 60 --jobs 2 --report json";
    let command = fake::command(quirk);
    let arguments = flags.split(' ').chain(filters.split(' '));
    let arguments: Vec<_> = arguments.chain(["--rexx", &command]).collect();
    Sandbox::new().conform(&arguments).exits(0).json()
}

fn three_instructions_are_enough() {
    let filters = "rexx/token rexx/function/unknown rexx/precedence/parentheses-invalid \
        rexx/compare/fuzz rexx/number/engineering";
    let report = passes_corpus("none", filters);
    assert!(report["summary"]["pass"].as_u64() > Some(250));
    assert!(report["summary"]["skip"].as_u64() > Some(0));
}

fn ebcdic_is_offered_when_probed() {
    let report = passes_corpus(
        "ebcdic",
        "rexx/compare/order-ebcdic rexx/compare/order-latin1",
    );
    for (id, verdict) in verdicts(&report) {
        assert_eq!(
            verdict,
            if id.contains("ebcdic/") {
                "pass"
            } else {
                "skip"
            },
            "{id}"
        );
    }
}

fn no_case_is_invalid_in_ebcdic() {
    let report = passes_corpus("ebcdic,routines,tso,no-semicolon", "rexx --library full");
    assert!(report["summary"]["pass"].as_u64() > Some(4000));
}

fn any_byte_gets_in_and_out() {
    let sandbox = with_cases(any_byte_cases());
    for quirk in ["none", "utf8", "crlf"] {
        judged(&sandbox, quirk).exits(0);
    }
}

fn only_numbered_errors_count() {
    let exprs = [
        "SIGNALLED",
        "PANICKING",
        "UNNUMBERED",
        "QUITTING",
        "'a' + 1",
    ];
    let sandbox = with_cases(exprs.map(|expr| raising(expr, "type")));
    let report = judged(&sandbox, "none").exits(1).json();
    assert_eq!(
        in_order(&report),
        ["crash", "crash", "crash", "crash", "pass"]
    );
    assert_eq!(case(&report, "mine/4")["actual"]["code"], "41");
    let detail = case(&report, "mine/2")["detail"].as_str().unwrap();
    assert!(detail.contains("error: bad expression"), "{detail}");
}

fn errors_with_no_number_count_if_the_probe_gets_them() {
    let refused = ["1 +", "'a' + 1", "ELSEWHERE(1)"];
    let exprs = refused
        .iter()
        .chain(&["SIGNALLED", "PANICKING", "QUITTING"]);
    let cases = exprs.map(|expr| raising(expr, "other"));
    let report = judged(&with_cases(cases), "wordy").exits(1).json();
    assert_eq!(in_order(&report), [["pass"; 3], ["crash"; 3]].concat());
    assert_eq!(
        case(&report, "mine/1")["actual"]["message"],
        "that will not do"
    );
}

fn no_built_in_function_passes_for_an_unknown_one() {
    for (quirk, call) in [
        ("none", "DANGER(4711)"),
        ("wordy", "DANGER(4711)"),
        ("terse", "DANGER(4711)"),
        ("plain-arguments", "1EDANGER(4711)"),
        ("spaced-calls", "DANGER (4711)"),
    ] {
        let sandbox = with_cases([raising(call, "type")]);
        let report = judged(&sandbox, quirk).exits(1).json();
        assert_eq!(case(&report, "mine/0")["withheld"], true, "{quirk}");
        let commands = fs::read_to_string(sandbox.path(fake::COMMANDS));
        assert!(!commands.unwrap_or_default().contains("4711"), "{quirk}");
    }
}

fn a_withheld_case_is_not_judged_in_any_report() {
    let sandbox = with_cases([giving("1", "1"), raising("'/bin/x'(1)", "name")]);
    let command = fake::command("none");
    let run = |flags: &[&str]| {
        sandbox.conform(&[&["run", "--cases=mine.yaml", "--rexx", &command], flags].concat())
    };
    for format in ["text", "markdown", "github", "junit", "json"] {
        let report = run(&["--report", format])
            .exits(1)
            .prints("might name a file");
        let text = report.stdout.to_lowercase();
        assert!(
            text.contains("not judged") && !text.contains("invalid answer"),
            "{text}"
        );
    }
    run(&[]).prints("1 passed, 0 failed, 1 not judged");
    run(&["--known-failures=known", "--update-known-failures"]);
    assert!(
        sandbox
            .read("known")
            .contains("mine/1 invalid # Not judged: the function")
    );
    (run(&["--known-failures=known"]).exits(0)).prints("1 passed, 0 failed, 1 not judged");
}

/// The fake gives error 26 for so many digits, which is the very kind that the case expects.
fn a_rejected_setup_is_no_pass() {
    let mut case = raising("1 / 0", "arithmetic");
    case["settings"] = json!({"digits": 1000});
    let report = judged(&with_cases([case]), "few-digits").exits(1).json();
    assert_eq!(in_order(&report), ["invalid"]);
}

fn a_long_message_keeps_its_number() {
    judged(&with_cases([raising("WORDY", "type")]), "none").exits(0);
}

fn a_second_clause_is_refused() {
    for expr in ["1; HANGING", "1\nHANGING", "1\rHANGING", "1,\n2"] {
        let sandbox = with_cases([giving("1", "1"), raising(expr, "syntax")]);
        let ran = judged(&sandbox, "none").exits(2);
        assert_eq!(ran.stdout, "");
        ran.complains("mine/1 is not one expression");
    }
    let hidden = [giving("';' /* ; \n */", ";"), raising("'a;", "syntax")];
    judged(&with_cases(hidden), "none").exits(0);
}

fn no_function_goes_to_a_shell() {
    let calls = ["WANTED(1)", "'WANTED'(1)", "LENGTH(wanted/**/())"];
    let cases = calls.map(|expr| raising(expr, "name"));
    let sandbox = with_cases(cases.into_iter().chain([giving("LENGTH('ab')", "2")]));
    let report = judged(&sandbox, "shell").exits(1).json();
    assert_eq!(in_order(&report), ["invalid", "invalid", "invalid", "pass"]);
    let commands = sandbox.read(fake::COMMANDS).to_uppercase();
    assert!(!commands.contains("WANTED"), "{commands}");
}

fn no_function_finds_a_file() {
    let calls = ["HERE(1)", "'/bin/x'(1)", "'41'x(1)", "ELSEWHERE(1)"];
    let sandbox = with_cases(calls.map(|expr| raising(expr, "name")));
    sandbox.write("here.rexx", "return 1");
    let report = judged(&sandbox, "none").exits(1).json();
    assert_eq!(in_order(&report), ["invalid", "invalid", "invalid", "pass"]);
}

fn a_long_value_is_cut() {
    let long = "SUBSTR('', 1, 50000, 'a')";
    let sandbox = with_cases([giving(long, &"a".repeat(50_000)), giving(long, "a")]);
    let report = judged(&sandbox, "none").exits(1).json();
    assert_eq!(in_order(&report), ["pass", "fail"]);
    let kept = case(&report, "mine/1")["actual"]["value"].as_str().unwrap();
    assert!(kept.len() < 10_000 && kept.ends_with("more bytes]"));
}

fn bad_commands_are_explained() {
    let refused = |arguments: &[&str]| Sandbox::new().conform(arguments).exits(2);
    refused(&["run", "--rexx", "no-such-rexx"]).complains("cannot start `no-such-rexx`");
    refused(&["run", "--rexx", "conform serve"]).complains("did not run a REXX program");
    refused(&["run", "--rexx", "a", "--impl", "b"]).complains("cannot be used with");
    refused(&["run", "--no-batch"]).complains("--rexx");
    refused(&["run", "--no-batch", "--impl", "b"]).complains("--rexx");
    refused(&["run", "advantage", "--rexx", &fake::command("none")]).complains("not offered");
}

/// A run whose temporary folder is `tmp`, and whose second case hangs.
fn hanging(timeout: &str) -> (Sandbox, Command) {
    let sandbox = with_cases(["1", "HANGING", "1"].map(|expr| giving(expr, "1")));
    fs::create_dir(sandbox.path("tmp")).unwrap();
    let mut command = sandbox.interruptible();
    command.args([
        "run",
        "--cases",
        "mine.yaml",
        "--report",
        "json=report.json",
    ]);
    command.args(["--timeout", timeout, "--rexx", &fake::command("none")]);
    command.env("TMPDIR", sandbox.path("tmp"));
    (sandbox, command)
}

fn left_nothing_but(sandbox: &Sandbox, expected: [&str; 3]) {
    let report = serde_json::from_str(&sandbox.read("report.json")).unwrap();
    assert_eq!(in_order(&report), expected);
    assert_eq!(fs::read_dir(sandbox.path("tmp")).unwrap().count(), 0);
}

fn a_hang_leaves_no_file() {
    let (sandbox, mut command) = hanging("3");
    Ran::of(&mut command).exits(1);
    left_nothing_but(&sandbox, ["pass", "timeout", "pass"]);
}

#[cfg(unix)]
fn ctrl_c_leaves_no_file() {
    let (sandbox, mut command) = hanging("60");
    let mut child = command
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    while !sandbox.path(fake::HANGING).exists() {
        assert_eq!(child.try_wait().unwrap(), None);
        thread::sleep(Duration::from_millis(20));
    }
    assert_eq!(fs::read_dir(sandbox.path("tmp")).unwrap().count(), 1);
    Ran::of(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())])).exits(0);
    assert!(!child.wait().unwrap().success());
    left_nothing_but(&sandbox, ["pass", "not-run", "not-run"]);
}
