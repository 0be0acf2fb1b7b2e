//! `conform program`: the files that it writes, and their round trip through an interpreter.

use std::collections::BTreeMap;
use std::fs;

use libtest_mimic::Trial;
use serde_json::json;

use crate::listings::{as_ebcdic_records, as_spool};
use crate::support::{Ran, Sandbox, trials, verdicts};
use crate::{any_byte_cases, fake, giving, in_order, raising, with_cases};

pub(crate) fn trials() -> Vec<Trial> {
    trials![
        each_file_survives_a_transfer,
        nothing_is_lost_or_left_behind_unasked,
        an_expression_stays_an_expression,
        no_enforced_case_is_invalid_in_ebcdic,
        any_byte_gets_there_and_back,
        a_program_that_was_changed_passes_nothing_changed,
        nothing_goes_to_a_shell,
        no_case_is_left_out_in_silence,
    ]
}

pub(crate) const MINE: [&str; 2] = ["--cases", "mine.yaml"];

/// Writes the programs into `p`, and gives their paths.
pub(crate) fn write(sandbox: &Sandbox, flags: &[&str]) -> Vec<String> {
    let arguments = [&["program", "--out=p", "--force"], flags].concat();
    sandbox.conform(&arguments).exits(0);
    let names = files(sandbox)
        .into_keys()
        .filter(|name| !name.contains('.'));
    names.map(|name| format!("p/{name}")).collect()
}

fn files(sandbox: &Sandbox) -> BTreeMap<String, String> {
    let entries = fs::read_dir(sandbox.path("p")).unwrap().flatten();
    let names = entries.map(|entry| entry.file_name().into_string().unwrap());
    names
        .map(|name| (name.clone(), sandbox.read(&format!("p/{name}"))))
        .collect()
}

/// What the stand-in prints for the programs.
pub(crate) fn on_stand_in(sandbox: &Sandbox, quirks: &str, programs: &[String]) -> String {
    let stand_in = std::env::current_exe().unwrap();
    let quirks = format!("routines,{quirks}");
    let run = |program: &String| {
        let mut command = sandbox.command(stand_in.to_str().unwrap());
        Ran::of(command.args([fake::FLAG, &quirks, program]))
            .exits(0)
            .stdout
    };
    programs.iter().map(run).collect()
}

pub(crate) fn replay(sandbox: &Sandbox, output: impl AsRef<[u8]>, flags: &[&str]) -> Ran {
    sandbox.write("output", output);
    sandbox.conform(&[&["run", "--replay=output", "--report=json"], flags].concat())
}

fn each_file_survives_a_transfer() {
    let sandbox = Sandbox::new();
    let programs = write(&sandbox, &["--library=full", "--profile=ibm,ansi"]);
    let files = files(&sandbox);
    assert!(programs.len() > 1 && files.len() == programs.len() + 2);
    // A step that passes its TIME ends its job.
    let count = |word| files["ZOS.jcl"].matches(word).count();
    assert_eq!([" JOB (", " EXEC PGM="].map(count), [programs.len(); 2]);
    let is_safe = |c: char| c.is_ascii_alphanumeric() || " \"%&'()*+,-./:;<=>?_".contains(c);
    for (name, text) in &files {
        for line in text.lines() {
            assert!(
                line.len() <= 72 && line.chars().all(is_safe),
                "{name}: {line}"
            );
        }
        if !name.contains('.') {
            assert!(name.len() <= 8 && text.starts_with("/* REXX"), "{name}");
            assert!(files["ZOS.jcl"].contains(&format!("PARM='{name}'")));
            assert!(files["CMS.txt"].contains(&format!(" {name}\n")));
        }
    }
}

fn nothing_is_lost_or_left_behind_unasked() {
    let sandbox = Sandbox::new();
    sandbox.write("p/CONF99", "mine");
    let first = [
        "program",
        "--out=p",
        "rexx/compare",
        "rexx/arithmetic",
        "rexx/token",
    ];
    sandbox.conform(&first).exits(0).prints("CONF02");
    let before = files(&sandbox);
    sandbox.conform(&first).exits(0);
    let second = ["program", "--out=p", "rexx/token/tab"];
    let refused = sandbox.conform(&second).exits(2);
    refused
        .complains("CONF01: differs")
        .complains("CONF02: is a program of an earlier set");
    assert_eq!(files(&sandbox), before);
    assert_eq!(
        write(&sandbox, &["rexx/token/tab"]),
        ["p/CONF01", "p/CONF99"]
    );
    let none = sandbox
        .conform(&["program", "--out=q", "advantage/join"])
        .exits(2);
    none.complains("none is a REXX case");
    assert!(!sandbox.path("q").exists());
}

