//! Putting trials to the implementation, in batches, through the ordinary runner.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use std::time::{Duration, Instant};

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::Hello;
use conform_runner::{Corpus, Error, Strictness, Verdict};

use super::trial::{Failure, Trial};
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write::literal;

/// The search waits only this long for an answer. A hang is reported only after the full time-out.
const FIRST_PATIENCE: Duration = Duration::from_millis(500);

pub(crate) struct Judge<'a> {
    implementation: &'a dyn Implementation,
    pub(crate) hello: &'a Hello,
    control: &'a Control,
    pub(crate) strictness: Strictness,
    patience: Duration,
    /// How much longer the implementation may take, and how many more trials may be put.
    pub(crate) time_left: Duration,
    pub(crate) trials_left: usize,
    /// Those of one dialect by their questions, so that each is made once and asked once.
    pub(crate) trials: RefCell<HashMap<String, Option<Rc<Trial>>>>,
    /// The first misbehaviour that no one expression causes.
    pub(crate) misbehaviour: Option<String>,
    pub(crate) warnings: Vec<String>,
    /// Why no more can be put, if that is so.
    pub(crate) error: Option<Error>,
}

impl<'a> Judge<'a> {
    pub(crate) fn new(of: &'a dyn Implementation, hello: &'a Hello, control: &'a Control) -> Self {
        Self {
            implementation: of,
            hello,
            control,
            strictness: Strictness::default(),
            patience: control.timeout.min(FIRST_PATIENCE),
            time_left: Duration::MAX,
            trials_left: usize::MAX,
            trials: RefCell::default(),
            misbehaviour: None,
            warnings: Vec::new(),
            error: None,
        }
    }

    /// `None` if the sample cannot be put to this implementation.
    pub(crate) fn trial(&self, sample: Sample) -> Option<Rc<Trial>> {
        let mut trials = self.trials.borrow_mut();
        let Sample { request, .. } = &sample;
        let fields = (&request.vars, &request.declarations, &request.field_types);
        let entry = trials.entry(format!("{:?}{fields:?}{}", request.settings, request.expr));
        let make = || Trial::offered(sample, self.hello).map(Rc::new);
        entry.or_insert_with(make).clone()
    }

    pub(crate) fn is_stopped(&self) -> bool {
        let is_spent = self.trials_left == 0 || self.time_left.is_zero();
        is_spent || self.control.is_interrupted() || self.error.is_some()
    }

    /// Whether a new question gets a reply at all, as it does not from a replay. An implementation
    /// that is slow to give one is given longer from now on.
    pub(crate) fn can_ask(&mut self, like: &Sample) -> bool {
        let (started, plain) = (Instant::now(), self.trial(like.with_tree(literal("1"))));
        plain.iter().for_each(|it| _ = self.ask_alone(it));
        self.patience = (started.elapsed() * 4).clamp(self.patience, self.control.timeout);
        plain.is_some_and(|it| matches!(it.verdict(), Some(Verdict::Pass | Verdict::Fail)))
    }

    /// Gets an answer to each trial.
    pub(crate) fn ask(&mut self, trials: &[Rc<Trial>]) {
        while self.put(trials, self.patience, usize::MAX) > 0 {}
    }

    /// Gets answers up to and including the first trial that hangs, and says how many that is.
    /// Several jobs may meet a later hang first, so this goes on until none before it is open.
    pub(crate) fn ask_until_hang(&mut self, trials: &[Rc<Trial>]) -> usize {
        loop {
            let hang = trials.iter().position(|trial| trial.has_timed_out());
            let count = hang.map_or(trials.len(), |index| index + 1);
            if self.put(&trials[..count], self.patience, 1) == 0 {
                return count;
            }
        }
    }

    /// Asks again, in a process of its own and with the full time-out.
    pub(crate) fn ask_alone(&mut self, trial: &Rc<Trial>) -> Option<Failure> {
        trial.result.take();
        self.put(std::slice::from_ref(trial), self.control.timeout, 1);
        trial.failure()
    }

    /// Whether a trial that seemed to hang does so for the full time-out.
    pub(crate) fn hangs_alone(&mut self, trial: &Rc<Trial>) -> bool {
        self.ask_alone(trial);
        if !trial.has_timed_out() {
            self.patience = self.control.timeout.min(self.patience * 2);
        }
        trial.has_timed_out()
    }

    /// Puts those that have no answer yet, and says how many got one.
    fn put(&mut self, trials: &[Rc<Trial>], timeout: Duration, max_timeouts: usize) -> usize {
        let (implementation, mut seen) = (self.implementation, HashSet::new());
        let is_new = |it: &&Rc<Trial>| it.result.borrow().is_none() && seen.insert(Rc::as_ptr(it));
        let new = trials.iter().filter(is_new);
        let new = new.filter(|it| implementation.refusal(&it.sample.request).is_none());
        let trials = Vec::from_iter(new.take(self.trials_left));
        if trials.is_empty() || self.is_stopped() {
            return 0;
        }
        let (started, mut control) = (Instant::now(), self.control.for_at_most(self.time_left));
        (control.timeout, control.max_timeouts) = (timeout, max_timeouts);
        (control.max_crashes, control.fail_fast) = (usize::MAX, false);
        control.measures_times = false;
        let (mut corpus, hello) = (Corpus::default(), self.hello);
        corpus.cases = trials.iter().map(|it| it.case.clone()).collect();
        (corpus.cases.iter_mut().zip(0..)).for_each(|(it, index)| it.id = format!("fuzz/{index}"));
        let run = conform_runner::run(corpus, implementation, hello, &control, self.strictness);
        self.time_left = self.time_left.saturating_sub(started.elapsed());
        let Ok(mut run) = run.map_err(|error| self.error = Some(error)) else {
            return 0;
        };
        let all = trials.iter().zip(run.cases);
        let answered = all.filter(|it| it.1.verdict != Verdict::NotRun);
        let kept = answered.map(|(trial, result)| trial.result.replace(Some(Rc::new(result))));
        let count = kept.count();
        self.trials_left -= count;
        if self.is_stopped() {
            run.faults.clear();
        } else if count < trials.len() {
            // The last fault says why the run stopped early. If it got somewhere, it can go on.
            let why = run.faults.pop().unwrap_or_default();
            self.error = (count == 0).then_some(Error::Implementation(why));
        }
        self.misbehaviour = self.misbehaviour.take().or(run.faults.into_iter().next());
        self.warnings = run.warnings;
        count
    }
}
