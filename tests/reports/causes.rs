//! How reports show a run's causes. Which causes it has is tested elsewhere.

use conform_runner::report::{Diff, Format, Matrix, Options};
use conform_runner::{Cause, KnownFailures, RunResult};
use scraper::Html;
use serde_json::json;

use crate::fixture::*;

fn ids(ids: &[&str]) -> Vec<String> {
    ids.iter().map(|&id| id.to_owned()).collect()
}

/// Five wrong answers, of which one cause holds three in two rules.
fn grouped(project: &Project) -> RunResult {
    let wrong = [ONE, MANY, VARIABLE, ROUNDED, UNSPECIFIED].map(|id| (id, string("x")));
    project.report("a.json", &wrong, "");
    let mut run = RunResult::open(&project.path("a.json")).unwrap();
    run.set_causes(vec![
        Cause::new("Blanks are lost", ids(&[MANY, WHOLE]), None),
        Cause::new(
            "All is x",
            ids(&[ROUNDED, VARIABLE, MANY]),
            Some("rexx/join/blank".into()),
        ),
        Cause::new("All is x", ids(&[ONE]), None),
    ]);
    run
}

fn text(run: &RunResult) -> String {
    Format::Text.render(run, Options::default())
}

#[test]
fn each_failure_is_in_one_cause_and_the_largest_comes_first() {
    let causes = grouped(&Project::new()).causes;
    let found: Vec<_> = causes
        .iter()
        .map(|cause| (&*cause.title, cause.cases.clone()))
        .collect();
    let expected = [
        ("All is x", ids(&[ROUNDED, VARIABLE, ONE])),
        ("Blanks are lost", ids(&[MANY])),
        ("rexx/arithmetic/zero-power", ids(&[UNSPECIFIED])),
    ];
    assert_eq!(found, expected);
}

#[test]
fn a_cause_has_its_counts_its_rule_its_simplest_case_and_a_rerun_line() {
    let first = "\
1. All is x                                             3 cases in 2 rules, required
   Terms with blanks between them are joined by one blank. (A manual, Joining)
   2 / 3   with digits=3
     - expected  string \"0.667\"
     + actual    string \"x\"
   rerun: conform run --replay answers.jsonl --cases cases rexx/arithmetic/divide rexx/join/blank/one rexx/join/blank/variable
";
    let text = text(&grouped(&Project::new()));
    assert!(text.starts_with(first), "{text}");
}

#[test]
fn every_format_speaks_of_the_same_causes() {
    let project = Project::new();
    project.report("good.json", &[], "");
    let (good, bad) = (
        RunResult::open(&project.path("good.json")).unwrap(),
        grouped(&project),
    );
    let runs = [("a".to_owned(), bad.clone())];
    let mut all: Vec<_> = Format::ALL
        .iter()
        .map(|format| format.render(&bad, Options::default()))
        .collect();
    for diff in [Diff::new(&good, &bad), Diff::new(&bad, &good)].map(Result::unwrap) {
        all.extend([diff.text(Options::default()), diff.markdown()]);
    }
    all.extend([Matrix::new(&runs).html(), Matrix::new(&runs).markdown()]);
    for report in all {
        let places = ["All is x", "Blanks are lost"].map(|title| report.find(title));
        assert!(places[0].is_some() && places[0] < places[1], "{report}");
    }
    let page = Html::parse_document(&Matrix::new(&runs).html());
    assert_eq!(
        texts(&page, ".cause:first-of-type .failure b"),
        ["2 / 3", "X 'b'", "'a' 'b'"]
    );
}

#[test]
fn an_expression_in_a_title_keeps_its_blanks_and_bars() {
    let (project, title) = (Project::new(), "`a  || b` is wrong");
    let mut run = grouped(&project);
    run.set_causes(vec![Cause::new(title, ids(&[ONE, MANY, VARIABLE]), None)]);
    for format in Format::ALL {
        assert!(format.render(&run, Options::default()).contains(title));
    }
    let runs = [("a".to_owned(), run)];
    let matrix = Matrix::new(&runs);
    let page = Html::parse_document(&matrix.html());
    assert_eq!(texts(&page, ".cause > summary code"), ["a  || b"]);
    assert!(texts(&rendered(&matrix.markdown()), "td code").contains(&title.to_owned()));
}

#[test]
fn under_known_failures_what_is_new_comes_first_and_outdated_lines_are_one_item() {
    let project = Project::new();
    let mut run = grouped(&project);
    let fixed = ["accent", "bytes", "date", "logical", "nil", "number"];
    let fixed = fixed
        .map(|name| format!("advantage/field/types/{name}\n"))
        .concat();
    project.write(
        "known.txt",
        format!("{ROUNDED}\n{VARIABLE}\n{ONE}\n{fixed}"),
    );
    KnownFailures::open(&project.path("known.txt"))
        .unwrap()
        .apply(&mut run);
    assert_eq!(run.causes[0].title, "Blanks are lost");
    let text = text(&run);
    assert!(
        text.starts_with("1. Blanks are lost") && !text.contains("All is x"),
        "{text}"
    );
    assert_eq!(text.matches("OUTDATED").count(), 1);
    assert!(text.contains("6 known-failures lines no longer hold") && text.contains("and 2 more"));
}