fn an_expression_stays_an_expression() {
    let arguments = ["program", "--out=p", "--cases=mine.yaml"];
    let two_clauses = with_cases([raising("1; say 2", "syntax")]);
    two_clauses
        .conform(&arguments)
        .exits(2)
        .complains("mine/0 is not one expression");

    let risky = [
        "send(1)",
        "STORAGE(0)",
        "'find'(1)",
        "1 -- /*\nsay 1 */",
        "1 -- '\nls'",
        "1 /* /* */ ; 'ls' /**/ */",
    ];
    let harmless = [
        raising("NOSUCHFN(1)", "name"),
        giving("text key sum first x result", "TEXT KEY SUM FIRST X RESULT"),
        giving("'\"; say 1; \"?41'", "\"; say 1; \"?41"),
    ];
    let sandbox = with_cases(
        risky
            .map(|expr| raising(expr, "name"))
            .into_iter()
            .chain(harmless),
    );
    let ran = sandbox.conform(&arguments).exits(0);
    ran.complains("mine/1 is withheld: the function STORAGE");
    assert!(!sandbox.read("p/CONF01").contains("STORAGE"));
    let output = on_stand_in(&sandbox, "none", &["p/CONF01".to_owned()]);
    let report = replay(&sandbox, output, &MINE).exits(1).json();
    assert_eq!(
        in_order(&report),
        [&["invalid"; 6][..], &["pass"; 3]].concat()
    );
}

/// The stand-in has the reference's answers, so any failure is the programs' or the reader's.
fn no_enforced_case_is_invalid_in_ebcdic() {
    let sandbox = Sandbox::new();
    // The rest of the corpus adds time, and no new kind of text.
    let cases = [
        "rexx/token",
        "rexx/compare/*ebcdic*",
        "rexx/compare/padding",
        "rexx/function",
    ];
    let programs = write(&sandbox, &cases);
    let output = on_stand_in(&sandbox, "ebcdic,tso,say-wraps,say-trims", &programs);
    let flags = [&cases[..], &["--strict-errors"]].concat();
    let report = replay(&sandbox, as_ebcdic_records(&as_spool(&output, 132)), &flags);
    let report = report.exits(0).json();
    assert_eq!(report["implementation"]["name"], "REXX370");
    let verdicts = verdicts(&report);
    assert!(
        verdicts
            .values()
            .all(|verdict| ["pass", "skip"].contains(&&**verdict))
    );
    assert_eq!(
        verdicts["rexx/compare/order-ebcdic/tilde-among-small-letters"],
        "pass"
    );

    // No case of the corpus is withheld, under any profile.
    let all = [
        "program",
        "--out=all",
        "--library=full",
        "--profile=ibm,ansi",
    ];
    assert_eq!(sandbox.conform(&all).exits(0).stderr, "");
}

fn any_byte_gets_there_and_back() {
    let mut narrow = raising("1 / 0", "arithmetic");
    narrow["settings"] = json!({"digits": 1000});
    let long = "SUBSTR('', 1, 9000, 'a')";
    let cases = [narrow, giving(long, "a")]
        .into_iter()
        .chain(any_byte_cases());
    let sandbox = with_cases(cases);
    let programs = write(&sandbox, &MINE);
    for quirks in ["few-digits", "few-digits,ebcdic"] {
        let output = on_stand_in(&sandbox, quirks, &programs);
        let verdicts = in_order(&replay(&sandbox, output, &MINE).exits(1).json());
        assert_eq!(verdicts, [&["invalid", "fail"][..], &["pass"; 9]].concat());
    }
}

/// A transfer that spoilt an expression would otherwise give the error that the case expects.
fn a_program_that_was_changed_passes_nothing_changed() {
    let sandbox = with_cases([raising("1 + 'a'", "type"), giving("2", "2")]);
    let programs = write(&sandbox, &MINE);
    sandbox.write(
        "p/CONF01",
        sandbox.read("p/CONF01").replace("1 + 'a'", "1 + 'b'"),
    );
    let output = on_stand_in(&sandbox, "none", &programs);
    let ran = replay(&sandbox, output, &MINE).exits(1);
    let report = ran
        .prints("CONF01 was itself changed on its way, at its case 1")
        .json();
    assert_eq!(in_order(&report), ["invalid", "pass"]);
}

fn nothing_goes_to_a_shell() {
    let sandbox = with_cases([raising("NOSUCHFN(4711)", "name"), giving("LENGTH(1)", "1")]);
    let output = on_stand_in(&sandbox, "shell", &write(&sandbox, &MINE));
    let report = replay(&sandbox, output, &MINE).exits(1).json();
    assert_eq!(in_order(&report), ["invalid", "pass"]);
    assert!(!sandbox.read(fake::COMMANDS).contains("4711"));
}

fn no_case_is_left_out_in_silence() {
    let mut full = giving("REVERSE('ab')", "ba");
    full["settings"] = json!({"library": "full"});
    let sandbox = with_cases([giving("1", "1"), full]);
    let program = ["program", "--out=p", "--force", "--cases=mine.yaml"];
    (sandbox.conform(&program).exits(0))
        .prints("wrote 1 case")
        .prints("left out 1 case that only --library full writes");

    let recording = format!("recorded: mine\n{}", sandbox.read("mine.yaml"));
    sandbox.write("mine.yaml", recording);
    let output = on_stand_in(&sandbox, "none", &write(&sandbox, &MINE));
    let report = replay(&sandbox, output, &MINE).exits(0).json();
    assert_eq!(in_order(&report), ["pass", "pass"]);
}
