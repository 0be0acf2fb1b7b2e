//! Asking about many failures at once: each move for all of them is one batch.

use std::collections::HashSet;
use std::rc::Rc;

use super::avoid::KnownTrouble;
use super::judge::Judge;
use super::symptom::Symptom;
use super::trial::{Failure, Trial};
use crate::diagnose::generate::sample::Sample;

/// The trials that are put about one failure, each with a label of the caller's.
pub(super) type Tried<Label> = Vec<(Label, Rc<Trial>)>;

pub(crate) struct Search<'a> {
    pub(crate) judge: Judge<'a>,
    pub(crate) trouble: KnownTrouble,
    /// Trials that hung while another failure was made simpler. They have yet to be looked into.
    pub(crate) stray_hangs: Vec<Rc<Trial>>,
    /// Whether to put trials whose values are too long to print.
    pub(crate) takes_long_values: bool,
}

impl<'a> Search<'a> {
    pub(crate) fn new(judge: Judge<'a>) -> Self {
        Self {
            judge,
            trouble: KnownTrouble::default(),
            stray_hangs: Vec::new(),
            takes_long_values: false,
        }
    }

    /// Replaces each failure with its first candidate that fails and is accepted, until none is.
    /// Gives the last candidates of each failure.
    pub(crate) fn simplify<Label>(
        &mut self,
        failures: &mut [Failure],
        candidates: impl Fn(&Self, &Sample) -> Vec<(Label, Sample)>,
        accepts: impl Fn(&Label, &Failure, &Failure) -> bool,
    ) -> Vec<Tried<Label>> {
        let mut last = Vec::from_iter(failures.iter().map(|_| Vec::new()));
        let mut active = Vec::from_iter((0..failures.len()).map(|it| (it, HashSet::new())));
        while !active.is_empty() {
            for (index, visited) in &mut active {
                let old = &failures[*index].trial;
                visited.insert(Rc::as_ptr(old));
                let all = candidates(self, &old.sample).into_iter();
                let all = all.filter_map(|(label, it)| Some((label, self.trial(it, old)?)));
                last[*index] = all.collect();
                last[*index].retain(|it| !visited.contains(&Rc::as_ptr(&it.1)));
            }
            let lists = active.iter().map(|it| (&failures[it.0], &last[it.0]));
            self.ask(lists.collect());
            active.retain(|&(index, _)| {
                let old = &mut failures[index];
                let new = last[index].iter().find_map(|(label, trial)| {
                    let new = trial.failure()?;
                    (new.is_like(old) && accepts(label, old, &new)).then_some(new)
                });
                new.map(|new| *old = new).is_some()
            });
        }
        last
    }

    /// Asks each failure's trials, short of those that may hang.
    pub(super) fn ask<Label>(&mut self, lists: Vec<(&Failure, &Tried<Label>)>) {
        let is_hang = |it: &(&Failure, _)| it.0.symptom == Symptom::Hang;
        let (hangs, others): (Vec<_>, _) = lists.into_iter().partition(is_hang);
        let bare = |list: &Tried<Label>| Vec::from_iter(list.iter().map(|it| Rc::clone(&it.1)));
        let mut batch = Vec::from_iter(others.into_iter().flat_map(|it| bare(it.1)));
        batch.retain(|trial| !self.trouble.may_hang(&trial.sample));
        self.judge.ask(&batch);
        batch.retain(|trial| trial.has_timed_out());
        self.stray_hangs.extend(batch);
        // Here a trial that fails costs a time-out, and only the first is wanted.
        for (_, list) in hangs {
            self.judge.ask_until_hang(&bare(list));
        }
    }

    /// `None` if the sample cannot be put, or rests on a choice that `like` does not rest on.
    pub(crate) fn trial(&self, sample: Sample, like: &Trial) -> Option<Rc<Trial>> {
        let trial = self.judge.trial(sample)?;
        let is_as_sure = trial.choices.iter().all(|it| like.choices.contains(it));
        (is_as_sure && (self.takes_long_values || !trial.is_long())).then_some(trial)
    }
}
