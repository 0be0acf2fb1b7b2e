//! The known-failures file.

use serde_json::{Value, json};

use crate::fixture::*;
use crate::support::Ran;

const HOLD: &str = "--known-failures known.txt";
const UPDATE: &str = "--known-failures known.txt --update-known-failures";

fn wrong(ids: &[&'static str]) -> Vec<(&'static str, Value)> {
    ids.iter().map(|&id| (id, string("wrong"))).collect()
}

fn project(known: &str, answers: Wrong) -> Project {
    let project = Project::new();
    project.write("known.txt", known);
    project.answer(answers);
    project
}

fn held(known: &str, answers: Wrong) -> Ran {
    project(known, answers).run(HOLD)
}

/// The file after an update, which must pass the run and which a second update must leave alone.
#[track_caller]
fn updated(known: &str, answers: Wrong, selection: &str) -> String {
    let project = project(known, answers);
    project.run(&format!("{UPDATE} {selection}")).exits(0);
    let first = project.read("known.txt");
    project.run(&format!("{HOLD} {selection}")).exits(0);
    project.run(&format!("{UPDATE} {selection}")).exits(0);
    assert_eq!(project.read("known.txt"), first);
    listed(&project, known)
}

/// The file, without the record of what was offered or any reason that `before` lacks.
fn listed(project: &Project, before: &str) -> String {
    let text = project.read("known.txt");
    let lines = text.lines().filter(|line| !line.starts_with("# conform:"));
    let lines = lines.map(|line| match line.split_once(" # ") {
        Some((entry, reason))
            if !reason
                .split("; ")
                .all(|part| before.contains(&format!("# {part}"))) =>
        {
            entry
        }
        _ => line,
    });
    lines.map(|line| format!("{line}\n")).collect()
}

#[test]
fn adoption_path() {
    let project = Project::new();
    project.answer(&wrong(&[MANY, ROUNDED]));
    project.run("").exits(1).prints("12 passed, 2 failed\n");
    project
        .run(HOLD)
        .exits(2)
        .complains("--update-known-failures creates it");

    project.run(UPDATE).exits(0);
    assert_eq!(listed(&project, ""), format!("{ROUNDED}\n{MANY}\n"));
    project
        .run(HOLD)
        .exits(0)
        .prints("12 passed, 0 failed, 2 known\n");

    project.answer(&wrong(&[MANY, ROUNDED, ONE]));
    let regressed = project.run(HOLD).exits(1);
    regressed
        .prints(" 1 case, required; a guess\n")
        .prints("1 failed, 2 known");

    project.answer(&wrong(&[ROUNDED]));
    let told = format!("known.txt:2: `{MANY}` now passes: remove the line");
    project
        .run(HOLD)
        .exits(1)
        .prints(&told)
        .prints("1 outdated line");

    project.replace("known.txt", MANY, "");
    project
        .run(HOLD)
        .exits(0)
        .prints("13 passed, 0 failed, 1 known\n");
}

#[test]
fn a_line_may_be_a_rule_a_folder_or_a_glob() {
    for line in [
        "rexx/join/blank",
        "rexx/join/blank/",
        "rexx/*/bl?nk # why",
        "*/{one,many,variable}",
    ] {
        held(line, &wrong(&[ONE, MANY, VARIABLE]))
            .exits(0)
            .prints("3 known");
    }
    held("rexx/join", &wrong(&[ONE, MANY, VARIABLE, HEX]))
        .exits(0)
        .prints("4 known");
}

#[test]
fn a_wide_line_that_covers_a_pass_is_told_its_replacement() {
    let edit =
        format!("covers {ONE}, which now passes: replace the line with `{MANY}` and `{VARIABLE}`");
    held("rexx/join/blank", &wrong(&[MANY, VARIABLE]))
        .exits(1)
        .prints(&edit);
}

#[test]
fn a_line_that_matches_no_case_fails_whatever_is_selected() {
    let project = project("# first\nrexx/join/blan\n", &[]);
    for selection in ["", "advantage", "--shard 1/2"] {
        let ran = project.run(&format!("{HOLD} {selection}")).exits(1);
        ran.prints("known.txt:2: `rexx/join/blan` matches no case: correct or remove the line");
    }
}

#[test]
fn lines_outside_the_selection_are_left_alone() {
    let project = project(ONE, &[]);
    for selection in ["rexx/arithmetic", "--skip rexx/join", "--level companion"] {
        project.run(&format!("{HOLD} {selection}")).exits(0);
    }
    let mut codes = [1, 2, 3].map(|index| project.run(&format!("{HOLD} --shard {index}/3")).code);
    codes.sort();
    assert_eq!(codes, [Some(0), Some(0), Some(1)]);
}

#[test]
fn a_line_about_a_skipped_case_is_left_alone() {
    let answers = [hello("mine", json!({"rexx": {}}))];
    assert_eq!(updated(HEX, &answers, ""), format!("{HEX}\n"));
}

#[test]
fn a_line_lists_one_verdict() {
    let answers = [
        ("", string("wrong")),
        ("crash", crash()),
        ("invalid", Value::Null),
    ];
    for (listed, _) in &answers {
        for (verdict, answer) in &answers {
            let ran = held(&format!("{ONE} {listed}"), &[(ONE, answer.clone())]);
            if listed == verdict {
                ran.exits(0).prints("1 known");
            } else {
                let right = format!("{ONE} {verdict}");
                ran.exits(1)
                    .prints("1 failed")
                    .prints(&format!("list `{}`", right.trim()));
            }
        }
    }
}

#[cfg(unix)]
#[test]
fn a_wrong_answer_that_becomes_a_hang_is_new() {
    let project = project(ONE, &[hello("mine", json!({"rexx": {}}))]);
    let run = |flags: &str| {
        let words = project
            .hang_on(ONE)
            .into_iter()
            .chain([ONE])
            .chain(flags.split(' '));
        project.conform(&words.collect::<Vec<_>>())
    };
    run(HOLD).exits(1).prints("1 failed (1 timeout)");
    run(UPDATE).exits(0).prints("1 known");
    assert_eq!(listed(&project, ""), format!("{ONE} timeout\n"));
}

#[test]
fn known_failures_are_shown_on_request_and_marked_in_json() {
    let project = project(ONE, &wrong(&[ONE]));
    assert!(!project.run(HOLD).exits(0).stdout.contains("wrong"));
    project
        .run(&format!("{HOLD} --show-all"))
        .prints("KNOWN ")
        .prints("wrong");
    let report = project.run(&format!("{HOLD} {ONE} --report json")).json();
    assert_eq!(report["cases"][0]["known"], true);
    assert_eq!(report["summary"]["fail"], 1);
}

#[test]
fn every_bad_line_is_placed_and_the_file_is_not_rewritten() {
    let text = format!("{ONE} crahs\n{MANY}\n{VARIABLE} pass\n\"open\n");
    let project = project(&text, &[]);
    let ran = project.run(UPDATE).exits(2);
    ran.complains("known.txt:1:1: unknown verdict `crahs`: did you mean `crash`?")
        .complains("known.txt:3:1: unknown verdict `pass`")
        .complains("known.txt:4:1: an id in quotes");
    assert_eq!(project.read("known.txt"), text);
}

#[test]
fn update_sorts_and_writes_a_wholly_failing_rule_as_one_line() {
    let mut answers = wrong(&[ONE, MANY, VARIABLE, WHOLE, ROUNDED]);
    answers.push((BY_ZERO, crash()));
    let expected = format!("{BY_ZERO} crash\n{ROUNDED}\n{WHOLE}\nrexx/join/blank\n");
    assert_eq!(updated("", &answers, ""), expected);
}

#[test]
fn update_does_not_take_a_selected_part_for_the_whole_rule() {
    assert_eq!(updated("", &wrong(&[ONE]), ONE), format!("{ONE}\n"));
}

#[test]
fn update_keeps_comments_reasons_and_unselected_lines() {
    let before = format!(
        "# Our list.\n\n# About joining.\n{MANY} # bug 7\n{WHOLE} # unselected\n# Above a fixed line.\n{ONE}\ngone/case\n# The end.\n"
    );
    let after = format!(
        "# Our list.\n\n{WHOLE} # unselected\n# About joining.\n{MANY} # bug 7\n{VARIABLE}\n# The end.\n# Above a fixed line.\n"
    );
    assert_eq!(
        updated(&before, &wrong(&[MANY, VARIABLE]), "rexx/join"),
        after
    );
}

#[test]
fn update_splits_a_partly_fixed_rule_and_keeps_its_reason() {
    let answers = [(MANY, string("wrong")), (VARIABLE, crash())];
    let expected = format!("{MANY} # bug 7\n{VARIABLE} crash # bug 7\n");
    assert_eq!(updated("rexx/join/blank # bug 7", &answers, ""), expected);
}

#[test]
fn update_keeps_each_reason_of_the_lines_that_it_joins() {
    let before = format!("{MANY} # bug 12\n{ONE} # bug 1\n{VARIABLE} # bug 12\n");
    let after = updated(&before, &wrong(&[ONE, MANY, VARIABLE]), "");
    assert_eq!(after, "rexx/join/blank # bug 12; bug 1\n");
}

#[test]
fn update_keeps_a_glob_that_still_holds() {
    let known = "rexx/*/blank # all of them\n";
    assert_eq!(updated(known, &wrong(&[ONE, MANY, VARIABLE]), ""), known);
}

#[test]
fn update_lists_an_unspecified_case_only_if_it_fails_the_run() {
    assert_eq!(updated("", &wrong(&[UNSPECIFIED]), ""), "");
    let enforced = updated("", &wrong(&[UNSPECIFIED]), "--enforce-unspecified");
    assert_eq!(enforced, "rexx/arithmetic/zero-power\n");
}

#[test]
fn updating_shard_by_shard_ends_as_one_update_does() {
    let project = project(
        "rexx/arithmetic/divide # old\n",
        &wrong(&[ONE, MANY, VARIABLE, WHOLE]),
    );
    for index in 1..=3 {
        project.run(&format!("{UPDATE} --shard {index}/3")).exits(0);
    }
    assert_eq!(
        listed(&project, "# old"),
        format!("{WHOLE} # old\nrexx/join/blank\n")
    );
}

#[test]
fn an_id_with_odd_signs_is_written_so_that_it_reads_back() {
    let project = Project::new();
    let names = ["a b", "a#b", "a*", "\"", "a crash"];
    let cases = names.iter().chain(&["ab"]);
    let cases = cases.map(|name| json!({"name": name, "expr": "1", "expect": {"string": "1"}}));
    let file = json!({"dialect": "rexx", "cases": cases.collect::<Vec<_>>()});
    project.write("cases/odd.yaml", file.to_string());
    let ids = names.map(|name| format!("odd/{name}"));
    project.answer(&ids.each_ref().map(|id| (id.as_str(), string("2"))));
    project.run(UPDATE).exits(0);
    project
        .run(HOLD)
        .exits(0)
        .prints("15 passed, 0 failed, 5 known");
}

#[test]
fn a_file_saved_on_windows_reads_the_same() {
    let project = project("", &wrong(&[ONE, MANY]));
    project.write("known.txt", utf16(&format!("{ONE}\t# café\n  {MANY}  \n")));
    project.run(HOLD).exits(0).prints("2 known");
}

#[test]
fn a_run_that_cannot_judge_leaves_the_file_alone() {
    let project = project(ONE, &[]);
    project.run(&format!("{UPDATE} no/such/rule")).exits(2);
    assert_eq!(project.read("known.txt"), ONE);
}

#[test]
fn a_run_of_ones_own_cases_keeps_the_lines_about_the_kits() {
    const KITS: &str = "rexx/logical/and # not written yet\n";
    held(KITS, &[]).exits(0);
    assert_eq!(
        updated(&format!("{KITS}rexx/logical/nand\n"), &[], ""),
        KITS
    );
}

#[test]
fn an_update_with_no_implementation_empties_nothing() {
    let project = project("rexx/logical/and\n", &[]);
    project
        .cli(&format!("run {UPDATE}"))
        .exits(2)
        .complains("--impl");
    assert_eq!(project.read("known.txt"), "rexx/logical/and\n");
}

#[test]
fn lines_whose_cases_are_now_skipped_are_warned_of() {
    let project = project("rexx/logical/and\nadvantage/string/minus\n", &[]);
    let hello =
        json!({"id": "hello", "protocol": 1, "name": "less", "dialects": {"advantage": {}}});
    let answer = json!({"id": "advantage/string/minus/both-empty", "error": "other"});
    project.write("hello.jsonl", format!("{hello}\n{answer}"));
    project
        .cli(&format!(
            "run rexx/logical advantage/string/minus --replay hello.jsonl {HOLD}"
        ))
        .complains("known.txt has 1 line for cases that are now skipped");
}
