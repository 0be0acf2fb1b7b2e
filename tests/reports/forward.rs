//! CI that only moves forward: pruning, what an update accepts, and cases newer than the file.

use std::collections::BTreeMap;
use std::sync::Arc;

use conform_runner::implementation::{Control, InProcess};
use conform_runner::protocol::{Hello, Request};
use conform_runner::report::{Format, Options};
use conform_runner::{
    Case, Corpus, Dialect, KnownFailures, Level, Outcome, Rule, RunResult, Strictness,
};

use crate::fixture::*;

const HOLD: &str = "--known-failures known.txt";
const UPDATE: &str = "--known-failures known.txt --update-known-failures";
const PRUNE: &str = "--known-failures known.txt --prune-known-failures";

#[test]
fn pruning_removes_what_is_fixed_and_accepts_nothing() {
    let project = Project::new();
    let rest = format!("{BY_ZERO} # wrong\n{HEX} flaky\n");
    let known = format!("rexx/join/blank # bug 7\n{WHOLE}\n{rest}");
    project.write("known.txt", known);
    let x = || string("x");
    project.answer(&[(MANY, x()), (ROUNDED, x()), (BY_ZERO, crash())]);
    let ran = project.run(PRUNE).exits(1).prints("2 failed (1 crash)");
    ran.complains("3 fixed cases removed");
    assert_eq!(project.read("known.txt"), format!("{MANY} # bug 7\n{rest}"));

    project.answer(&[(BY_ZERO, x())]);
    project.run(PRUNE).exits(0);
    assert_eq!(project.read("known.txt"), rest);
    let both = format!("{PRUNE} --update-known-failures");
    project.run(&both).exits(2);
}

#[test]
fn an_update_names_what_it_newly_accepts() {
    let project = Project::new();
    project.write("known.txt", format!("{ONE}\n{BY_ZERO}\n"));
    project.answer(&[(ONE, string("x")), (MANY, string("x")), (BY_ZERO, crash())]);
    let ran = project.run(UPDATE).exits(0);
    assert!(!ran.stderr.contains(ONE), "{}", ran.stderr);
    ran.complains("newly accepted: 2 failures")
        .complains(&format!("    {MANY}\n"))
        .complains(&format!("    {BY_ZERO} crash\n"));
}

#[test]
fn a_run_that_only_improved_says_so() {
    let project = Project::new();
    project.write("known.txt", format!("{ONE}\n"));
    project.answer(&[]);
    for format in ["text", "markdown", "github"] {
        let ran = project.run(&format!("{HOLD} --report {format}")).exits(1);
        assert!(!ran.stdout.contains('❌'));
        ran.prints("improved, so run with --prune-known-failures");
    }
    project.answer(&[(MANY, string("x"))]);
    assert!(!project.run(HOLD).exits(1).stdout.contains("improved"));
}

#[test]
fn no_line_grows_with_the_failures() {
    let project = Project::new();
    let case = |n| format!("- {{ name: n{n}, expr: '{n}', expect: {{ string: x }} }}\n");
    let cases: String = (0..500).map(case).collect();
    let head = "dialect: rexx\nrecorded: old\ncases:\n";
    project.write("r.yaml", format!("{head}{cases}"));
    let run = |flags: &str| {
        let words = ["run", "--cases=r.yaml", "--impl=conform serve"].into_iter();
        project.conform(&Vec::from_iter(words.chain(flags.split(' '))))
    };
    let long_lines = || {
        project
            .read("known.txt")
            .lines()
            .filter(|it| it.len() > 1100)
            .count()
    };
    run(UPDATE).exits(0);
    assert_eq!(long_lines(), 0);
    run(&format!("{HOLD} --fail-fast"))
        .exits(0)
        .prints("500 known");

    // Release 2 wrote such a line, and a fix must not copy its reason to every case.
    project.write("known.txt", format!("r # {}\n", "Changed: 1; ".repeat(500)));
    project.replace(
        "r.yaml",
        "'7', expect: { string: x",
        "'7', expect: { string: '7'",
    );
    run(UPDATE).exits(0).prints("499 known");
    assert_eq!(long_lines(), 1);
}

#[test]
fn junit_gives_the_reason_for_a_skip_as_text_too() {
    let project = Project::new();
    project.answer(&mixed());
    project.write("known.txt", ROUNDED);
    let xml = project.run(&format!("{HOLD} --report junit")).stdout;
    let document = roxmltree::Document::parse(&xml).unwrap();
    let skips = Vec::from_iter(
        document
            .descendants()
            .filter(|it| it.has_tag_name("skipped")),
    );
    assert_eq!(skips.len(), 9);
    for skip in skips {
        assert!((skip.text().unwrap()).contains(skip.attribute("message").unwrap()));
    }
}

