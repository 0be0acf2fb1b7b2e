//! Causes as `conform run` gives them, from a replay file and on a user's own cases.

use std::fs::File;

use serde_json::{Value, json};

use crate::support::{CONFORM, Ran, Sandbox, verdicts};

/// An expression, its value, and the value from an engine whose `//` and `>=` are wrong.
const ROWS: [[&str; 3]; 10] = [
    ["7.50 // 2", "1.50", "1.5"],
    ["3 >= 3", "1", "0"],
    ["9.10 // 3", "0.10", "0.1"],
    ["7 // 2", "1", "1"],
    ["'a' >= 'a'", "1", "0"],
    ["2.50 + 1", "3.50", "3.50"],
    ["4 >= 3", "1", "1"],
    ["1 + 5.20 // 4", "2.20", "2.2"],
    ["1 + 1 >= 2", "1", "0"],
    ["3 > 3", "0", "0"],
];

/// All the cases are in one rule, so the rule cannot tell the two bugs apart.
fn report(is_reversed: bool) -> Value {
    let project = Sandbox::new();
    let (mut cases, mut answers) = (Vec::new(), Vec::new());
    for (number, [expr, right, given]) in ROWS.iter().enumerate() {
        cases
            .push(json!({"name": format!("n{number}"), "expr": expr, "expect": {"string": right}}));
        answers.push(
            json!({"id": format!("all/n{number}"), "type": "string", "value": given}).to_string(),
        );
    }
    if is_reversed {
        answers.reverse();
    }
    let file = json!({"dialect": "rexx", "rule": "My own.", "cases": cases});
    project.write("mine/all.yaml", file.to_string());
    project.write("answers.jsonl", answers.join("\n"));
    let line = "run --cases mine --replay answers.jsonl --report json=-";
    project
        .conform(&line.split(' ').collect::<Vec<_>>())
        .exits(1)
        .json()
}

#[test]
fn own_cases_are_grouped_from_a_replay_and_keep_their_verdicts() {
    let report = report(false);
    let ids = |numbers: [u8; 3]| json!(numbers.map(|number| format!("all/n{number}")));
    let causes = report["causes"].as_array().unwrap();
    assert_eq!(causes.len(), 2, "{causes:#?}");
    assert_eq!(
        causes[0]["title"],
        "`//` drops trailing zeros, as in `7.50 // 2`"
    );
    assert_eq!(causes[0]["cases"], ids([0, 2, 7]));
    assert_eq!(causes[1]["cases"], ids([1, 4, 8]));
    assert_eq!(causes[1]["guess"], true);
    let expected = ROWS.map(|[_, right, given]| if right == given { "pass" } else { "fail" });
    assert_eq!(
        verdicts(&report).into_values().collect::<Vec<_>>(),
        expected
    );
}

#[test]
fn grouping_is_repeatable() {
    assert_eq!(report(false)["causes"], report(true)["causes"]);
}

#[test]
fn a_replay_that_is_cut_off_is_one_cause() {
    let project = Sandbox::new();
    let requests = project
        .conform(&["list", "--format=requests", "rexx/logical"])
        .exits(0)
        .stdout;
    let lines: Vec<_> = requests.lines().collect();
    project.write("half.jsonl", lines[..lines.len() / 2].join("\n"));
    let mut serve = project.command(CONFORM);
    serve
        .arg("serve")
        .stdin(File::open(project.path("half.jsonl")).unwrap());
    project.write("answers.jsonl", Ran::of(&mut serve).exits(0).stdout);
    let run = [
        "run",
        "rexx/logical",
        "--replay=answers.jsonl",
        "--report=json",
    ];
    let causes = &project.conform(&run).exits(1).json()["causes"];
    assert_eq!(causes.as_array().unwrap().len(), 1, "{causes:#}");
    assert_eq!(
        causes[0]["title"],
        "no answer with this id in answers.jsonl"
    );
}

