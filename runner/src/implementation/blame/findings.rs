//! What is known so far of each case, and whether that is reason to give up.

use std::collections::{BTreeMap, BTreeSet};

use super::attempt::Trouble;
use crate::implementation::control::Control;
use crate::implementation::interface::Reply;
use crate::model::value::{ErrorKind, Outcome};
use crate::protocol::request::Request;
use crate::text::problem::Error;
use crate::text::show;

/// After so many culprits in a row, the program may be one that answers nothing.
pub(super) const ENOUGH_TO_SHOW: usize = 3;

/// Cases are given by their index in `requests`.
pub(super) struct Findings<'a> {
    requests: &'a [Request],
    control: &'a Control,
    pub(super) each: Vec<Reply>,
    /// The cases that misbehaved alone.
    pub(super) culprits: BTreeMap<usize, Trouble>,
    /// The culprits since the program last answered anything.
    pub(super) latest_culprits: Vec<usize>,
    /// The answers that a crash followed.
    pub(super) doubted: BTreeMap<usize, Reply>,
    /// The first misbehaviour of a batch in the latest round, and the case that it came near.
    pub(super) batch_trouble: Option<(usize, String)>,
    /// Why no more processes could be started.
    pub(super) failure: Option<Error>,
    /// The case that most recently got a value or an error.
    pub(super) last_answered: Option<usize>,
    /// Whether the program has been found to answer nothing at all.
    pub(super) answers_nothing: bool,
    /// The hangs, and the other culprits, that are no known failures.
    hangs: BTreeSet<usize>,
    crashes: BTreeSet<usize>,
}

/// Whether the program evaluated something, rightly or not.
pub(super) fn is_answer(reply: &Reply) -> bool {
    let Reply::Answer(outcome) = reply else {
        return false;
    };
    !matches!(
        outcome,
        Outcome::Error {
            kind: ErrorKind::Internal,
            ..
        }
    )
}

impl<'a> Findings<'a> {
    pub(super) fn new(requests: &'a [Request], control: &'a Control) -> Self {
        Self {
            requests,
            control,
            each: vec![Reply::NotRun; requests.len()],
            culprits: BTreeMap::new(),
            latest_culprits: Vec::new(),
            doubted: BTreeMap::new(),
            batch_trouble: None,
            failure: None,
            last_answered: None,
            answers_nothing: false,
            hangs: BTreeSet::new(),
            crashes: BTreeSet::new(),
        }
    }

    /// The first reply stands, so that being asked again is no second chance.
    pub(super) fn add_reply(&mut self, index: usize, reply: Reply) {
        self.latest_culprits.clear();
        if self.each[index] != Reply::NotRun {
            return;
        }
        if is_answer(&reply) {
            self.last_answered = Some(index);
        } else if matches!(reply, Reply::Crash(_)) && !self.may_crash(index) {
            self.crashes.insert(index);
        }
        self.each[index] = reply;
    }

    pub(super) fn add_culprit(&mut self, index: usize, trouble: Trouble) {
        match trouble {
            Trouble::Silence(_) if self.may_hang(index) => {}
            Trouble::Silence(_) => drop(self.hangs.insert(index)),
            _ if self.may_crash(index) => {}
            _ => drop(self.crashes.insert(index)),
        }
        self.culprits.insert(index, trouble);
        self.latest_culprits.push(index);
    }

    fn may_hang(&self, index: usize) -> bool {
        let listed = &self.control.listed;
        listed.excuses(&self.requests[index].id, &listed.timeout)
    }

    /// Only later is it found out whether a missing answer is a crash or invalid.
    pub(super) fn may_crash(&self, index: usize) -> bool {
        let (listed, id) = (&self.control.listed, &self.requests[index].id);
        listed.excuses(id, &listed.crash) || listed.excuses(id, &listed.invalid)
    }

    pub(super) fn has_only_crashed(&self) -> bool {
        self.last_answered.is_none() && self.crashes.len() >= ENOUGH_TO_SHOW
    }

    /// Takes back the blame of the latest culprits, and lets the answers that were in doubt stand.
    pub(super) fn acquit_latest(&mut self) {
        for index in std::mem::take(&mut self.latest_culprits) {
            self.culprits.remove(&index);
            self.hangs.remove(&index);
            self.crashes.remove(&index);
        }
        for (index, reply) in std::mem::take(&mut self.doubted) {
            self.add_reply(index, reply);
        }
    }

    pub(super) fn max_hangs(&self) -> usize {
        if self.control.fail_fast {
            1
        } else {
            self.control.max_timeouts.max(1)
        }
    }

    fn max_crashes(&self) -> usize {
        let most = if self.control.fail_fast {
            1
        } else {
            self.control.max_crashes.max(1)
        };
        if self.answers_nothing {
            most.min(ENOUGH_TO_SHOW)
        } else {
            most
        }
    }

    /// The case that reaches a limit. It is counted in id order, whatever order the cases were
    /// run in, so that the verdicts do not depend on `--jobs`.
    pub(super) fn last_allowed(&self) -> Option<usize> {
        let hang = self.hangs.iter().nth(self.max_hangs() - 1);
        let crash = self.crashes.iter().nth(self.max_crashes() - 1);
        hang.into_iter().chain(crash).min().copied()
    }

    pub(super) fn stops_before(&self, index: usize) -> bool {
        self.control.is_interrupted()
            || self.failure.is_some()
            || self.last_allowed().is_some_and(|last| last < index)
    }

    /// Drops what was found past a limit, and says why.
    pub(super) fn give_up(&mut self) -> Option<String> {
        let last = self
            .last_allowed()
            .filter(|last| last + 1 < self.each.len())?;
        self.each[last + 1..].fill(Reply::NotRun);
        self.culprits.retain(|index, _| *index <= last);
        let left = show::counted(self.each.len() - last - 1, "case");
        let (after, flag) = match self.max_crashes() {
            // `--fail-fast` says so itself, since a wrong answer may have come earlier still.
            _ if self.control.fail_fast => return None,
            _ if self.hangs.contains(&last) => {
                (show::counted(self.max_hangs(), "time-out"), "timeouts")
            }
            _ if self.answers_nothing => {
                return Some(format!(
                    "gave up, with {left} not run: the implementation answers none of a sample of them, and not even the expression `1`"
                ));
            }
            1 => ("1 crash or broken answer".to_owned(), "crashes"),
            most => (format!("{most} crashes or broken answers"), "crashes"),
        };
        Some(format!(
            "gave up after {after}, with {left} not run; --max-{flag} changes the limit"
        ))
    }

    pub(super) fn innocent(&self) -> impl Iterator<Item = usize> {
        (0..self.each.len()).filter(|index| {
            matches!(self.each[*index], Reply::Answer(_)) && !self.culprits.contains_key(index)
        })
    }
}
