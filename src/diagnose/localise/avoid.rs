//! Keeping away from the hangs and crashes already found, each of which costs time.

use conform_reference::expression::{Expression, Head};

use super::bug::{Bug, Hit, Need};
use super::class::{self, Class};
use super::spelling;
use super::symptom::Symptom;
use crate::diagnose::generate::sample::Sample;

/// A crash costs only a few process starts, so its like is avoided only once it proves common.
const CRASHES_BEFORE_AVOIDING: usize = 20;

enum Pattern {
    Spelling(String),
    Operation(String, Vec<Class>),
}

/// The hangs and crashes so far, each with the number of times that its like was met.
#[derive(Default)]
pub(crate) struct KnownTrouble(Vec<(Pattern, Bug, usize)>);

impl KnownTrouble {
    pub(crate) fn learn(&mut self, hit: &Hit) {
        let sample = &hit.failure.trial.sample;
        let tree = &sample.tree;
        let operation = || Pattern::Operation(family(tree).to_owned(), class::rough(sample, tree));
        let pattern = match &hit.need {
            Need::Spelling(name) => Pattern::Spelling(name.clone()),
            _ => operation(),
        };
        self.0.push((pattern, hit.bug.clone(), 1));
    }

    /// Counts a crash against the known one that it is like, if there is one.
    pub(crate) fn count_crash(&mut self, sample: &Sample) -> Option<Bug> {
        let is_like =
            |it: &&mut (Pattern, Bug, _)| it.1.symptom == Symptom::Crash && it.0.is_in(sample);
        let (_, bug, times) = self.0.iter_mut().find(is_like)?;
        *times += 1;
        Some(bug.clone())
    }

    pub(crate) fn may_hang(&self, sample: &Sample) -> bool {
        (self.0.iter())
            .any(|(pattern, bug, _)| bug.symptom == Symptom::Hang && pattern.is_in(sample))
    }

    pub(crate) fn is_best_avoided(&self, sample: &Sample) -> bool {
        let mut common = self.0.iter().filter(|it| it.2 >= CRASHES_BEFORE_AVOIDING);
        self.may_hang(sample) || common.any(|(pattern, ..)| pattern.is_in(sample))
    }
}

impl Pattern {
    fn is_in(&self, sample: &Sample) -> bool {
        sample.tree.parts().into_iter().any(|part| match self {
            Self::Spelling(name) => spelling::unusual(sample, part).as_ref() == Some(name),
            Self::Operation(name, known) => {
                family(part).eq_ignore_ascii_case(name) && class::rough(sample, part) == *known
            }
        })
    }
}

fn family(part: &Expression) -> &str {
    match part.head {
        Head::Operator(operator) => operator.family,
        Head::Call => &part.text,
        Head::Variable => "a variable",
        _ => "a literal",
    }
}