#[test]
fn the_text_report_stays_short_however_many_causes_there_are() {
    let project = Project::new();
    let names: Vec<_> = (0..300).map(|n| format!("n{n}")).collect();
    let cases = names
        .iter()
        .map(|name| json!({"name": name, "expr": "1", "expect": {"string": "1"}}));
    let file = json!({"dialect": "rexx", "rule": "One.", "cases": cases.collect::<Vec<_>>()});
    project.write("cases/big.yaml", file.to_string());
    let all: Vec<_> = names.iter().map(|name| format!("big/{name}")).collect();
    let wrong: Vec<_> = all.iter().map(|id| (&**id, string("2"))).collect();
    project.report("a.json", &wrong, "big");
    let mut run = RunResult::open(&project.path("a.json")).unwrap();

    for count in [100, 300] {
        let parts = all.chunks(all.len() / count).enumerate();
        run.set_causes(
            parts
                .map(|(n, ids)| Cause::new(format!("Bug {n}"), ids.to_vec(), None))
                .collect(),
        );
        let text = text(&run);
        assert!(
            text.lines().count() <= 150 && text.matches("rerun:").count() >= 3,
            "{text}"
        );
        match text.matches(". Bug ").count() {
            listed if count == 100 => assert_eq!(listed, 100),
            listed => assert!(text.contains(&format!("and {} more causes", count - listed))),
        }
    }
    let mut options = Options::default();
    options.show_all = true;
    assert_eq!(
        Format::Text
            .render(&run, options)
            .matches("+ actual")
            .count(),
        300
    );
}

#[test]
fn shards_and_a_report_with_no_causes_get_those_of_the_whole_run() {
    let project = Project::new();
    project.write("shards/notes.txt", "");
    let wrong = [ONE, MANY, VARIABLE].map(|id| (id, string("ab")));
    project.report("whole.json", &wrong, "");
    for shard in 1..=2 {
        let flags = format!("--shard {shard}/2");
        project.report(&format!("shards/{shard}.json"), &wrong, &flags);
    }
    project.report("old.json", &wrong, "");
    project.edit("old.json", |report| {
        let keys = report.as_object_mut().unwrap();
        keys.retain(|key, _| key != "causes" && key != "offered");
    });
    let causes = |report: &str| {
        let ran = project.cli(&format!("matrix {report} --out -")).exits(0);
        texts(&Html::parse_document(&ran.stdout), ".cause")
    };
    let whole = causes("whole.json");
    assert!(!whole[0].contains("1. rexx/"), "{whole:?}");
    assert_eq!([causes("shards"), causes("old.json")], [&whole[..]; 2]);
}

#[test]
fn a_report_of_release_1_gets_a_cause_for_each_rule() {
    let project = Project::new();
    project.write("old.json", own_file("stored/report-1.json"));
    let run = RunResult::open(&project.path("old.json")).unwrap();
    let held = run
        .causes
        .iter()
        .flat_map(|cause| cause.cases.iter().map(move |id| (id, cause)));
    assert_eq!(held.clone().count(), 6);
    assert!(
        held.into_iter()
            .all(|(id, cause)| id.starts_with(&cause.title))
    );
}

#[test]
fn a_typo_that_spares_only_the_expected_errors_is_one_cause() {
    let project = Project::new();
    let cases = project.cli("list rexx/logical rexx/token --format json");
    let cases = cases.exits(0).json();
    for (typo, title) in [
        (crash(), "Every case with a value crashes"),
        (
            serde_json::json!({"type": "string", "val": "1"}),
            "No case with a value gets a valid answer",
        ),
        (
            serde_json::json!({"error": "other", "message": "no such method"}),
            "Every case with a value gets the same error",
        ),
    ] {
        let answers = cases.as_array().unwrap().iter().map(|case| {
            let mut answer = match case["expected"].get("error") {
                Some(_) => case["expected"].clone(),
                None => typo.clone(),
            };
            answer["id"] = case["id"].clone();
            format!("{answer}\n")
        });
        project.write("typo.jsonl", answers.collect::<String>());
        let ran = project.cli("run rexx/logical rexx/token --replay typo.jsonl --report json");
        let report = ran.exits(1).json();
        assert_ne!(report["summary"]["pass"], 0);
        assert_eq!(report["causes"][0]["title"], title);
        assert_eq!(report["causes"].as_array().unwrap().len(), 1);
    }
}