#[test]
fn the_built_in_cases_have_a_history() {
    const AND: &str = "rexx/logical/and";
    let project = Project::new();
    let ids = project.cli(&format!("list {AND}")).stdout;
    let answer = |id| format!("{{\"id\":\"{id}\",\"type\":\"string\",\"value\":\"x\"}}\n");
    project.write("answers.jsonl", String::from_iter(ids.lines().map(answer)));
    let run = |flags: &str| project.cli(&format!("run {AND} --replay answers.jsonl {flags}"));
    project.write("known.txt", "");
    run(HOLD).exits(1);
    project.write("known.txt", "# conform: release 0.0.1\n");
    for format in ["text", "markdown", "github", "junit", "json"] {
        let count = ids.lines().count();
        let ran = run(&format!("{HOLD} --fail-fast --report {format}"));
        ran.exits(0)
            .prints(&format!("with {count} failures among them"));
    }
    run(UPDATE)
        .exits(0)
        .complains("that the kit has added or corrected");
    project.replace("known.txt", &format!("{AND} #"), "#");
    run(HOLD).exits(1);
    project.write("known.txt", "# conform: release next\n");
    run(HOLD)
        .exits(2)
        .complains("known.txt:1:1: `next` is no release");
}

/// A kit whose cases have changed since release 0.1.0, and a known-failures file.
struct Upgraded {
    project: Project,
    history: String,
    cases: Vec<Case>,
}

impl Upgraded {
    fn new(known: &str) -> Self {
        let case = |id: &str| {
            let (rule, name) = id.rsplit_once('/').unwrap();
            let right = Outcome::string("right");
            Case::new(rule.into(), name, Dialect::Rexx, "1".into(), right)
        };
        let mut old = ["a/corrected", "a/raised", "a/same"].map(case);
        (old[0].expected, old[1].level) = (Outcome::string("mistaken"), Level::Unspecified);
        let history = KnownFailures::renewed_history("", &old);
        let project = Project::new();
        project.write("known.txt", known);
        let ids = ["a/added", "a/corrected", "a/raised", "a/same", "b/added"];
        Self {
            project,
            history: history.replace(env!("CARGO_PKG_VERSION"), "0.1.0"),
            cases: ids.map(case).into(),
        }
    }

    /// A run of the cases whose ids start with `selected`, after an update if one is asked for.
    fn run(&self, selected: &str, wrong: &[&str], is_update: bool) -> RunResult {
        let mut known = KnownFailures::open(&self.project.path("known.txt")).unwrap();
        known.set_history(&self.history, &self.cases);
        let mut corpus = Corpus {
            rules: BTreeMap::from(["a", "b"].map(|id| (Arc::from(id), Rule::default()))),
            cases: self.cases.clone(),
            unsharded: None,
        };
        let ids = corpus.ids();
        corpus.cases.retain(|case| case.id.starts_with(selected));
        let hello = Hello::offering_all("mine");
        let engine = InProcess::new(hello.clone(), |request: &Request| {
            Outcome::string(if wrong.contains(&&*request.id) {
                "wrong"
            } else {
                "right"
            })
        });
        let (control, strictness) = (Control::default(), Strictness::default());
        let mut run = conform_runner::run(corpus, &engine, &hello, &control, strictness).unwrap();
        if is_update {
            known.update(&run, &ids).unwrap();
        }
        known.apply(&mut run);
        run
    }

    fn passes(&self, wrong: &[&str]) -> bool {
        self.run("", wrong, false).conforms()
    }
}

#[test]
fn only_an_unchanged_case_turns_an_old_file_red() {
    let kit = Upgraded::new("");
    let run = kit.run("", &["a/added", "a/corrected", "a/raised"], false);
    let text = Format::Text.render(&run, Options::default());
    assert!(run.conforms() && text.contains("0 failed, 3 failing but newer than the list"));
    assert!(!kit.passes(&["a/same"]));

    for known in ["a/corrected\na/same", "a/corrected crash\na/same", "a"] {
        assert!(Upgraded::new(known).passes(&["a/same"]));
        assert!(Upgraded::new(known).passes(&["a/same", "a/corrected"]));
        assert!(!Upgraded::new(known).passes(&[]));
    }
}

#[test]
fn an_update_enforces_the_newer_cases_that_it_selected() {
    let kit = Upgraded::new("");
    assert!(kit.run("a/", &["a/raised"], true).conforms());
    assert!(kit.passes(&["a/raised", "b/added"]));
    assert!(!kit.passes(&["a/raised", "a/added"]) && !kit.passes(&[]));
    kit.run("b/", &[], true);
    assert!(kit.passes(&["a/raised"]) && !kit.passes(&["a/raised", "b/added"]));
    let record = format!("# conform: release {}\n", env!("CARGO_PKG_VERSION"));
    assert!(kit.project.read("known.txt").ends_with(&record));
}
