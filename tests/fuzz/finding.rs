//! What the fuzzer finds, and how it shrinks and groups it.

use std::path::PathBuf;

use conform_kit::Dialect;
use conform_runner::load;
use libtest_mimic::Trial;

use crate::bugs::{BUGS, Bug};
use crate::planted;
use crate::support::{Ran, Sandbox};

const LONGEST_EXAMPLE: usize = 24;

pub(crate) fn all() -> Vec<Trial> {
    let mut trials = crate::support::trials![
        a_hang_does_not_shrink_to_what_is_only_slow,
        the_working_command_survives_a_shell,
        one_bug_in_every_operator_is_one_finding,
        only_what_is_needed_is_kept,
        a_finding_in_the_full_library_can_be_run_again,
    ];
    for &dialect in Dialect::ALL {
        let name = format!("finding::all_bugs_at_once::{dialect}");
        trials.push(crate::support::trial(name, move || {
            bugs_stay_apart(dialect)
        }));
    }
    trials
}

pub(crate) fn fuzz(sandbox: &Sandbox, dialect: Dialect, bugs: &[&str], flags: &str) -> Ran {
    let command = planted::command(bugs);
    let words = ["fuzz", dialect.name(), "--impl", &command].into_iter();
    sandbox.conform(&words.chain(flags.split_whitespace()).collect::<Vec<_>>())
}

/// The findings' titles, in order of spelling.
pub(crate) fn titles(ran: &Ran) -> Vec<&str> {
    let titles = ran
        .stdout
        .lines()
        .filter_map(|line| line.strip_prefix("FAIL ")?.split("  (").next());
    let mut titles: Vec<_> = titles.collect();
    titles.sort_unstable();
    titles
}

/// Fuzzes, and holds the findings and their case files to all that is promised of them.
fn finds_just(bugs: &[&Bug], count: usize) {
    let (sandbox, names) = (
        Sandbox::new(),
        Vec::from_iter(bugs.iter().map(|bug| bug.name)),
    );
    let has_hang = bugs.iter().any(|bug| bug.finding.ends_with("hangs"));
    let timeout = if has_hang { "2" } else { "60" };
    let flags = format!("--seed 1 --count {count} --timeout {timeout} --out found");
    let ran = fuzz(&sandbox, bugs[0].dialect, &names, &flags).exits(1);
    let mut wanted: Vec<_> = bugs.iter().map(|bug| bug.finding).collect();
    wanted.sort_unstable();
    assert_eq!(titles(&ran), wanted, "{}", ran.stdout);

    sandbox.conform(&["check", "found"]).exits(0);
    let files = std::fs::read_dir(sandbox.path("found").join(bugs[0].dialect.name())).unwrap();
    let files = Vec::from_iter(files.map(|file| PathBuf::from(file.unwrap().file_name())));
    assert!(load::unportable(files.iter().map(PathBuf::as_path)).is_empty());
    let command = planted::command(&names);
    let rerun = [
        "run",
        "--cases",
        "found",
        "--impl",
        &command,
        "--timeout",
        timeout,
        "--report",
        "json",
    ];
    let report = sandbox.conform(&rerun).exits(1).json();
    assert_eq!(report["rules"].as_object().unwrap().len(), bugs.len());
    for case in report["cases"].as_array().unwrap() {
        assert!(
            ["fail", "crash", "timeout"].contains(&case["verdict"].as_str().unwrap()),
            "{case}"
        );
        assert!(
            case["expr"].as_str().unwrap().chars().count() <= LONGEST_EXAMPLE,
            "{case}"
        );
    }
}

fn bugs_stay_apart(dialect: Dialect) {
    finds_just(
        &Vec::from_iter(BUGS.iter().filter(|bug| bug.dialect == dialect)),
        5000,
    );
}

fn one_bug_in_every_operator_is_one_finding() {
    finds_just(&[planted::bug("no-engineering")], 2000);
}

/// `0 - 1`, where shrinking leads, outlasts the search's short wait but not the time-out.
fn a_hang_does_not_shrink_to_what_is_only_slow() {
    finds_just(&[planted::bug("slow-or-hanging")], 100);
}

fn only_what_is_needed_is_kept() {
    let sandbox = Sandbox::new();
    fuzz(
        &sandbox,
        Dialect::Rexx,
        &["integer-divide-floors"],
        "--seed 1 --count 2000",
    )
    .exits(1)
    .prints("\n  -1 % 2\n    - expected");
    let ran = fuzz(
        &sandbox,
        Dialect::Advantage,
        &["at-least-ignores-exact"],
        "--seed 1 --count 2000",
    );
    let ran = ran.exits(1).prints(
        " \"   with exact=true\n    - expected  logical true\n    + actual    logical false\n",
    );
    working(&sandbox, &ran).prints("exact is on");
}

fn the_working_command_survives_a_shell() {
    let sandbox = Sandbox::new();
    let ran = fuzz(
        &sandbox,
        Dialect::Rexx,
        &["blank-join-skips-empty"],
        "--seed 1 --count 2000",
    );
    let ran = ran
        .exits(1)
        .prints(r#"working: conform eval rexx "0 ''" --steps"#);
    working(&sandbox, &ran)
        .prints("joined with one blank between")
        .prints("\nstring \"0·\"");
}

fn a_finding_in_the_full_library_can_be_run_again() {
    let (sandbox, bug) = (Sandbox::new(), planted::bug("width-ignored"));
    let flags = "--library full --profile ace12 --seed 1 --count 4000 --out found";
    let ran = fuzz(&sandbox, bug.dialect, &[bug.name], flags).exits(1);
    assert!(titles(&ran).contains(&bug.finding), "{}", ran.stdout);
    let expected = ran
        .stdout
        .lines()
        .find_map(|it| it.strip_prefix("    - expected  "));
    working(&sandbox, &ran).prints(expected.unwrap());
    let run = ran
        .stdout
        .split_once(" case file")
        .unwrap()
        .1
        .split_once(": ")
        .unwrap()
        .1;
    Ran::of(sandbox.command("sh").args(["-c", run]))
        .exits(1)
        .prints(" 0 passed");
    sandbox.conform(&["check", "found"]).exits(0);
}

/// Runs the first finding's `conform eval` command.
fn working(sandbox: &Sandbox, ran: &Ran) -> Ran {
    let command = ran
        .stdout
        .lines()
        .find_map(|line| line.strip_prefix("  working: "));
    Ran::of(sandbox.command("sh").args(["-c", command.unwrap()])).exits(0)
}
