//! One run of the fuzzer, from its seed to its findings.

use std::mem::take;
use std::time::{Duration, Instant};

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::Hello;
use conform_runner::{Case, Dialect, Error, show};
use fastrand::Rng;

use super::attribute::localise;
use super::summary::{Ending, Summary};
use crate::diagnose::generate::costly::is_costly;
use crate::diagnose::generate::expressions::random_sample;
use crate::diagnose::generate::sweep::Sweep;
use crate::diagnose::localise::bug::{Hit, NOT_SHRUNK, sample_of};
use crate::diagnose::localise::judge::Judge;
use crate::diagnose::localise::search::Search;
use crate::diagnose::localise::symptom::Symptom;
use crate::diagnose::localise::trial::{Failure, Trial};
use crate::diagnose::shrink::examples::{shrink, tidy};

/// Rounds start small, so that a common crash is known early, and double up to the largest.
const FIRST_ROUND: usize = 125;
const LARGEST_ROUND: usize = 4000;

/// Compares an implementation with the reference on a fixed sweep, and on random expressions.
pub struct Campaign<'a> {
    dialect: Dialect,
    rng: Rng,
    sweep: Sweep,
    search: Search<'a>,
    hangs_left: usize,
    summary: Summary,
}

impl<'a> Campaign<'a> {
    /// It sends only what `hello` offers, which must include the dialect.
    pub fn new(
        dialect: Dialect,
        seed: u64,
        implementation: &'a dyn Implementation,
        hello: &'a Hello,
        control: &'a Control,
    ) -> Result<Self, Error> {
        if !hello.dialects().any(|offered| offered == dialect) {
            let name = show::plain(&hello.name);
            return Err(Error::NothingToRun(format!(
                "{name} cannot be fuzzed: {dialect} is not offered"
            )));
        }
        Ok(Self {
            dialect,
            rng: Rng::with_seed(seed),
            sweep: Sweep::new(dialect, hello),
            search: Search::new(Judge::new(implementation, hello, control)),
            hangs_left: control.max_timeouts,
            summary: Summary::default(),
        })
    }

    /// Finds the bugs of those cases that fail, so that a finding with such a bug is left out.
    #[doc(hidden)]
    pub fn excuse(&mut self, known_failures: &[Case]) {
        let (hello, search) = (self.search.judge.hello, &mut self.search);
        let cases = known_failures
            .iter()
            .filter(|it| it.dialect == self.dialect);
        let trials = Vec::from_iter(cases.cloned().filter_map(|mut case| {
            hello.choose_profile(&mut case);
            Trial::new(sample_of(&case)?, hello)
        }));
        search.judge.ask(&Vec::from_iter(&trials));
        let failures = Vec::from_iter(trials.iter().filter_map(|it| search.judge.failure(it)));
        for hit in localise(search, &failures) {
            if hit.bug.symptom == Symptom::Hang {
                search.trouble.learn(&hit);
            }
            if hit.bug.subject != NOT_SHRUNK {
                self.summary.findings.known.entry(hit.bug).or_default();
            }
        }
        search.stray_hangs.clear();
    }

    /// A count that takes in the whole sweep, and as many random expressions.
    #[doc(hidden)]
    pub fn default_count(&self) -> usize {
        (2 * self.sweep.len()).next_multiple_of(1000)
    }

    /// Runs until `count` expressions are made, or a round ends after `time`. A count alone can so
    /// repeat any run. `progress` is called after each round.
    pub fn run(
        mut self,
        count: usize,
        time: Option<Duration>,
        progress: impl Fn(&Summary),
    ) -> Summary {
        let started = Instant::now();
        while self.summary.generated < count && self.can_go_on() {
            let size = self.summary.generated.clamp(FIRST_ROUND, LARGEST_ROUND);
            self.round(size.min(count - self.summary.generated));
            progress(&self.summary);
            if time.is_some_and(|time| started.elapsed() >= time) {
                break;
            }
        }
        self.confirm();
        let (is_stopped, judge) = (self.search.judge.is_stopped(), self.search.judge);
        Summary {
            ending: match judge.error {
                Some(error) => Ending::Failed(error),
                None if is_stopped => Ending::Interrupted,
                None if self.hangs_left == 0 => Ending::TooManyHangs,
                None => Ending::Complete,
            },
            misbehaviour: judge.misbehaviour,
            warnings: judge.warnings,
            ..self.summary
        }
    }

    fn can_go_on(&self) -> bool {
        self.hangs_left > 0 && !self.search.judge.is_stopped()
    }

