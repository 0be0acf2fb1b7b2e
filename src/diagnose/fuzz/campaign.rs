//! One run of the fuzzer, from its seed to its findings.

use std::mem::take;
use std::rc::Rc;
use std::time::{Duration, Instant};

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::Hello;
use conform_runner::{Case, Dialect, Error, show};

use super::summary::{Ending, Summary};
use crate::diagnose::generate::costly::is_costly;
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::source::Source;
use crate::diagnose::localise::judge::Judge;
use crate::diagnose::localise::search::Search;
use crate::diagnose::localise::steps::localise;
use crate::diagnose::localise::symptom::Symptom;
use crate::diagnose::localise::trial::{Failure, Trial};
use crate::diagnose::shrink::shrink;

/// Rounds start small, so that a common crash is known early, and double up to the largest.
const FIRST_ROUND: usize = 125;
const LARGEST_ROUND: usize = 4000;

/// Compares an implementation with the reference on a fixed sweep, and on random expressions.
pub struct Campaign<'a> {
    source: Source<'a>,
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
            let why = format!("{name} cannot be fuzzed: {dialect} is not offered");
            return Err(Error::NothingToRun(why));
        }
        Ok(Self {
            source: Source::new(dialect, seed, hello),
            search: Search::new(Judge::new(implementation, hello, control)),
            hangs_left: control.max_timeouts,
            summary: Summary::default(),
        })
    }

    /// Finds the bugs of these cases of its dialect, so that a finding with such a bug is left out.
    #[doc(hidden)]
    pub fn excuse(&mut self, known_failures: &[Case]) {
        let search = &mut self.search;
        let trials = Vec::from_iter(known_failures.iter().cloned().filter_map(|mut case| {
            search.judge.hello.choose_profile(&mut case);
            search.judge.trial(Sample::of(&case)?)
        }));
        search.judge.ask(&trials);
        let failures = Vec::from_iter(trials.iter().filter_map(Trial::failure));
        for hit in localise(search, &failures).concat() {
            if hit.bug.symptom == Symptom::Hang {
                search.trouble.learn(&hit);
            }
            self.summary.findings.excuse(&hit);
        }
        search.stray_hangs.clear();
    }

    /// A count that takes in the whole sweep, and as many random expressions.
    #[doc(hidden)]
    pub fn default_count(&self) -> usize {
        self.source.count_to_finish().next_multiple_of(1000)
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
        self.search.judge.trials.take();
        let is_fit = |it: &Trial| it.choices.is_empty() && !it.is_long() && !is_costly(&it.sample);
        let fit = |sample| self.search.judge.trial(sample).filter(|it| is_fit(it));
        let mut trials = Vec::from_iter((0..size).map(|_| self.source.draw(fit)));
        self.summary.generated += size;
        while !trials.is_empty() && self.can_go_on() {
            let before = trials.len();
            trials.retain(|trial| !self.search.trouble.is_best_avoided(&trial.sample));
            self.summary.avoided += before - trials.len();
            let count = self.search.judge.ask_until_hang(&trials);
            self.look_into(&Vec::from_iter(trials.drain(..count)));
        }
    }

    /// Only the last of the trials can have timed out.
    fn look_into(&mut self, trials: &[Rc<Trial>]) {
        self.summary.judged += trials.iter().filter_map(|it| it.verdict()).count();
        // A hang comes first, so that the search for the others can keep away from it.
        if let Some(last) = trials.last().filter(|it| it.has_timed_out()) {
            self.look_into_hang(last);
        }
        let mut failures = Vec::from_iter(trials.iter().filter_map(Trial::failure));
        failures.retain(|it| it.symptom != Symptom::Hang);
        let is_death = |it: &Failure| it.symptom == Symptom::Crash && it.result.actual.is_none();
        for death in failures.extract_if(.., |it| is_death(it)) {
            match self.search.trouble.count_crash(&death.trial.sample) {
                Some(like) => _ = self.summary.findings.count(&like),
                None => self.record(&[death], true),
            }
        }
        self.record(&failures, false);
        for stray in take(&mut self.search.stray_hangs) {
            if self.can_go_on() && !self.search.trouble.may_hang(&stray.sample) {
                self.look_into_hang(&stray);
            }
        }
    }

    /// Does nothing unless the trial hangs again, with the full time-out.
    fn look_into_hang(&mut self, trial: &Rc<Trial>) {
        if self.search.judge.hangs_alone(trial) {
            self.hangs_left -= 1;
            self.record(trial.failure().as_slice(), true);
        }
    }

    /// Counts the smallest step of each failure that fails alike, and shrinks those of a new variety.
    fn record(&mut self, failures: &[Failure], is_costly: bool) {
        let (search, findings) = (&mut self.search, &mut self.summary.findings);
        let all = localise(search, failures).into_iter().zip(failures);
        let first = all.filter_map(|(hits, of)| hits.into_iter().find(|it| it.failure.is_like(of)));
        let mut hits = Vec::from_iter(first);
        (hits.iter().filter(|_| is_costly)).for_each(|hit| search.trouble.learn(hit));
        hits.sort_by_cached_key(|hit| hit.failure.trial.sample.size());
        hits.retain(|hit| findings.count(hit));
        for (hit, shrunk) in hits.iter().zip(shrink(search, &hits)) {
            // Shrinking may end at what is only slow, but the first failure did hang.
            let mut forms = [&shrunk, &hit.failure].into_iter();
            let is_hang = hit.bug.symptom == Symptom::Hang;
            let example = forms.find(|it| !is_hang || search.judge.hangs_alone(&it.trial));
            findings.add_example(&hit.bug, example.unwrap_or(&failures[0]).clone());
        }
    }

    /// Asks each example alone, as whoever mends the bug will.
    fn confirm(&mut self) {
        let findings = self.summary.findings.new.iter_mut();
        // A hang has been through this already.
        for (_, finding) in findings.filter(|(bug, _)| bug.symptom != Symptom::Hang) {
            for example in &mut finding.examples {
                match self.search.judge.ask_alone(&example.trial) {
                    Some(again) => *example = again,
                    None => finding.is_unsteady |= !self.search.judge.is_stopped(),
                }
            }
        }
    }
}
