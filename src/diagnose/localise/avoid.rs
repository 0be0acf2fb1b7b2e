//! Keeping away from the hangs and crashes already found, each of which costs time.

use std::rc::Rc;

use conform_reference::expression::Expression;

use super::bug::{Hit, Need, step_name};
use super::class::Facts;
use super::spelling;
use super::symptom::Symptom;
use crate::diagnose::generate::sample::Sample;

/// A crash costs only a few process starts, so its like is avoided only once it proves common.
const CRASHES_BEFORE_AVOIDING: usize = 20;

/// The hangs and crashes so far, each with the number of times that its like was met.
#[derive(Default)]
pub(crate) struct KnownTrouble(Vec<(Rc<Hit>, usize)>);

impl KnownTrouble {
    pub(crate) fn learn(&mut self, hit: &Rc<Hit>) {
        self.0.push((Rc::clone(hit), 1));
    }

    /// Counts a crash against the known one that it is like, if there is one.
    pub(crate) fn count_crash(&mut self, sample: &Sample) -> Option<Rc<Hit>> {
        let is_like = |hit: &Hit| hit.bug.symptom == Symptom::Crash && has(sample, hit);
        let (hit, times) = self.0.iter_mut().find(|it| is_like(&it.0))?;
        *times += 1;
        Some(Rc::clone(hit))
    }

    pub(crate) fn may_hang(&self, sample: &Sample) -> bool {
        (self.0.iter()).any(|(hit, _)| hit.bug.symptom == Symptom::Hang && has(sample, hit))
    }

    pub(crate) fn is_best_avoided(&self, sample: &Sample) -> bool {
        let mut common = self.0.iter().filter(|it| it.1 >= CRASHES_BEFORE_AVOIDING);
        self.may_hang(sample) || common.any(|(hit, _)| has(sample, hit))
    }
}

/// Whether a part of the sample has the hit's spelling, or its operation on similar operands.
fn has(sample: &Sample, hit: &Hit) -> bool {
    let (known, parts) = (hit.failure.tree(), sample.tree.parts());
    let family = |it: &Expression| (it.operator()).map_or(step_name(it), |it| it.family.into());
    parts.into_iter().any(|part| match &hit.bug.need {
        Need::Spelling(name) => spelling::unusual(sample, part).as_ref() == Some(name),
        _ => family(part) == family(known) && Facts::of(sample, part).rough == hit.facts.rough,
    })
}
