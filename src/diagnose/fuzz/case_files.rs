//! The findings as cases: in a file for each finding, or as a run for the reports.

use std::collections::{BTreeMap, HashSet};
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use conform_runner::protocol::Hello;
use conform_runner::{CaseResult, Cause, Dialect, Error, Output, Problem, Rule, RunResult, load};

use super::summary::{self, Summary};
use crate::diagnose::localise::trial::Failure;
use crate::options::must_set;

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
        for file in &files {
            let cases = Vec::from_iter(file.results.iter().map(|it| it.case.clone()));
            let text = load::case_file(&file.rule, &cases);
            let path = self.0.join(load::file_name(&file.name) + ".yaml");
            File::create_new(&path)
                .and_then(|mut file| file.write_all(text.as_bytes()))
                .map_err(|why| Problem::in_file(&path, format!("cannot be written: {why}")))?;
        }
        Ok(files.len())
    }
}

struct CaseFile {
    name: String,
    title: String,
    rule: Rule,
    /// Each example, with the answer that it got.
    results: Vec<CaseResult>,
}

fn files(summary: &Summary, source: &str) -> Vec<CaseFile> {
    let mut names = HashSet::new();
    let files = summary.findings.new.values().map(|finding| {
        let (title, mut rule) = (finding.title(), Rule::default());
        // A sign cannot stand in a file's name.
        let operator = finding.examples.first().and_then(|it| it.tree().operator());
        let signed = operator.filter(|_| title.starts_with('`'));
        let mut name = file_name(&format!("{} {title}", signed.map_or("", |it| it.name)));
        while !names.insert(name.clone()) {
            name += "-too";
        }
        rule.statement = Some(format!("Found by fuzzing: {title}."));
        rule.source = Some(source.to_owned());
        let examples = finding.examples.iter().zip(1..);
        CaseFile {
            results: examples.map(|it| as_case(it.0, &name, it.1)).collect(),
            name,
            title,
            rule,
        }
    });
    files.collect()
}

fn as_case(example: &Failure, name: &str, number: usize) -> CaseResult {
    let mut case = example.trial.case.clone();
    case.rule = format!("{}/{name}", case.dialect).into();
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
    let mut result = CaseResult::clone(&example.result);
    result.case = case;
    result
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
    pub fn as_run(&self, hello: &Hello, source: &str) -> RunResult {
        let (mut rules, mut results, mut causes) = (BTreeMap::new(), Vec::new(), Vec::new());
        for file in files(self, source) {
            let ids = file.results.iter().map(|it| it.case.id.clone());
            causes.push(Cause::new(file.title, ids.collect(), None));
            let id = file.results.first().map(|it| Arc::clone(&it.case.rule));
            rules.extend(id.zip(Some(file.rule)));
            results.extend(file.results);
        }
        let mut run = RunResult::of_findings(hello, rules, results);
        run.set_causes(causes);
        run.faults.extend(self.misbehaviour.clone());
        run.faults.extend(self.early_end());
        run.warnings.clone_from(&self.warnings);
        run.warnings.push(format!("{}: {source}", self.totals()));
        run
    }
}
