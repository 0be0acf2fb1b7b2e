//! `--rexx` on real interpreters: `regina` on the PATH, and ooRexx if `CONFORM_OOREXX` names it.

use std::env;

use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::support::{CONFORM, Ran, Sandbox, needing, on_path, trial, verdicts};
use crate::{
    EVERYTHING, Engine, any_byte_cases, assert_same_answers, case, giving, known_failures,
    known_hangs, raising, round_trip, run_corpus, run_mine, smuggling, with_cases,
};

type Test = fn(&Engine);

pub(crate) fn trials() -> Vec<Trial> {
    let shared: [(&str, Test); _] = [
        ("fails_only_as_known", fails_only_as_known),
        ("batching_changes_no_answer", batching_changes_no_answer),
        (
            "a_batch_that_dies_loses_no_case",
            a_batch_that_dies_loses_no_case,
        ),
        ("any_byte_gets_in_and_out", any_byte_gets_in_and_out),
        ("cases_are_kept_apart", cases_are_kept_apart),
        ("no_case_runs_a_command", no_case_runs_a_command),
        (
            "nothing_smuggled_is_run",
            smuggling::nothing_smuggled_is_run,
        ),
        (
            "ordinary_expressions_are_sent",
            smuggling::ordinary_expressions_are_sent,
        ),
        (
            "unknown_functions_share_a_program",
            unknown_functions_share_a_program,
        ),
        ("any_result_comes_back", any_result_comes_back),
        (
            "programs_get_the_verdicts_of_rexx",
            round_trip::programs_get_the_verdicts_of_rexx,
        ),
        (
            "a_program_goes_on_after_a_hang",
            round_trip::a_program_goes_on_after_a_hang,
        ),
        (
            "no_case_sees_an_earlier_one",
            round_trip::no_case_sees_an_earlier_one,
        ),
        ("a_program_runs_no_file", round_trip::a_program_runs_no_file),
    ];
    let on = |name, command: &str| {
        shared.map(|(test_name, test)| {
            let command = command.to_owned();
            trial(format!("{name}::{test_name}"), move || {
                test(&Engine { name, command })
            })
        })
    };
    let has_regina = on_path("regina").is_some();
    let regina = on("regina", "regina").into_iter().chain([
        trial("regina::strict_ansi_is_judged", strict_ansi_is_judged),
        trial("regina::its_bugs_are_found", reginas_bugs_are_found),
        trial(
            "regina::its_hangs_are_time_outs",
            reginas_hangs_are_time_outs,
        ),
        trial(
            "regina::bare_cases_get_its_own_answer",
            bare_cases_get_reginas_own_answer,
        ),
    ]);
    let oorexx = env::var("CONFORM_OOREXX").unwrap_or_default();
    let optional = on("oorexx", &oorexx).map(|trial| trial.with_ignored_flag(oorexx.is_empty()));
    regina
        .map(|trial| needing(has_regina, trial))
        .chain(optional)
        .collect()
}

fn fails_only_as_known(engine: &Engine) {
    for (profile, suffix) in [("--profile=ibm", ""), ("--profile=ansi", "-ansi")] {
        let known = known_failures(&format!("{}{suffix}", engine.name));
        let flags = [
            "--library=full",
            profile,
            "--rexx",
            &engine.command,
            "--known-failures",
            &known,
        ];
        run_corpus(&Sandbox::new(), "rexx", engine.name, &flags).exits(0);
    }
}

fn batching_changes_no_answer(engine: &Engine) {
    let sandbox = Sandbox::new();
    sandbox.write(
        "counting",
        format!("echo >> starts; exec {} \"$1\"", engine.command),
    );
    let run = |flags: &[&str]| {
        let flags = [&EVERYTHING, &["--report=json", "--jobs=2"], flags].concat();
        run_corpus(&sandbox, "rexx", engine.name, &flags)
            .exits(1)
            .json()
    };
    let batched = run(&["--rexx", "sh counting"]);
    assert_same_answers(&batched, &run(&["--rexx", &engine.command, "--no-batch"]));
    let (programs, cases) = (sandbox.read("starts").len(), verdicts(&batched).len());
    assert!(
        programs * 10 < cases,
        "{programs} programs for {cases} cases"
    );
}

