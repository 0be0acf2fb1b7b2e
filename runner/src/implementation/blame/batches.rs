//! Putting cases to a program in batches, until each has a reply or has misbehaved alone.
//!
//! After trouble the batch size drops to one and then doubles, which keeps the work in
//! proportion to the number of cases.

use std::collections::VecDeque;
use std::thread;
use std::time::Duration;

use super::attempt::{Launcher, Trouble};
use super::findings::ENOUGH_TO_SHOW;
use super::inquiry::{Alone, Inquiry};
use crate::text::show;

/// Gives `work` each share on a thread of its own, and collects the cases that are left over.
fn side_by_side<'a>(
    shares: impl Iterator<Item = &'a [usize]>,
    work: impl Fn(&[usize]) -> Vec<usize> + Sync,
) -> Vec<usize> {
    let work = &work;
    thread::scope(|scope| {
        let start = |share| thread::Builder::new().spawn_scoped(scope, move || work(share));
        let started: Vec<_> = shares.map(|share| (share, start(share))).collect();
        let left = started.into_iter().flat_map(|(share, thread)| {
            let left = thread.ok().and_then(|thread| thread.join().ok());
            left.unwrap_or_else(|| share.to_vec())
        });
        left.collect()
    })
}

impl<L: Launcher> Inquiry<'_, L> {
    /// Settles the cases, unless the run stops first.
    pub(super) fn settle(&self, cases: &[usize]) {
        if self.control.jobs <= 1 || cases.len() <= 1 {
            self.work_through(cases, cases.len(), false);
            return;
        }
        let shares = cases.chunks(cases.len().div_ceil(self.control.jobs));
        let left = side_by_side(shares, |share| self.work_through(share, share.len(), true));
        // Jobs slow each other down, so what was silent among them, or could not be started, is tried again.
        self.found().failure = None;
        self.work_through(&left, 1, false);
    }

    /// `size` is that of the first batch. Gives the cases that it leaves unsettled, in order.
    fn work_through(&self, cases: &[usize], mut size: usize, is_among_jobs: bool) -> Vec<usize> {
        let (mut pending, mut put_off) = (VecDeque::from(cases.to_vec()), Vec::new());
        let (mut since_culprit, max_hangs) = (0, self.found().max_hangs());
        // With more processes than cores, a case that is only slow might time out.
        let cores = thread::available_parallelism().map_or(1, usize::from);
        // This is the last case of the latest silent batch, until a case explains the silence.
        let mut silent_until = None;
        // The queue is in order but for its first case, so the earliest is among its first two.
        while let Some(&next) = pending.iter().take(2).min() {
            if !is_among_jobs {
                if put_off.len() >= cores.min(max_hangs) {
                    self.wait_out(&std::mem::take(&mut put_off));
                }
                self.check_that_it_still_works(ENOUGH_TO_SHOW);
            }
            if self.found().stops_before(next) || put_off.len() >= max_hangs {
                break;
            }
            if silent_until.take_if(|last| *last < next).is_some() {
                self.be_more_patient(Duration::ZERO);
            }
            let batch: Vec<_> = pending.drain(..size.min(pending.len())).collect();
            let mut settled = batch.len();
            if let [index] = batch[..] {
                let may_put_off = is_among_jobs || (!L::MAY_KEEP_STATE && cases.len() > 1);
                let fate = self.ask_alone(index, may_put_off.then(|| self.patience()));
                if fate != Alone::Replied {
                    put_off.extend((fate == Alone::Unsettled).then_some(index));
                    (size, silent_until) = (std::mem::take(&mut since_culprit).max(1), None);
                    continue;
                }
            } else {
                let (mut left, trouble) = self.ask(&batch, self.patience());
                settled -= left.len();
                match trouble.filter(|_| !left.is_empty()) {
                    Some(Trouble::Silence(_)) if !L::MAY_KEEP_STATE => put_off.push(left.remove(0)),
                    Some(Trouble::Silence(_)) => silent_until = batch.last().copied(),
                    Some(trouble) => self.note(&trouble, batch.len(), &left),
                    None => {}
                }
                (left.into_iter().rev()).for_each(|index| pending.push_front(index));
            }
            since_culprit += settled;
            size = if settled == batch.len() {
                settled * 2
            } else {
                1
            };
        }
        if !is_among_jobs {
            self.wait_out(&std::mem::take(&mut put_off));
            self.check_that_it_still_works(1);
        }
        put_off.extend(pending);
        put_off.sort_unstable();
        put_off
    }

    /// Gives each of these silent cases the whole time-out, all at once.
    fn wait_out(&self, cases: &[usize]) {
        let wait = |cases: &[usize]| {
            for &index in cases {
                if !self.found().stops_before(index) {
                    self.ask_alone(index, None);
                }
            }
            Vec::new()
        };
        wait(&side_by_side(cases.chunks(1), wait));
    }

    /// Keeps a batch's misbehaviour, in case no one case turns out to cause it.
    fn note(&self, trouble: &Trouble, size: usize, left: &[usize]) {
        let (what, seen) = match trouble {
            Trouble::Crash(seen) => ("crashed", seen),
            Trouble::Garbled(seen) => ("gave an invalid answer", seen),
            Trouble::Unanswered { seen, .. } => ("left a request unanswered", seen),
            Trouble::Silence(_) | Trouble::Interrupted => return,
        };
        let id = |index: usize| &self.requests[index].id;
        // A flaky case may well pass alone. The answer just before a crash is in doubt too.
        let is_flaky = |&index: &usize| self.control.listed.excuses(id(index), &[]);
        let mut found = self.found();
        let is_first = (found.batch_trouble.as_ref()).is_none_or(|(near, _)| left[0] < *near);
        if is_first && !left.iter().take(2).any(is_flaky) {
            let near = show::plain(id(left[0]));
            let text = format!(
                "the implementation {what} on a batch of {size} cases, at or after {near}, but on no case alone: look for state that outlives a request\n{seen}"
            );
            found.batch_trouble = Some((left[0], text));
        }
    }
}
