//! Linting case files against the reference, as `conform check` does.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use conform_runner::load::{self, Source};
use conform_runner::protocol::{Chosen, Request};
use conform_runner::{Case, Error, Level, Problem, Selection, Strictness, show};

use crate::needs::must_set_library;
use crate::options::must_set;
use crate::reference::{evaluate, explain};

/// What the lint found in files that load.
#[derive(Debug)]
#[non_exhaustive]
pub struct Checked {
    /// How many rules there are.
    pub rules: usize,
    /// How many cases there are.
    pub cases: usize,
    /// What there is to mend.
    pub problems: Vec<Problem>,
}

/// Lints these files and folders. What is `chosen` counts as set in each case that leaves it unset.
pub fn check(
    paths: &[PathBuf],
    chosen: &Chosen,
    warn: impl FnMut(String),
) -> Result<Checked, Error> {
    let sources = load::find(paths, warn)?;
    let (mut corpus, mut problems) = load::corpus_with_warnings(&sources, &Selection::default())?;
    problems.extend(paths.iter().flat_map(|root| unportable(root, &sources)));
    for case in &mut corpus.cases {
        case.settings = Arc::new(chosen.settings(case.dialect).with(&case.settings));
    }
    let mut first_ids = HashMap::new();
    let mut findings = HashMap::<_, Vec<_>>::new();
    for case in &corpus.cases {
        let rule = corpus.rules.get(&case.rule);
        // A recording follows an engine and no page, and two records may well hold the same.
        let messages = if rule.is_some_and(|rule| rule.recorded.is_some()) {
            Vec::from_iter(must_set_library(case))
        } else {
            let first = first_ids.insert(question(case), &case.id);
            let duplicate = first.map(|first| format!("asks the same as {first}: remove one"));
            duplicate
                .into_iter()
                .chain(under_each_profile(case))
                .collect()
        };
        for message in messages {
            findings
                .entry(&case.rule)
                .or_default()
                .push((case, message));
        }
    }
    for source in &sources {
        if let Some(found) = findings.remove(source.rule()) {
            problems.extend(placed(source, found)?);
        }
    }
    Ok(Checked {
        rules: corpus.rules.len(),
        cases: corpus.cases.len(),
        problems,
    })
}

/// Only the part of a path that makes the id is the file's own fault.
fn unportable(root: &Path, sources: &[Source]) -> Vec<Problem> {
    load::unportable(sources.iter().filter_map(|source| match source.path() {
        path if path == root => path.file_name().map(Path::new),
        path => path.strip_prefix(root).ok(),
    }))
}

/// All that a case asks, whatever its id.
fn question(case: &Case) -> String {
    let settings = case.dialect.defaults().with(&case.settings);
    let asked = (
        case.dialect,
        &case.expr,
        settings,
        &case.vars,
        &case.declarations,
        &case.field_types,
    );
    serde_json::json!(asked).to_string()
}

/// The findings under the first profile that has any, which is named if the case lists several.
fn under_each_profile(case: &Case) -> Vec<String> {
    for each in case.under_each_profile() {
        let profile = (each.settings.text("profile")).filter(|_| !case.profiles.is_empty());
        let under = profile.map_or_else(String::new, |name| format!("under {name} "));
        let found = against_reference(&each);
        if !found.is_empty() {
            return found.iter().map(|why| format!("{under}{why}")).collect();
        }
    }
    Vec::new()
}

fn against_reference(case: &Case) -> Vec<String> {
    let request = Request::of(case);
    let explanation = explain(&request);
    if !Strictness::FULL.accepts(&case.expected, &explanation.outcome) {
        let [expected, actual] = [&case.expected, &explanation.outcome].map(show::outcome);
        let hint = quoting_hint(case, request).unwrap_or_default();
        return vec![format!(
            "expects {expected}, but the reference gives {actual}{hint}"
        )];
    }
    match explanation.working.unspecified.first() {
        Some(choice) if case.level != Level::Unspecified => vec![format!(
            "is {}, but rests on what no page says ({choice}): respell it, or move it to an unspecified rule",
            case.level
        )],
        _ => must_set(case).into_iter().map(|(_, why)| why).collect(),
    }
}

/// YAML takes the quotes of `expr: "ABC"` for its own, which leaves a name.
fn quoting_hint(case: &Case, mut request: Request) -> Option<String> {
    request.expr = format!("\"{}\"", case.expr);
    let is_meant = Strictness::FULL.accepts(&case.expected, &evaluate(&request));
    is_meant.then(|| {
        format!(
            ". YAML drops the outer quotes: for a string literal, write expr: '{}'",
            request.expr.replace('\'', "''")
        )
    })
}

fn placed(source: &Source, mut found: Vec<(&Case, String)>) -> Result<Vec<Problem>, Problem> {
    let text = source.text()?;
    let lines: Vec<_> = text.lines().collect();
    found.sort_by_key(|(case, _)| case.line);
    let place = |(case, message): (&Case, String)| {
        let number = case.line as usize;
        let line = lines.get(number.wrapping_sub(1)).unwrap_or(&"");
        let column = line.chars().take_while(|c| matches!(c, ' ' | '-')).count() + 1;
        Problem::in_file(source.path(), format!("{} {message}", case.name()))
            .at(number, column, line)
    };
    Ok(found.into_iter().map(place).collect())
}