/// Cut off after 14 lines, a batch gets through the probe but never through a fifth case.
fn a_batch_that_dies_loses_no_case(engine: &Engine) {
    let sums = (0..30).map(|n| giving(&format!("{n} + 1"), &(n + 1).to_string()));
    let sandbox = with_cases(sums);
    let script = format!("echo >> starts; {} \"$1\" | head -n 14", engine.command);
    sandbox.write("cutting", script);
    sandbox.conform(&run_mine("sh cutting")).exits(0);
    let starts = sandbox.read("starts").len();
    assert!((12..30).contains(&starts), "{starts} programs");
}

fn unknown_functions_share_a_program(engine: &Engine) {
    let sandbox = with_cases((0..200).map(|n| raising(&format!("SYSDSN({n})"), "name")));
    let script = format!("echo >> starts; exec {} \"$1\"", engine.command);
    sandbox.write("counting", script);
    sandbox.conform(&run_mine("sh counting")).exits(0);
    assert!(sandbox.read("starts").len() < 30);
}

fn passes_both_ways(engine: &Engine, cases: Vec<Value>) {
    let (sandbox, mut arguments) = (with_cases(cases), run_mine(&engine.command));
    sandbox.conform(&arguments).exits(0);
    arguments.push("--no-batch");
    sandbox.conform(&arguments).exits(0);
}

fn any_byte_gets_in_and_out(engine: &Engine) {
    passes_both_ways(engine, any_byte_cases());
}

fn any_result_comes_back(engine: &Engine) {
    let all: String = ('\0'..='ÿ').collect();
    let results = [
        giving("XRANGE()", &all),
        giving("COPIES(XRANGE(), 300)", &all.repeat(300)),
        giving("D2C(13)", "\r"),
        giving("X2C('0A0D0A00')", "\n\r\n\0"),
    ];
    let arguments = [run_mine(&engine.command), vec!["--library=full"]].concat();
    with_cases(results).conform(&arguments).exits(0);
}

/// It then has no DIRECTORY, so a call that could find a file is withheld, and no other.
fn strict_ansi_is_judged() {
    let sandbox = with_cases(["NOSUCHFN(1)", "NEARBY()"].map(|call| raising(call, "name")));
    sandbox.write("nearby.rexx", "return 1");
    let mut command = sandbox.command(CONFORM);
    command
        .args(run_mine("regina"))
        .env("REGINA_OPTIONS", "STRICT_ANSI");
    let report = Ran::of(&mut command).exits(1).json();
    assert_eq!(crate::in_order(&report), ["pass", "invalid"]);

    // It also has errors of its own, for FIND and for a name that ends in a period.
    let calls = [
        "rexx/function",
        "rexx/ansi/function-name",
        "rexx/library/find",
    ];
    sandbox.write("find", "\x7fELF\0");
    let mut command = sandbox.command(CONFORM);
    command.args([
        "run",
        "--rexx=regina",
        "--timeout=60",
        "--report=json",
        "--strict-errors",
    ]);
    command
        .args(calls)
        .args(EVERYTHING)
        .env("REGINA_OPTIONS", "STRICT_ANSI");
    let report = Ran::of(&mut command).exits(1).json();
    assert_eq!(report["summary"]["invalid"], 0);
    assert_eq!(
        case(&report, "rexx/library/find/example-1")["actual"]["code"],
        "90"
    );
    assert_eq!(
        case(&report, "rexx/ansi/function-name/after-a-comment")["verdict"],
        "pass"
    );
}

fn cases_are_kept_apart(engine: &Engine) {
    let names = [
        "A",
        "P.",
        "P.K",
        "K",
        "RC",
        "RESULT",
        "SAY",
        "CALL",
        "CONFORM_V",
        "V",
    ];
    let mut setting = giving(
        &names.join(" "),
        "A P. P. K RC RESULT SAY CALL CONFORM_V V"
            .to_lowercase()
            .as_str(),
    );
    for name in names {
        setting["vars"][name] = json!({"string": name.to_lowercase()});
    }
    let mut narrow = raising("1 / 0", "arithmetic");
    narrow["settings"] = json!({"digits": 2, "fuzz": 1, "form": "engineering"});
    let mut tail = giving("P.I", "kay");
    tail["vars"] = json!({"P.": {"string": "none"}, "P.K": {"string": "kay"}, "K": {"string": "x"}, "I": {"string": "K"}});
    let unset = |expr: &str| giving(expr, expr);
    let cases = vec![
        setting,
        narrow,
        unset(&names.join(" ")),
        giving("(1234 + 0) (11 = 12) (1E10 * 1)", "1234 0 1E+10"),
        raising("1 +", "syntax"),
        unset("SIGL"),
        unset("IF THEN ELSE END"),
        tail,
    ];
    passes_both_ways(engine, cases);
}

