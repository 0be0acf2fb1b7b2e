//! Grouping a run's failures by their cause.
//!
//! `inquiry` takes each failure to its smallest failing steps, by asking the implementation if it
//! can. `group` puts together the steps that fail alike, and `title` says of each group as much as
//! the passing cases, the `evidence`, leave true.

mod cause;
mod evidence;
mod group;
mod inquiry;
pub(super) mod title;

use std::collections::HashSet;
use std::rc::Rc;
use std::time::Duration;

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::Hello;
use conform_runner::{CaseResult, Cause, Dialect, Outcome, RunResult, Verdict, show};

use self::evidence::Evidence;
use self::inquiry::Failed;
use super::localise::judge::Judge;
use super::localise::search::Search;
use super::localise::symptom::Symptom;

/// A run of so many rules is wide.
const WIDE: usize = 100;

/// However short a run was, its questions may be so many and take so long.
const LEAST_QUESTIONS: usize = 2000;
const LEAST_TIME: Duration = Duration::from_secs(2);

/// The implementation that gave a run's answers, to be asked more.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Asking<'a> {
    pub implementation: &'a dyn Implementation,
    pub hello: &'a Hello,
    pub control: &'a Control,
    /// How long the run took. The questions get one and a half times as long.
    pub run_time: Duration,
    /// Whether to ask about known failures too, whose causes are otherwise guessed.
    pub asks_about_known: bool,
}

/// The causes of a run's failures, guessed from its own answers. Each failure is in exactly one,
/// unless the kit withheld it.
pub fn causes(run: &RunResult) -> Vec<Cause> {
    diagnose(run, None, false)
}

/// The same, but the implementation is asked which part of each failure fails.
#[doc(hidden)]
pub fn causes_by_asking(run: &RunResult, asking: &Asking) -> Vec<Cause> {
    let mut judge = Judge::new(asking.implementation, asking.hello, asking.control);
    let judged = run.cases.iter().filter(|it| it.verdict != Verdict::Skip);
    judge.strictness = run.run.strictness;
    judge.trials_left = (judged.count() * 5).max(LEAST_QUESTIONS);
    judge.time_left = (asking.run_time.saturating_mul(3) / 2).max(LEAST_TIME);
    let mut search = Search::new(judge);
    search.takes_long_values = true;
    // An implementation that has given no value would say nothing new.
    let has_value = |it: &CaseResult| matches!(it.actual, Some(Outcome::Value(_)));
    let is_worth_it = run.cases.len() < 100 || run.cases.iter().any(has_value);
    diagnose(run, is_worth_it.then_some(search), asking.asks_about_known)
}

fn diagnose(run: &RunResult, mut search: Option<Search>, asks_about_known: bool) -> Vec<Cause> {
    let (mut causes, mut titles) = (Vec::new(), HashSet::new());
    for &dialect in Dialect::ALL {
        let mut results = Vec::from_iter(run.cases.iter().filter(|it| it.case.dialect == dialect));
        results.retain(|it| it.verdict != Verdict::Skip);
        let failures = results.iter().filter(|it| Symptom::of(it, None).is_some());
        let mut cases = Vec::from_iter(failures.map(|it| Failed::new(it)));
        if cases.is_empty() {
            continue;
        }
        let mut evidence = Evidence::default();
        evidence.add(&results);
        evidence.is_wide = results.chunk_by(|a, b| a.case.rule == b.case.rule).count() >= WIDE;
        if let Some(search) = &mut search {
            let is_wanted = |it: &&mut Failed| asks_about_known || !it.result.known;
            let wanted = cases.iter_mut().filter(is_wanted);
            inquiry::ask(wanted.collect(), search, &evidence);
            let trials = search.judge.trials.take().into_values().flatten();
            let answers = Vec::from_iter(trials.filter_map(|it| it.result.take()));
            evidence.add(&Vec::from_iter(answers.iter().map(|it| &**it)));
        }
        inquiry::complete(&mut cases, &evidence);
        let (all, mut seen) = (cases.iter().flat_map(|it| &it.hits), HashSet::new());
        let hits = all.filter(|it| seen.insert(Rc::as_ptr(it))).map(|it| &**it);
        let groups = group::groups(hits.collect(), &evidence);
        for mut cause in cause::of_groups(run, &cases, groups) {
            // Causes that share a title would be taken for one.
            if !titles.insert(cause.title.clone()) {
                cause.title += &format!(" ({})", show::plain(&cause.cases[0]));
            }
            causes.push(cause);
        }
    }
    causes
}
