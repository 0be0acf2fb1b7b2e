//! The findings as cases: in a file for each finding, or as a run for the reports.

use std::collections::{BTreeMap, HashSet};
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use conform_runner::implementation::{Control, InProcess};
use conform_runner::protocol::Hello;
use conform_runner::{
    Case, CaseResult, Cause, Corpus, Dialect, Error, Outcome, Output, Problem, Rule, RunResult,
    Strictness, Verdict, load,
};

use super::summary::{self, Summary};
use crate::diagnose::localise::bug::NOT_SHRUNK;
use crate::diagnose::localise::trial::Failure;
use crate::options::must_set;
use crate::reference;

/// A dialect's folder for findings, found empty and writable before the work that will fill it.
pub struct Folder(PathBuf);

impl Folder {
    /// Makes the dialect's folder in `out`, unless it is there and empty.
    pub fn prepare(out: &Path, dialect: Dialect) -> Result<Self, Error> {
        let path = out.join(dialect.name());
        let refuse = |why: &str| Problem::in_file(&path, why);
        let mut entries = fs::create_dir_all(&path)
            .and_then(|()| fs::read_dir(&path))
            .map_err(|why| refuse(&format!("cannot make the folder: {why}")))?;
        if entries.next().is_some() {
            let why = "this folder is not empty: name another, or move what is there";
            return Err(refuse(why).into());
        }
        Output::prepare(&path.join("finding.yaml"))?;
        Ok(Self(path))
    }

    /// Says how many files it wrote. `source` is the command that finds them again.
    pub fn write(&self, summary: &Summary, source: &str) -> Result<usize, Error> {
        let files = files(summary, source);
        for CaseFile {
            name, rule, cases, ..
        } in &files
        {
            let text = load::case_file(rule, &Vec::from_iter(cases.iter().map(|it| it.0.clone())));
            let path = self.0.join(load::file_name(name) + ".yaml");
            File::create_new(&path)
                .and_then(|mut file| file.write_all(text.as_bytes()))
                .map_err(|why| Problem::in_file(&path, format!("cannot be written: {why}")))?;
        }
        Ok(files.len())
    }
}

struct CaseFile<'a> {
    name: String,
    title: String,
    rule: Rule,
    /// Each example, with the answer that it got.
    cases: Vec<(Case, &'a CaseResult)>,
}

fn files<'a>(summary: &'a Summary, source: &str) -> Vec<CaseFile<'a>> {
    let (mut names, mut questions) = (HashSet::new(), HashSet::new());
    // An example is written once, and belongs rather to the finding that says what is to mend.
    let mut findings = Vec::from_iter(&summary.findings.new);
    findings.sort_by_key(|(bug, _)| bug.subject == NOT_SHRUNK);
    let files = findings.into_iter().filter_map(|(bug, finding)| {
        let new = (finding.examples.iter()).filter(|it| questions.insert(&it.trial.question));
        let cases = Vec::from_iter(
            new.zip(1..)
                .map(|(it, number)| (case(it, number), &*it.result)),
        );
        cases.first()?;
        let (title, mut rule) = (bug.to_string(), Rule::default());
        let mut name = file_name(&title);
        while !names.insert(name.clone()) {
            name += "-too";
        }
        rule.statement = Some(format!("Found by fuzzing: {title}."));
        rule.source = Some(source.to_owned());
        Some(CaseFile {
            name,
            title,
            rule,
            cases,
        })
    });
    files.collect()
}

fn case(example: &Failure, number: usize) -> Case {
    let mut case = example.trial.case.clone();
    case.id = format!("{}/example-{number}", case.rule);
    // The trial had the default of each option that it did not set, but a case may be sent any.
    let needed = must_set(&case);
    for (option, values) in case.dialect.options() {
        if needed.iter().any(|it| it.0 == option) {
            Arc::make_mut(&mut case.settings).set_text(option, values[0]);
        }
    }
    let seen = summary::actual(example);
    case.note = seen.lines().next().map(|it| format!("When found: {it}"));
    case
}

/// Lower-case words with hyphens between.
fn file_name(title: &str) -> String {
    let words = title.split(|c: char| !c.is_ascii_alphanumeric());
    let words = words.filter(|word| !["", "a", "an", "the"].contains(word));
    words.collect::<Vec<_>>().join("-").to_ascii_lowercase()
}

impl Summary {
    /// The findings as a run, for the reports: each is a rule and a cause, and its examples are the
    /// cases. `source` is the command that finds them again.
    #[doc(hidden)]
    pub fn as_run(
        &self,
        dialect: Dialect,
        hello: &Hello,
        source: &str,
    ) -> Result<RunResult, Error> {
        let (mut corpus, mut causes, mut seen) = (Corpus::default(), Vec::new(), BTreeMap::new());
        for file in files(self, source) {
            let rule: Arc<str> = format!("{dialect}/{}", file.name).into();
            for (mut case, result) in file.cases {
                (case.id, case.rule) = (format!("{rule}/{}", case.name()), Arc::clone(&rule));
                causes.push(Cause::new(&file.title, vec![case.id.clone()], None));
                seen.insert(case.id.clone(), (case, result));
            }
            corpus.rules.insert(rule, file.rule);
        }
        // A report must hold a case, so one with no finding gets one that is skipped.
        let none = || {
            Case::new(
                "none".into(),
                "found",
                dialect,
                "1".into(),
                Outcome::string("1"),
            )
        };
        corpus.cases = seen.values().map(|it| it.0.clone()).collect();
        corpus.cases.extend(seen.is_empty().then(none));
        let engine = InProcess::new(hello.clone(), reference::evaluate);
        let mut run = conform_runner::run(
            corpus,
            &engine,
            hello,
            &Control::default(),
            Strictness::default(),
        )?;
        run.summary.values_mut().for_each(|count| *count = 0);
        for own in &mut run.cases {
            (own.verdict, own.actual, own.detail) = match seen.get(&own.case.id) {
                Some((_, it)) => (it.verdict, it.actual.clone(), it.detail.clone()),
                None => (Verdict::Skip, None, Some("there is no finding".to_owned())),
            };
            *run.summary.entry(own.verdict).or_default() += 1;
        }
        run.set_causes(causes);
        run.faults = Vec::from_iter(
            self.misbehaviour
                .clone()
                .into_iter()
                .chain(self.early_end()),
        );
        run.warnings = [
            &self.warnings[..],
            &[format!("{}: {source}", self.totals())],
        ]
        .concat();
        Ok(run)
    }
}