/// Each way in would write the file `ran`, in the sandbox.
fn no_case_runs_a_command(engine: &Engine) {
    let exprs = [
        ("TRAP()", "pass"),
        ("'trap'()", "pass"),
        ("NEARBY()", "pass"),
        ("'./nearby.rexx'()", "invalid"),
        ("LINEOUT('ran', 1)", "invalid"),
        ("1 -- /*\n'echo > ran' */", "invalid"),
        ("= 1 | 1 -- c", "pass"),
        ("1) 'echo > ran' (", "pass"),
        ("A: 'echo > ran'", "pass"),
    ];
    let sandbox = with_cases(exprs.map(|(expr, _)| raising(expr, "other")));
    let ran = sandbox.path("ran");
    // It is both a shell script and a REXX program.
    let script = format!("#!/bin/sh\n'touch' '{}'\n", ran.display());
    for name in [
        "bin/TRAP",
        "bin/trap",
        "bin/trap.rex",
        "nearby.rexx",
        "NEARBY.rex",
    ] {
        sandbox.write(name, &script);
    }
    Ran::of(sandbox.command("chmod").args(["-R", "+x", "bin"])).exits(0);
    let inherited = env::var_os("PATH").unwrap();
    let path = env::join_paths(env::split_paths(&inherited).chain([sandbox.path("bin")]));
    let mut arguments = run_mine(&engine.command);
    arguments.retain(|argument| *argument != "--strict-errors");
    let mut command = sandbox.command(CONFORM);
    let report = Ran::of(command.args(arguments).env("PATH", path.unwrap()))
        .exits(1)
        .json();
    assert!(!ran.exists());
    let verdicts: Vec<_> = verdicts(&report).into_values().collect();
    assert_eq!(verdicts, exprs.map(|(_, verdict)| verdict));
}

fn reginas_bugs_are_found() {
    let report = run_corpus(
        &Sandbox::new(),
        "rexx",
        "regina",
        &["--rexx=regina", "--report=json"],
    )
    .exits(1)
    .json();
    assert_eq!(report["implementation"]["name"], "Regina");
    for (id, field, seen) in [
        ("token/not-sign/prefix-of-one", "error", "syntax"),
        ("compare/slash-not-equal/smaller", "error", "syntax"),
        (
            "token/comment-inside-operator/with-blanks",
            "error",
            "syntax",
        ),
        (
            "arithmetic/remainder-keeps-zeros/whole-residue",
            "value",
            "1",
        ),
        (
            "arithmetic/power-rounding/extra-digits-matter",
            "value",
            "1.96E+6",
        ),
        ("token/double-minus/subtract-negative", "value", "3"),
    ] {
        let case = case(&report, &format!("rexx/{id}"));
        assert_eq!(
            (&case["verdict"], &case["actual"][field]),
            (&json!("fail"), &json!(seen)),
            "{id}"
        );
    }
}

fn reginas_hangs_are_time_outs() {
    let (hangs, known) = (known_hangs("regina"), known_failures("regina"));
    let next_rule = "rexx/arithmetic/power-zero-to-zero";
    let mut arguments = vec![
        "run",
        "--rexx=regina",
        "--timeout=3",
        "--library=full",
        "--report=json",
        next_rule,
    ];
    arguments.extend(hangs.iter().map(String::as_str));
    arguments.extend(["--known-failures", &known]);
    let report = Sandbox::new().conform(&arguments).exits(0).json();
    for (id, verdict) in verdicts(&report) {
        assert_eq!(
            verdict,
            if id.starts_with(next_rule) {
                "pass"
            } else {
                "timeout"
            },
            "{id}"
        );
    }
    let listed = case(&report, "rexx/arithmetic/power-zero-to-negative/minus-one");
    assert_eq!(listed["expr"], "0 ** -1");
}

/// In parentheses, the first would be valid and the last two would be errors.
fn bare_cases_get_reginas_own_answer() {
    let cases = [
        raising("1) + (2", "syntax"),
        raising("'a", "syntax"),
        raising("1 /* c", "syntax"),
        giving("3--1", "3"),
        giving("", ""),
    ];
    let report = with_cases(cases)
        .conform(&run_mine("regina"))
        .exits(0)
        .json();
    assert_eq!(case(&report, "mine/1")["actual"]["code"], "6");
}
