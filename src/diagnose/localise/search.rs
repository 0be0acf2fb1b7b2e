//! Making many failures simpler at once: each step of all of them is one batch.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::avoid::KnownTrouble;
use super::judge::Judge;
use super::symptom::Symptom;
use super::trial::{Failure, Trial, question};
use crate::diagnose::generate::sample::Sample;

pub(crate) struct Search<'a> {
    pub(crate) judge: Judge<'a>,
    pub(crate) trouble: KnownTrouble,
    /// Trials that hung while another failure was made simpler. They have yet to be looked into.
    pub(crate) stray_hangs: Vec<Trial>,
    /// The plain literals and variables that fail alone, and so cannot stand for a value.
    pub(super) broken: HashSet<(String, Vec<String>)>,
    /// Whether the failures are a run's cases. Their parts may have values too long to print.
    pub(crate) is_of_a_run: bool,
    /// A run's trials by their questions, since its cases have many parts in common.
    made: RefCell<HashMap<Rc<str>, Option<Trial>>>,
}

impl<'a> Search<'a> {
    pub(crate) fn new(judge: Judge<'a>) -> Self {
        Self {
            judge,
            trouble: KnownTrouble::default(),
            stray_hangs: Vec::new(),
            broken: HashSet::new(),
            is_of_a_run: false,
            made: RefCell::default(),
        }
    }

    /// Replaces each failure with its first candidate that fails and is accepted, until none is.
    ///
    /// Each candidate has a label. Gives the last candidates of each failure.
    pub(crate) fn simplify<Label>(
        &mut self,
        failures: &mut [Failure],
        candidates: impl Fn(&Self, &Sample) -> Vec<(Label, Sample)>,
        accepts: impl Fn(&Label, &Failure, &Failure) -> bool,
    ) -> Vec<Vec<(Label, Trial)>> {
        let mut last = Vec::from_iter(failures.iter().map(|_| Vec::new()));
        let active = failures.iter_mut().zip(&mut last);
        let mut active = Vec::from_iter(active.map(|it| (it, HashSet::new())));
        while !active.is_empty() {
            for ((old, list), visited) in &mut active {
                visited.insert(Rc::clone(&old.trial.question));
                let all = candidates(self, &old.trial.sample).into_iter();
                let all = all.filter_map(|(label, it)| Some((label, self.trial(it, &old.trial)?)));
                **list = all.filter(|it| !visited.contains(&it.1.question)).collect();
            }
            let lists = active
                .iter()
                .map(|((old, list), _)| (old.symptom, Vec::from_iter(list.iter().map(|it| &it.1))));
            self.ask(lists.collect());
            active.retain_mut(|((old, list), _)| {
                let new = list.iter().find_map(|(label, trial)| {
                    let new = self.judge.failure(trial)?;
                    let is_alike = new.symptom.broadly() == old.symptom.broadly();
                    (is_alike && accepts(label, old, &new)).then_some(new)
                });
                new.map(|new| (**old, **list) = (new, Vec::new())).is_some()
            });
        }
        last
    }

    /// Asks the candidates of failures with these symptoms, short of those that may hang.
    pub(crate) fn ask(&mut self, lists: Vec<(Symptom, Vec<&Trial>)>) {
        let (hangs, others): (Vec<_>, _) = lists.into_iter().partition(|it| it.0 == Symptom::Hang);
        let mut batch = Vec::from_iter(others.into_iter().flat_map(|it| it.1));
        batch.retain(|trial| !self.trouble.may_hang(&trial.sample));
        self.judge.ask(&batch);
        batch.retain(|trial| self.judge.has_timed_out(trial));
        self.stray_hangs.extend(batch.into_iter().cloned());
        // Here a candidate that fails costs a time-out, and only the first is wanted.
        for (_, list) in hangs {
            self.judge.ask_until_hang(&list);
        }
    }

    /// `None` if the sample cannot be put, or rests on a choice that `like` does not rest on.
    pub(crate) fn trial(&self, sample: Sample, like: &Trial) -> Option<Trial> {
        let (mut made, question) = (self.made.borrow_mut(), question(&sample.request));
        let make = |sample| Trial::new(sample, self.judge.hello);
        let trial = match self.is_of_a_run {
            true => made
                .entry(question)
                .or_insert_with(|| make(sample))
                .clone()?,
            false => make(sample)?,
        };
        let is_as_sure = trial.choices.iter().all(|it| like.choices.contains(it));
        (is_as_sure && (self.is_of_a_run || !trial.is_long())).then_some(trial)
    }
}
