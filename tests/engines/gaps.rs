//! A gap outside the expression changes no verdict, and the library's functions share programs.

use std::fs;

use conform_reference::rexx::{self, Function, Profile};
use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::support::{Sandbox, trial, trials};
use crate::{any_byte_cases, case, fake, giving, in_order, raising, run_mine, with_cases};

/// Each is the quirks of one stand-in.
const GAPS: [&str; 23] = [
    "tso",
    "cms",
    "ebcdic",
    "ebcdic,routines",
    "ebcdic,no-hex",
    "no-hex",
    "no-hex,lacks-X2C,no-binary",
    "no-semicolon",
    "no-bars",
    "no-comments",
    "no-parentheses",
    "no-numeric",
    "no-small-keywords,no-single-quotes",
    "no-doubled-quotes",
    "routines,no-form,no-fuzz",
    "routines,short-interpret",
    "routines,lacks-ERRORTEXT",
    "short-lines",
    "ascii",
    "say-stops-at-nul,say-trims,ebcdic",
    "say-trims,lacks-C2X",
    "say-wraps,lacks-C2X",
    "say-cuts,routines",
];

pub(crate) fn trials() -> Vec<Trial> {
    let gaps = GAPS.map(|quirks| {
        trial(format!("gaps::{quirks}"), move || {
            changes_no_verdict(quirks)
        })
    });
    let others = trials![
        a_setting_that_leaks_ends_batching,
        a_value_that_cannot_be_written_is_invalid,
        a_say_that_cannot_be_mended_is_named,
        every_function_shares_a_program,
        a_missing_function_gets_no_shell,
        only_a_script_hides_a_function,
        a_sample_call_needs_no_other_feature,
    ];
    gaps.into_iter().chain(others).collect()
}

fn echoing(value: &str) -> Value {
    json!({"expr": "A", "vars": {"A": {"string": value}}, "expect": {"string": value}})
}

fn changes_no_verdict(quirks: &str) {
    let mut cases = any_byte_cases();
    cases.extend([
        echoing(&"ab ".repeat(200)),
        echoing(&"a".repeat(120)),
        giving("1 + 2", "3"),
        raising("B + 1", "type"),
        raising("1 / 0", "arithmetic"),
    ]);
    if quirks.contains("short-interpret") {
        cases.push(giving(&["1"; 100].join(" + "), "100"));
    }
    let sandbox = with_cases(cases);
    sandbox.conform(&run_mine(&fake::command(quirks))).exits(0);
}

fn a_setting_that_leaks_ends_batching() {
    let mut first = giving("1E10 * 1", "10E+9");
    first["settings"] = json!({"form": "engineering"});
    let sandbox = with_cases([first, giving("1E10 * 1", "1E+10")]);
    let command = fake::command("routines,form-leaks");
    sandbox.conform(&run_mine(&command)).exits(0);
}

fn a_value_that_cannot_be_written_is_invalid() {
    let sandbox = with_cases([echoing("a\u{1}b"), echoing("a\nHANGING")]);
    let command = fake::command("no-hex,no-binary,lacks-X2C,lacks-D2C");
    let report = sandbox.conform(&run_mine(&command)).exits(1).json();
    assert_eq!(in_order(&report), ["pass", "invalid"]);
    let detail = case(&report, "mine/1")["detail"].as_str().unwrap();
    assert!(detail.contains("no way to give A its value"), "{detail}");
}

fn a_say_that_cannot_be_mended_is_named() {
    let mut length = echoing("a\0b");
    (length["expr"], length["expect"]) = (json!("LENGTH(A)"), json!({"string": "3"}));
    let command = fake::command("say-stops-at-nul,lacks-C2X");
    let ran = with_cases([length]).conform(&run_mine(&command));
    ran.exits(0).complains("SAY damages a NUL");
}

fn with_library(cases: impl IntoIterator<Item = Value>) -> Sandbox {
    with_cases(cases.into_iter().map(|mut case| {
        case["settings"] = json!({"library": "full"});
        case
    }))
}

fn run_library(sandbox: &Sandbox, quirks: &str) -> Vec<String> {
    let command = fake::command(quirks);
    let arguments = [run_mine(&command), vec!["--library=full"]].concat();
    in_order(&sandbox.conform(&arguments).json())
}

/// This holds the guard's list, and its sample calls, to the reference's table of functions.
fn every_function_shares_a_program() {
    for (profile, quirks) in [
        (Profile::Ibm, "routines,shell"),
        (Profile::Ansi, "routines,shell,ansi"),
    ] {
        let starts = |names: &[&str]| {
            let overfull = |name| raising(&format!("{name}(1,1,1,1,1,1,,'a')"), "argument");
            let sandbox = with_library(names.iter().map(overfull));
            assert_eq!(run_library(&sandbox, quirks), vec!["pass"; names.len()]);
            sandbox.read(fake::STARTS).len()
        };
        let is_there = |function: &&Function| function.only_in.is_none_or(|only| only == profile);
        let functions = rexx::functions().iter().filter(is_there);
        let names: Vec<_> = functions.map(|function| function.name).collect();
        assert!(names.contains(&"XRANGE"));
        // With a shell about, each function but the core's two is first given its sample call.
        assert_eq!(starts(&names), starts(&["LENGTH"]) + names.len() - 2);
    }
}

fn a_missing_function_gets_no_shell() {
    let sandbox = with_library([giving("FORMAT(4711)", "4711"), giving("LEFT('ab', 1)", "a")]);
    assert_eq!(
        run_library(&sandbox, "shell,lacks-FORMAT"),
        ["invalid", "pass"]
    );
    assert!(!sandbox.read(fake::COMMANDS).contains("4711"));
}

fn a_sample_call_needs_no_other_feature() {
    let calls = ["STRIP(1)", "WORDS(7)", "SPACE(1)", "WORDPOS(7, 7)"];
    let sandbox = with_library(calls.map(|call| giving(call, "1")));
    let verdicts = run_library(&sandbox, "shell,terse,plain-arguments");
    assert_eq!(verdicts, ["pass"; 4]);
}

fn only_a_script_hides_a_function() {
    let calls = [
        "FIND('a', 'a')",
        "INDEX('a', 'a')",
        "WORDS('a')",
        "POS('a', 'a')",
    ];
    let sandbox = with_library(calls.map(|call| giving(call, "1")));
    sandbox.write("find", "\x7fELF\0");
    sandbox.write("index.html", "<p>");
    fs::create_dir(sandbox.path("words")).unwrap();
    sandbox.write("pos.rexx", "return 1");
    assert_eq!(
        run_library(&sandbox, "none"),
        ["pass", "pass", "pass", "invalid"]
    );
}
