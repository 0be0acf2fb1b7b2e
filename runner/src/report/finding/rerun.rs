//! The commands that a report offers: to run some cases again, and to explain one.

use std::collections::BTreeSet;

use crate::model::case::Case;
use crate::text::show;
use crate::verdict::result::{CaseResult, RunResult, Standing};

/// Past this many characters of filters, wider ones are taken.
const WIDTH: usize = 400;

/// Filters that select all these cases. If there is room, they select no other failure.
pub(crate) fn filters<'a>(run: &RunResult, results: &[&'a CaseResult]) -> Vec<&'a str> {
    let mut cases = Vec::from_iter(results.iter().map(|result| &result.case));
    cases.sort_by_key(|case| &case.id);
    let mut exact = Vec::new();
    for own in cases.chunk_by(|a, b| a.rule == b.rule) {
        let rule = &*own[0].rule;
        let folder = format!("{rule}/");
        let first = run.cases.partition_point(|it| it.case.id < folder);
        let all = (run.cases[first..].iter()).take_while(|it| it.case.id.starts_with(&folder));
        let is_failure = |it: &&CaseResult| match run.standing(it) {
            Standing::Differs => own.binary_search_by_key(&&it.case.id, |it| &it.id).is_ok(),
            _ => it.verdict.is_failure(),
        };
        match all.filter(is_failure).nth(own.len()) {
            None => exact.push(rule),
            Some(_) => exact.extend(own.iter().map(|case| &*case.id)),
        }
    }
    let mut filters = BTreeSet::from_iter(exact);
    let is_short = |all: &BTreeSet<&str>| all.iter().map(|it| it.len() + 1).sum::<usize>() <= WIDTH;
    if !is_short(&filters) {
        filters = cases.iter().map(|case| &*case.rule).collect();
    }
    while !is_short(&filters) {
        // With no filter at all, every case runs.
        let folders = filters.iter().map(|id| Some(id.rsplit_once('/')?.0));
        filters = folders.collect::<Option<_>>().unwrap_or_default();
    }
    Vec::from_iter(filters)
}

/// The command that runs what `filters` select, if the run came from one, and one that explains a case.
pub(crate) fn commands(run: &RunResult, filters: &[&str], case: &Case) -> Vec<String> {
    // Neither command can find a case that is in no file.
    if case.line == 0 {
        return Vec::new();
    }
    let rerun = command(run, filters).map(|command| format!("rerun: {command}"));
    let explain = format!("explain: {}", line(run, vec!["explain"], &[&case.id]));
    rerun.into_iter().chain([explain]).collect()
}

/// `None` if the run came from no command.
pub(crate) fn command(run: &RunResult, filters: &[&str]) -> Option<String> {
    let arguments = run.run.arguments.as_ref()?.iter().map(String::as_str);
    let words = ["run"].into_iter().chain(arguments);
    Some(line(run, words.collect(), filters))
}

fn line<'a>(run: &'a RunResult, mut words: Vec<&'a str>, ids: &[&'a str]) -> String {
    words.insert(0, "conform");
    words.extend(run.run.cases.iter().flat_map(|path| ["--cases", path]));
    words.extend(ids.iter().any(|id| id.starts_with('-')).then_some("--"));
    words.extend(ids);
    show::command(words)
}
