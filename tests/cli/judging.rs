//! Judging a wrong implementation.

use serde_json::json;

use crate::support::{Ran, verdicts};
use crate::{FLOATS, SUMS, run_floats, with_floats};

#[test]
fn a_wrong_answer_shows_its_rule_its_expression_and_the_diff() {
    run_floats(&with_floats(SUMS), &[])
        .exits(1)
        .prints(" 1 case, required")
        .prints("\n   Sums are decimal. (My notes)\n")
        .prints("   1.50 + 1\n     - expected  string \"2.50\"\n     + actual    string \"2.5\"\n")
        .prints("floats 1.0: 2 passed, 1 failed\n");
}

#[test]
fn the_rerun_line_runs_the_failing_rule_alone() {
    let sandbox = with_floats(SUMS);
    sandbox.write(
        "mine/other.yaml",
        SUMS.replace("1.50", "1.51").replace("2.50", "2.51"),
    );
    let first = run_floats(&sandbox, &[])
        .exits(1)
        .prints("5 passed, 1 failed");
    let rerun = first
        .stdout
        .lines()
        .find_map(|line| line.trim_start().strip_prefix("rerun: "));
    Ran::of(sandbox.command("sh").args(["-c", rerun.unwrap()]))
        .exits(1)
        .prints("2 passed, 1 failed");
}

#[test]
fn an_errors_kind_counts_only_when_asked() {
    let sandbox = with_floats(SUMS);
    run_floats(&sandbox, &["sums/text"]).exits(0);
    run_floats(&sandbox, &["sums/text", "--strict-errors"]).exits(1);
}

#[test]
fn an_unspecified_answer_counts_only_when_asked() {
    let sandbox = with_floats(&format!("level: unspecified\n{SUMS}"));
    run_floats(&sandbox, &[]).exits(0).prints("1 other answer");
    run_floats(&sandbox, &["--enforce-unspecified"])
        .exits(1)
        .prints(" 1 case, unspecified");
    let report = run_floats(&sandbox, &["--report", "json"]).exits(0).json();
    assert_eq!(verdicts(&report)["sums/zeros"], "fail");
}

#[test]
fn only_what_is_not_offered_is_skipped() {
    let sandbox = with_floats(SUMS);
    sandbox.write(
        "mine/ebcdic.yaml",
        format!("settings: {{ charset: ebcdic }}\n{SUMS}"),
    );
    let report = run_floats(&sandbox, &["--report", "json"]).exits(1).json();
    let summary = json!({"pass": 2, "fail": 1, "crash": 0, "timeout": 0, "invalid": 0, "skip": 3, "not-run": 0});
    assert_eq!(report["summary"], summary);
    run_floats(&sandbox, &["ebcdic"])
        .exits(2)
        .complains("charset ebcdic is not offered");
}

#[test]
fn answers_that_can_never_be_read_are_invalid_not_crashes() {
    let habits = [
        (r#"print(json.dumps(answer))"#, "missing field `id`"),
        (
            r#"print("got", json.dumps({"id": request["id"], **answer}))"#,
            "| got {",
        ),
    ];
    for (habit, shown) in habits {
        let sandbox = with_floats(SUMS);
        let misprint = format!("    {habit} if request['op'] == 'eval' else print(");
        sandbox.write("floats.py", FLOATS.replace("    print(", &misprint));
        run_floats(&sandbox, &[])
            .exits(1)
            .prints(shown)
            .prints("0 passed, 3 failed (3 invalid)");
    }
}

#[test]
fn many_differing_rules_get_a_line_each() {
    let sandbox = with_floats(SUMS);
    for name in ["a", "b", "c", "d"] {
        sandbox.write(
            &format!("mine/{name}.yaml"),
            format!("level: unspecified\n{SUMS}"),
        );
    }
    let diffs = |more| {
        run_floats(&sandbox, more)
            .exits(1)
            .stdout
            .matches("+ actual")
            .count()
    };
    run_floats(&sandbox, &[]).prints("not failing the run: 4 other answers");
    assert_eq!([diffs(&[]), diffs(&["--show-all"])], [1, 5]);
}
