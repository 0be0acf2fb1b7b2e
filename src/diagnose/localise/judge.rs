//! Putting trials to the implementation, in batches, through the ordinary runner.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use std::time::{Duration, Instant};

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::Hello;
use conform_runner::{CaseResult, Corpus, Error, Strictness, Verdict};

use super::symptom::Symptom;
use super::trial::{Failure, Trial};

/// The search waits only this long for an answer. A hang is reported only after the full time-out.
const FIRST_PATIENCE: Duration = Duration::from_millis(500);

/// A batch ends after so many trials or hangs, so that the bounds are looked at often enough.
const LARGEST_BATCH: usize = 4000;
const HANGS_IN_A_BATCH: usize = 4;

pub(crate) struct Judge<'a> {
    implementation: &'a dyn Implementation,
    pub(crate) hello: &'a Hello,
    control: &'a Control,
    pub(crate) strictness: Strictness,
    patience: Duration,
    /// How many more trials may be put, and how much longer the implementation may take.
    pub(crate) trials_left: usize,
    pub(crate) time_left: Duration,
    /// By each trial's question.
    pub(crate) answers: HashMap<Rc<str>, Rc<CaseResult>>,
    /// The first misbehaviour that no one expression causes.
    pub(crate) misbehaviour: Option<String>,
    pub(crate) warnings: Vec<String>,
    /// Why no more can be put, if that is so.
    pub(crate) error: Option<Error>,
}

impl<'a> Judge<'a> {
    pub(crate) fn new(
        implementation: &'a dyn Implementation,
        hello: &'a Hello,
        control: &'a Control,
    ) -> Self {
        Self {
            implementation,
            hello,
            control,
            patience: control.timeout.min(FIRST_PATIENCE),
            strictness: Strictness::default(),
            trials_left: usize::MAX,
            time_left: Duration::MAX,
            answers: HashMap::new(),
            misbehaviour: None,
            warnings: Vec::new(),
            error: None,
        }
    }

    pub(crate) fn is_stopped(&self) -> bool {
        let is_spent = self.trials_left == 0 || self.time_left.is_zero();
        is_spent || self.control.is_interrupted() || self.error.is_some()
    }

    /// Whether a new question gets a reply at all, as it does not from a replay. An implementation
    /// that is slow to give one is given longer from now on.
    pub(crate) fn can_ask(&mut self, plain: &Trial) -> bool {
        let started = Instant::now();
        let failure = self.ask_alone(plain);
        self.patience = (started.elapsed() * 4).clamp(self.patience, self.control.timeout);
        self.has_answered(plain) && failure.is_none_or(|it| it.symptom.is_answer())
    }

    /// Gets an answer to each trial.
    pub(crate) fn ask(&mut self, trials: &[&Trial]) {
        for batch in self.unanswered(trials).chunks(LARGEST_BATCH) {
            while self.put(&self.unanswered(batch), self.patience, HANGS_IN_A_BATCH) > 0 {}
        }
    }

    /// Gets answers up to and including the first trial that hangs, and says how many that is.
    ///
    /// Several jobs may meet a later hang first, so this goes on until none before it is open.
    pub(crate) fn ask_until_hang(&mut self, trials: &[&Trial]) -> usize {
        loop {
            let hang = trials.iter().position(|trial| self.has_timed_out(trial));
            let count = hang.map_or(trials.len(), |index| index + 1);
            if self.put(&self.unanswered(&trials[..count]), self.patience, 1) == 0 {
                return count;
            }
        }
    }

    /// Asks again, in a process of its own and with the full time-out.
    pub(crate) fn ask_alone(&mut self, trial: &Trial) -> Option<Failure> {
        self.answers.remove(&trial.question);
        self.put(&[trial], self.control.timeout, 1);
        self.failure(trial)
    }

    /// The hang, if a trial that seemed to hang does so for the full time-out.
    pub(crate) fn confirm_hang(&mut self, trial: &Trial) -> Option<Failure> {
        let failure = self.ask_alone(trial);
        let hang = failure.filter(|it| it.symptom == Symptom::Hang);
        if hang.is_none() {
            self.patience = self.control.timeout.min(self.patience * 2);
        }
        hang
    }

    /// False too if the kit withheld the trial.
    pub(crate) fn has_answered(&self, trial: &Trial) -> bool {
        (self.answers.get(&trial.question)).is_some_and(|it| it.why_withheld().is_none())
    }

    pub(crate) fn has_timed_out(&self, trial: &Trial) -> bool {
        (self.answers.get(&trial.question)).is_some_and(|it| it.verdict == Verdict::Timeout)
    }

    /// `None` if the trial passed, or has no answer yet.
    pub(crate) fn failure(&self, trial: &Trial) -> Option<Failure> {
        let result = self.answers.get(&trial.question)?;
        Some(Failure {
            symptom: Symptom::of(result, Some(&trial.sample.tree))?,
            result: Rc::clone(result),
            trial: trial.clone(),
        })
    }

    fn unanswered<'t>(&self, trials: &[&'t Trial]) -> Vec<&'t Trial> {
        let mut seen = HashSet::new();
        let is_new = |it: &&'t Trial| {
            !self.answers.contains_key(&it.question)
                && seen.insert(&it.question)
                && self.implementation.refusal(&it.sample.request).is_none()
        };
        trials.iter().copied().filter(is_new).collect()
    }

    /// Says how many got an answer.
    fn put(&mut self, trials: &[&Trial], timeout: Duration, max_timeouts: usize) -> usize {
        if trials.is_empty() || self.is_stopped() {
            return 0;
        }
        let mut control = self.control.clone();
        (control.timeout, control.max_timeouts) = (timeout, max_timeouts);
        (control.max_crashes, control.fail_fast) = (usize::MAX, false);
        control.measures_times = false;
        let trials = &trials[..trials.len().min(self.trials_left)];
        let mut corpus = Corpus::default();
        corpus
            .cases
            .extend(trials.iter().map(|trial| trial.case.clone()));
        (corpus.cases.iter_mut().zip(0..))
            .for_each(|(case, index)| case.id = format!("fuzz/{index}"));
        let (implementation, started) = (self.implementation, Instant::now());
        let run = conform_runner::run(
            corpus,
            implementation,
            self.hello,
            &control,
            self.strictness,
        );
        self.time_left = self.time_left.saturating_sub(started.elapsed());
        let Ok(mut run) = run.map_err(|error| self.error = Some(error)) else {
            return 0;
        };
        let mut count = 0;
        for (trial, result) in trials.iter().zip(run.cases) {
            if result.verdict != Verdict::NotRun {
                count += 1;
                self.answers
                    .insert(Rc::clone(&trial.question), Rc::new(result));
            }
        }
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
