//! The single questions that are put to a program, and what its jobs share while they put them.

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use super::attempt::{Launcher, Trouble};
use super::findings::{Findings, is_answer};
use crate::implementation::control::Control;
use crate::model::case::Vars;
use crate::protocol::request::Request;
use crate::text::problem::Error;
use crate::text::show;

/// A silent batch is only split, never blamed, so it may get this small part of the time-out.
const PATIENCE_DIVISOR: u32 = 20;
const LEAST_PATIENCE: Duration = Duration::from_millis(100);

/// How many cases, spread over the run, must all go unanswered before it is given up early.
const SAMPLE: usize = 8;

/// A run of no more cases than this is as quick to finish as to sample.
const FEW_CASES: usize = 20;

/// Cases are given by their index in `requests`.
pub(super) struct Inquiry<'a, L> {
    pub(super) launcher: &'a L,
    pub(super) requests: &'a [Request],
    pub(super) control: &'a Control,
    findings: Mutex<Findings<'a>>,
    patience: Mutex<Duration>,
    answers_nothing: OnceLock<bool>,
}

/// What became of a case in a process of its own.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Alone {
    Replied,
    Blamed,
    Unsettled,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a, L: Launcher> Inquiry<'a, L> {
    pub(super) fn new(launcher: &'a L, requests: &'a [Request], control: &'a Control) -> Self {
        let patience = (control.timeout / PATIENCE_DIVISOR).max(LEAST_PATIENCE);
        Self {
            launcher,
            requests,
            control,
            findings: Mutex::new(Findings::new(requests, control)),
            patience: Mutex::new(patience.min(control.timeout)),
            answers_nothing: OnceLock::new(),
        }
    }

    pub(super) fn found(&self) -> MutexGuard<'_, Findings<'a>> {
        locked(&self.findings)
    }

    /// How long a batch may be silent before it is split.
    pub(super) fn patience(&self) -> Duration {
        match self.launcher.may_be_cut_short() {
            true => *locked(&self.patience),
            false => self.control.timeout,
        }
    }

    /// After a silence that was no hang.
    pub(super) fn be_more_patient(&self, at_least: Duration) {
        let mut patience = locked(&self.patience);
        *patience = patience
            .saturating_mul(2)
            .max(at_least)
            .min(self.control.timeout);
    }

    /// Keeps the replies. Gives the other cases, the likeliest culprit first, and what went wrong.
    pub(super) fn ask(&self, batch: &[usize], patience: Duration) -> (Vec<usize>, Option<Trouble>) {
        let requests: Vec<_> = batch.iter().map(|&index| &self.requests[index]).collect();
        let attempt = self.launcher.attempt(&requests, patience, self.control);
        let mut found = self.found();
        let attempt = match attempt {
            Ok(attempt) => attempt,
            Err(error) => {
                found.failure.get_or_insert(error);
                return (batch.to_vec(), None);
            }
        };
        for (place, reply) in attempt.doubted {
            found.latest_culprits.clear();
            found.doubted.entry(batch[place]).or_insert(reply);
        }
        let mut left = Vec::new();
        for (place, (&index, reply)) in batch.iter().zip(attempt.replies).enumerate() {
            match reply {
                Some(reply) => found.add_reply(index, reply),
                None if attempt.suspect == Some(place) => left.insert(0, index),
                None => left.push(index),
            }
        }
        self.control.advance(batch.len() - left.len());
        // On Windows the program gets the Ctrl-C too, and seems to crash.
        (
            left,
            attempt.trouble.filter(|_| !self.control.is_interrupted()),
        )
    }

    /// `silence` is how long to wait without blaming the case; `None` for the whole time-out.
    pub(super) fn ask_alone(&self, index: usize, silence: Option<Duration>) -> Alone {
        let started = Instant::now();
        let (left, trouble) = self.ask(&[index], silence.unwrap_or(self.control.timeout));
        let took = started.elapsed();
        if left.is_empty() {
            if took > *locked(&self.patience) {
                self.be_more_patient(took.saturating_mul(3));
            }
            return Alone::Replied;
        }
        match trouble {
            None | Some(Trouble::Interrupted) => return Alone::Unsettled,
            Some(Trouble::Silence(_)) if silence.is_some() => return Alone::Unsettled,
            Some(trouble) => self.found().add_culprit(index, trouble),
        }
        self.control.advance(1);
        self.control.record_time(&self.requests[index], took);
        if self.requests.len() > FEW_CASES && self.found().has_only_crashed() {
            let answers_nothing = *self.answers_nothing.get_or_init(|| !self.answers_some());
            self.found().answers_nothing = answers_nothing;
        }
        Alone::Blamed
    }

    /// An unfinished program may die on its first hundred cases, so others are tried, and the easiest of all.
    fn answers_some(&self) -> bool {
        let spread = self
            .requests
            .iter()
            .rev()
            .step_by(self.requests.len().div_ceil(SAMPLE));
        let mut sample = spread.cloned();
        let answers = |request: Request| self.answers(&request);
        let mut one_a_dialect: Vec<_> = self.requests.iter().collect();
        one_a_dialect.dedup_by_key(|request| request.dialect);
        let mut easiest = one_a_dialect
            .into_iter()
            .take(2)
            .map(|like| easiest(like, 0));
        easiest.any(answers) || sample.any(answers)
    }

    /// A process that died may have left something behind that fails every later one. So after
    /// this many culprits in a row, the program must show that it can answer at all.
    pub(super) fn check_that_it_still_works(&self, culprits: usize) {
        let found = self.found();
        let (Some(&first), Some(answered)) = (found.latest_culprits.first(), found.last_answered)
        else {
            return;
        };
        if !L::MAY_KEEP_STATE || found.latest_culprits.len() < culprits {
            return;
        }
        drop(found);
        let answered = &self.requests[answered];
        let works = self.answers(answered) || self.answers(&easiest(answered, 0));
        let mut found = self.found();
        if works || self.control.is_interrupted() {
            return found.latest_culprits.clear();
        }
        let seen = match found.culprits.get(&first) {
            Some(Trouble::Crash(seen) | Trouble::Unanswered { seen, .. }) => format!("\nit {seen}"),
            _ => String::new(),
        };
        found.acquit_latest();
        found.failure.get_or_insert(Error::Implementation(format!(
            "since a crash or a hang near {}, the implementation fails even on a case that it had answered: look for something that it left behind, such as a lock file{seen}",
            show::plain(&self.requests[first].id)
        )));
    }

    /// Whether it evaluates a request, for no case's verdict.
    fn answers(&self, request: &Request) -> bool {
        let attempt = (self.launcher).attempt(&[request], self.control.timeout, self.control);
        attempt.is_ok_and(|attempt| attempt.replies.iter().flatten().any(is_answer))
    }
}

/// The expression `1`, under the settings of another request.
pub(super) fn easiest(like: &Request, number: usize) -> Request {
    let id = format!("conform/neighbour-{number}");
    Request::new(
        id,
        like.dialect,
        "1".to_owned(),
        &like.settings,
        Vars::new(),
    )
}