    fn round(&mut self, size: usize) {
        // This keeps a long campaign's memory flat.
        self.search.judge.answers.clear();
        let numbers = self.summary.generated..self.summary.generated + size;
        let mut trials = Vec::from_iter(numbers.map(|number| self.draw(number % 2 == 0)));
        self.summary.generated += size;
        while !trials.is_empty() && self.can_go_on() {
            let before = trials.len();
            trials.retain(|trial| !self.search.trouble.is_best_avoided(&trial.sample));
            self.summary.avoided += before - trials.len();
            let count = self.search.judge.ask_until_hang(&Vec::from_iter(&trials));
            self.look_into(&Vec::from_iter(trials.drain(..count)));
        }
    }

    /// While the sweep lasts it takes turns with chance, so that a short run gets some of each.
    fn draw(&mut self, is_turn_of_sweep: bool) -> Trial {
        let hello = self.search.judge.hello;
        let fit = |sample| {
            Trial::new(sample, hello)
                .filter(|it| it.choices.is_empty() && !it.is_long() && !is_costly(&it.sample))
        };
        while is_turn_of_sweep && let Some(mut samples) = self.sweep.take(&mut self.rng) {
            if let Some(trial) = samples.find_map(fit) {
                return trial;
            }
        }
        loop {
            if let Some(trial) = random_sample(&mut self.rng, self.dialect, hello).and_then(fit) {
                return trial;
            }
        }
    }

    /// Only the last of the trials can have timed out.
    fn look_into(&mut self, trials: &[Trial]) {
        let judge = &self.search.judge;
        self.summary.judged += trials.iter().filter(|it| judge.has_answered(it)).count();
        // A hang comes first, so that the search for the others can keep away from it.
        if let Some(last) = trials.last().filter(|it| judge.has_timed_out(it)) {
            self.look_into_hang(last);
        }
        let failures = trials.iter().filter_map(|it| self.search.judge.failure(it));
        let (deaths, answers): (Vec<_>, Vec<_>) = failures
            .filter(|it| it.symptom != Symptom::Hang)
            .partition(|it| it.symptom == Symptom::Crash && it.result.actual.is_none());
        for death in deaths {
            if let Some(bug) = self.search.trouble.count_crash(&death.trial.sample) {
                self.summary.findings.count(bug);
                continue;
            }
            let hits = localise(&mut self.search, &[death]);
            hits.iter().for_each(|hit| self.search.trouble.learn(hit));
            self.record(hits);
        }
        let hits = localise(&mut self.search, &answers);
        self.record(hits);
        for stray in take(&mut self.search.stray_hangs) {
            if self.can_go_on() && !self.search.trouble.may_hang(&stray.sample) {
                self.look_into_hang(&stray);
            }
        }
    }

    /// Does nothing unless the trial hangs again, with the full time-out.
    fn look_into_hang(&mut self, trial: &Trial) {
        let Some(hang) = self.search.judge.confirm_hang(trial) else {
            return;
        };
        self.hangs_left -= 1;
        let shrunk = self.shrink_hang(&hang);
        let hit = shrunk.unwrap_or_else(|| Hit::named(NOT_SHRUNK, hang));
        self.summary.findings.count(hit.bug.clone());
        self.summary.findings.add_example(hit);
    }

    /// Its simplest form that hangs for the full time-out: shrinking may end at what is only slow.
    fn shrink_hang(&mut self, hang: &Failure) -> Option<Hit> {
        let local = localise(&mut self.search, std::slice::from_ref(hang)).pop()?;
        let mut forms = Vec::new();
        if !self.summary.findings.new.contains_key(&local.bug) {
            forms.push(
                shrink(&mut self.search, vec![local.clone()], localise)
                    .pop()?
                    .failure,
            );
            tidy(&mut self.search, &mut forms);
        }
        forms.push(local.failure.clone());
        let judge = &mut self.search.judge;
        let failure = forms.iter().find_map(|it| judge.confirm_hang(&it.trial))?;
        self.search.trouble.learn(&local);
        Some(Hit { failure, ..local })
    }

    fn record(&mut self, hits: Vec<Hit>) {
        let chosen = self.summary.findings.choose_to_shrink(hits);
        for hit in shrink(&mut self.search, chosen, localise) {
            self.summary.findings.add_example(hit);
        }
    }

    /// Tidies each example, and asks it alone, as whoever mends the bug will.
    fn confirm(&mut self) {
        let findings = self.summary.findings.new.iter_mut();
        // A hang has been through this already.
        for (_, finding) in findings.filter(|(bug, _)| bug.symptom != Symptom::Hang) {
            tidy(&mut self.search, &mut finding.examples);
            for example in &mut finding.examples {
                match self.search.judge.ask_alone(&example.trial) {
                    Some(again) => *example = again,
                    None => finding.is_unsteady |= !self.search.judge.is_stopped(),
                }
            }
        }
    }
}