/// Runs an engine that reads `%` as `/` and `**` as `*`.
fn buggy(project: &Sandbox, flags: &str) -> Ran {
    project.write(
        "buggy.sh",
        "sed 's| % | / |g; s| [*][*] | * |g' | conform serve",
    );
    let words = ["run", "--impl", "sh buggy.sh"].into_iter();
    project.conform(&Vec::from_iter(words.chain(flags.split(' '))))
}

#[test]
fn a_cause_can_be_listed_and_its_rerun_line_runs_all_its_cases() {
    let project = Sandbox::new();
    let report = buggy(&project, "rexx/arithmetic rexx/precedence --report=json").json();
    let ids = report["causes"][0]["cases"].as_array().unwrap();
    let listed = buggy(&project, "rexx/arithmetic rexx/precedence --cause=1")
        .exits(1)
        .stdout;
    assert!(
        listed.matches("+ actual").count() > 20 && !listed.contains("\n2. "),
        "{listed}"
    );
    let rerun = listed.lines().find_map(|it| it.strip_prefix("   rerun: "));
    let rerun = format!("{} --report=json", rerun.unwrap());
    let again = Ran::of(project.command("sh").args(["-c", &rerun])).json();
    let again = verdicts(&again);
    let required = ids
        .iter()
        .filter_map(Value::as_str)
        .filter(|id| listed.contains(id));
    assert!(required.clone().count() > 20 && required.into_iter().all(|id| again.contains_key(id)));
}

#[test]
fn a_run_and_the_fuzzer_give_one_bug_one_title() {
    let project = Sandbox::new();
    let run = buggy(&project, "rexx/arithmetic/integer-divide").exits(1);
    let fuzz = [
        "fuzz",
        "rexx",
        "--impl=sh buggy.sh",
        "--seed=1",
        "--count=300",
    ];
    let title = "`%` gives a wrong value";
    project.conform(&fuzz).prints(&format!("FAIL {title}  ("));
    run.prints(&format!("1. {title}: "));
}

#[test]
fn under_known_failures_a_cause_shows_and_counts_only_the_regression() {
    let project = Sandbox::new();
    let flags = "rexx/arithmetic/integer-divide --known-failures=known.txt";
    buggy(&project, &format!("{flags} --update-known-failures")).exits(0);
    let report = buggy(&project, "rexx/arithmetic/integer-divide --report=json").json();
    let ids = Vec::from_iter(
        report["causes"][0]["cases"]
            .as_array()
            .unwrap()
            .iter()
            .filter_map(Value::as_str),
    );
    let (regression, known) = ids.split_last().unwrap();
    let release = std::fs::read_to_string(project.path("known.txt")).unwrap();
    let mut lines = Vec::from_iter(release.lines().filter(|it| it.starts_with('#')));
    lines.extend(known);
    project.write("known.txt", lines.join("\n"));
    let cases = report["cases"].as_array().unwrap();
    let case = cases.iter().find(|it| it["id"] == *regression).unwrap();
    let text = buggy(&project, flags).exits(1).stdout;
    let heading = text.lines().next().unwrap();
    assert!(
        heading.contains(case["expr"].as_str().unwrap()) && heading.contains(" 1 case,"),
        "{text}"
    );
}

#[test]
fn when_little_passes_the_report_says_where_to_start() {
    let project = Sandbox::new();
    project.write("one.sh", r#"sed 's|"expr":"|&1 |' | conform serve"#);
    let run = [
        "run",
        "--impl",
        "sh one.sh",
        "rexx/logical",
        "rexx/concatenation",
        "rexx/token/symbol",
    ];
    let ran = project
        .conform(&run)
        .exits(1)
        .prints("where to start: rexx/token,");
    let place = |topic| ran.stdout.find(&format!("\nrexx/{topic} ")).unwrap();
    assert!(place("token") < place("concatenation") && place("concatenation") < place("logical"));
}
