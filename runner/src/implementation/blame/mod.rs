//! Getting a reply for every case out of a program that may crash or hang on any of them.
//!
//! A program that dies loses its buffered answers, so the first case without one may be
//! innocent. Only a case that misbehaves alone is blamed.

pub(super) mod attempt;
mod batches;
mod findings;
mod inquiry;

use self::attempt::{Launcher, Trouble};
use self::inquiry::{Inquiry, easiest};
use super::control::Control;
use super::interface::{Replies, Reply};
use crate::protocol::request::Request;
use crate::text::problem::Error;

/// A program that fails at random would show new culprits for ever.
const MOST_ROUNDS: usize = 4;

pub(super) fn replies(
    launcher: &impl Launcher,
    requests: &[Request],
    control: &Control,
) -> Result<Replies, Error> {
    let inquiry = Inquiry::new(launcher, requests, control);
    inquiry.find_culprits();
    inquiry.finish()
}

impl<L: Launcher> Inquiry<'_, L> {
    /// One culprit can hide other trouble in its batch, so the innocent are tried again without it.
    fn find_culprits(&self) {
        let mut cases: Vec<_> = (0..self.requests.len()).collect();
        for _ in 0..MOST_ROUNDS {
            let known = self.found().culprits.len();
            self.found().batch_trouble = None;
            self.settle(&cases);
            let mut found = self.found();
            if found.stops_before(self.requests.len()) {
                found.batch_trouble = None;
                return;
            }
            if found.culprits.len() == known || !L::MAY_KEEP_STATE {
                return;
            }
            cases = found.innocent().collect();
        }
    }

    fn finish(&self) -> Result<Replies, Error> {
        let mut found = self.found();
        let mut faults = Vec::from_iter(found.batch_trouble.take().map(|(_, text)| text));
        faults.extend(found.give_up());
        let neighbours: Vec<_> = found.innocent().take(4).collect();
        for (index, trouble) in std::mem::take(&mut found.culprits) {
            let blamed = self.blame(&self.requests[index], trouble, &neighbours);
            found.each[index] = blamed.unwrap_or_else(|error| {
                found.failure.get_or_insert(error);
                Reply::NotRun
            });
        }
        match found.failure.take() {
            Some(error) if found.each.iter().all(|reply| *reply == Reply::NotRun) => {
                return Err(error);
            }
            Some(error) => faults.push(format!("stopped early: {error}")),
            None => {}
        }
        Ok(Replies {
            each: std::mem::take(&mut found.each),
            faults,
            warnings: Vec::new(),
        })
    }

    fn blame(
        &self,
        request: &Request,
        trouble: Trouble,
        neighbours: &[usize],
    ) -> Result<Reply, Error> {
        Ok(match trouble {
            Trouble::Crash(seen) => Reply::Crash(seen),
            Trouble::Garbled(seen) => Reply::Invalid(seen),
            Trouble::Silence(seen) => {
                let seconds = self.control.timeout.as_secs_f64();
                Reply::Timeout(format!(
                    "no answer within {seconds} s; --timeout changes the limit{seen}"
                ))
            }
            Trouble::Unanswered { seen, .. } if !self.control.is_interrupted() => {
                match self.is_passed_over(request, neighbours)? {
                    _ if self.control.is_interrupted() => Reply::NotRun,
                    true => Reply::Invalid(format!(
                        "expected one answer with this id, but got no answer; it {seen}"
                    )),
                    false => Reply::Crash(format!("ended early, with no answer: it {seen}")),
                }
            }
            Trouble::Unanswered { .. } | Trouble::Interrupted => Reply::NotRun,
        })
    }

    /// Alone, passing over a request looks just like exiting at it. Its neighbours' fate tells.
    /// Two stand on each side, since what it prints with no line end swallows the next answer.
    fn is_passed_over(&self, request: &Request, neighbours: &[usize]) -> Result<bool, Error> {
        let [first, before, after, last] = [0, 1, 2, 3].map(|place| match neighbours.get(place) {
            Some(&index) => self.requests[index].clone(),
            None => easiest(request, place),
        });
        let batch = [&first, &before, request, &after, &last];
        let patience = self.control.timeout.saturating_mul(batch.len() as u32);
        let attempt = self.launcher.attempt(&batch, patience, self.control)?;
        let has_answer = |side: &[Option<Reply>]| side.iter().any(Option::is_some);
        let sides = [&attempt.replies[..2], &attempt.replies[3..]].map(has_answer);
        Ok(match attempt.trouble {
            // It may well answer under a neighbour's id.
            Some(Trouble::Garbled(_)) => true,
            // None of its answers can be read, so this case is not where it ends.
            Some(Trouble::Unanswered {
                has_tried: true, ..
            }) if sides == [false; 2] => true,
            _ => sides == [true; 2],
        })
    }
}
