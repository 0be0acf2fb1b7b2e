//! How well causes match planted bugs.

use std::collections::HashMap;
use std::time::Duration;

use conform_kit::diagnose::causes::{Asking, causes_by_asking};
use conform_kit::{Dialect, Outcome, Request, reference};
use conform_runner::implementation::{Control, InProcess};
use conform_runner::{Cause, Corpus, RunResult, Selection, Strictness, Verdict};

use crate::planted::{self, Bug};

pub(crate) fn corpus(dialect: Dialect) -> Corpus {
    cases(dialect.name())
}

/// The embedded cases that these filters select.
pub(crate) fn cases(filters: &str) -> Corpus {
    let mut selection = Selection::default();
    selection.filters = filters.split(' ').map(|it| it.parse().unwrap()).collect();
    conform_kit::selected_cases(&[], &selection, drop).unwrap()
}

type Engine<'a> = &'a (dyn Fn(&Request) -> Outcome + Send + Sync);

pub(crate) fn run(corpus: &Corpus, engine: Engine) -> RunResult {
    let (hello, control) = (reference::hello(), Control::default());
    let engine = InProcess::new(hello.clone(), engine);
    conform_runner::run(
        corpus.clone(),
        &engine,
        &hello,
        &control,
        Strictness::default(),
    )
    .unwrap()
}

fn failed(run: &RunResult) -> Vec<String> {
    let failed = run
        .cases
        .iter()
        .filter(|it| matches!(it.verdict, Verdict::Fail | Verdict::Crash));
    failed.map(|result| result.case.id.clone()).collect()
}

/// A run of an engine with these bugs, with its causes.
pub(crate) fn diagnosed(corpus: &Corpus, bugs: &[&Bug]) -> RunResult {
    diagnosed_with(corpus, &|request| planted::evaluate(bugs, request))
}

pub(crate) fn diagnosed_with(corpus: &Corpus, engine: Engine) -> RunResult {
    let mut result = run(corpus, engine);
    ask(&mut result, engine, &Control::default(), Duration::MAX);
    result
}

/// Gives a run its causes, by asking this engine.
pub(crate) fn ask(result: &mut RunResult, engine: Engine, control: &Control, run_time: Duration) {
    let asking = Asking {
        implementation: &InProcess::new(reference::hello(), engine),
        hello: &reference::hello(),
        control,
        run_time,
        asks_about_known: false,
    };
    result.set_causes(causes_by_asking(result, &asking));
}

/// How well the run's causes match its bugs, from 0 to 1.
pub(crate) fn score(corpus: &Corpus, bugs: &[&Bug], result: &RunResult) -> f64 {
    let (mut failing, ids) = (corpus.clone(), failed(result));
    (failing.cases).retain(|case| ids.binary_search(&case.id).is_ok());
    let alone: Vec<_> = bugs
        .iter()
        .map(|bug| failed(&run(&failing, &|it| planted::evaluate(&[bug], it))))
        .collect();
    b_cubed(&result.causes, &alone)
}

/// The B-cubed F score, each bug weighing the same. `alone` has the cases that each bug fails by
/// itself, in order. A case that two of them fail has no one right cause, and is left out.
pub(crate) fn b_cubed(causes: &[Cause], alone: &[Vec<String>]) -> f64 {
    let mut counts = HashMap::<_, f64>::new();
    for (cause, ids) in causes.iter().map(|cause| &cause.cases).enumerate() {
        for id in ids {
            let fails = |&bug: &usize| alone[bug].binary_search(id).is_ok();
            if let [bug] = (0..alone.len()).filter(fails).collect::<Vec<_>>()[..] {
                *counts.entry((bug, cause)).or_default() += 1.0;
            }
        }
    }
    let (mut of_bug, mut of_cause) = (vec![0.0; alone.len()], vec![0.0; causes.len()]);
    for (&(bug, cause), count) in &counts {
        of_bug[bug] += count;
        of_cause[cause] += count;
    }
    let bugs = of_bug.iter().filter(|&&count| count > 0.0).count() as f64;
    let (mut precision, mut recall) = (0.0, 0.0);
    for (&(bug, cause), count) in &counts {
        let weight = count / of_bug[bug] / bugs;
        precision += weight * count / of_cause[cause];
        recall += weight * count / of_bug[bug];
    }
    2.0 * precision * recall / (precision + recall)
}
