//! Rules and cases as text for people, as `conform explain` prints them.

mod operation;

use std::path::PathBuf;
use std::sync::Arc;

use conform_runner::protocol::{Chosen, Request};
use conform_runner::{Case, Corpus, Error, Filter, Level, Selection, Strictness, show};

use super::selected::selected_cases;
use super::working;
use crate::reference;

/// The rules and cases that a filter matches in these paths, or in the embedded corpus.
///
/// Of many cases, those for another profile than the chosen one are left out. One case is shown
/// whatever it sets, with its request and the reference's working under what is chosen.
pub fn explain(
    filter: Filter,
    paths: &[PathBuf],
    chosen: &Chosen,
    warn: impl FnMut(String),
) -> Result<String, Error> {
    let id = filter.to_string();
    let mut selection = Selection::default();
    selection.filters.push(filter);
    let mut corpus = selected_cases(paths, &selection, warn)?;
    let named = match &corpus.cases[..] {
        [only] if *only.rule != id => Some(only),
        all => all.iter().find(|case| case.id == id),
    };
    let working = named.map(|case| request_and_working(case, chosen));
    if working.is_none() {
        let hello = reference::hello().with(chosen);
        corpus
            .cases
            .retain(|case| hello.requests([case]).iter().all(Result::is_ok));
    }
    if corpus.cases.is_empty() {
        let why = "every such case is for another profile or library";
        return Err(Error::NothingToRun(why.to_owned()));
    }
    let rules = corpus.cases.chunk_by(|a, b| a.rule == b.rule);
    let rules: Vec<_> = rules.map(|cases| rule(&corpus, cases)).collect();
    Ok(rules.join("\n") + &working.unwrap_or_default())
}

/// What each function or operator with this name or sign takes, and its rules in the embedded
/// corpus; `None` if neither dialect has one.
#[doc(hidden)]
pub fn explain_operation(name: &str, chosen: &Chosen) -> Result<Option<String>, Error> {
    operation::explain(name, chosen, rule)
}

fn rule(corpus: &Corpus, cases: &[Case]) -> String {
    let Some(first) = cases.first() else {
        return String::new();
    };
    let rule = corpus.rules.get(&first.rule).cloned().unwrap_or_default();
    let facts = [
        ("rule", rule.statement),
        ("level", Some(first.level.to_string())),
        ("source", rule.source),
        ("note", rule.note),
        ("file", rule.file),
    ];
    let facts = facts
        .into_iter()
        .filter_map(|(label, text)| Some(format!("  {label:8}{}\n", show::prose(&text?))));
    format!(
        "{}\n{}",
        show::plain(&first.rule),
        facts
            .chain(cases.iter().map(|each| case(each, first.level)))
            .collect::<String>()
    )
}

fn case(case: &Case, level: Level) -> String {
    let details = [
        (
            "with",
            Some(show::context(case)).filter(|context| !context.is_empty()),
        ),
        (
            "level",
            (case.level != level).then(|| case.level.to_string()),
        ),
        ("expected", Some(show::outcome(&case.expected))),
        ("note", case.note.as_deref().map(show::prose)),
    ];
    let details = details
        .into_iter()
        .filter_map(|(label, text)| Some(format!("    {label:10}{}\n", text?)));
    let documented = if case.documented {
        "   (printed on the page)"
    } else {
        ""
    };
    format!(
        "\n  {}   {}{documented}\n{}",
        show::plain(case.name()),
        show::plain(&case.expr),
        details.collect::<String>()
    )
}

fn request_and_working(case: &Case, chosen: &Chosen) -> String {
    let mut request = Request::of(case);
    let settings = Arc::make_mut(&mut request.settings);
    settings.0.extend(chosen.settings(case.dialect).0);
    let mut line = Vec::new();
    // Writing to memory cannot fail.
    let _ = request.write_line(&mut line);
    let explanation = reference::explain(&request);
    let expected = show::outcome(&case.expected);
    let dispute = (!Strictness::FULL.accepts(&case.expected, &explanation.outcome))
        .then(|| format!("\nThe reference disagrees with this case, which expects {expected}.\n"));
    format!(
        "\nThe request:\n{}\nThe reference's working:\n{}{}{}",
        String::from_utf8_lossy(&line),
        working::steps(case.dialect, &explanation),
        working::outcome(&case.expr, &explanation),
        dispute.unwrap_or_default()
    )
}
