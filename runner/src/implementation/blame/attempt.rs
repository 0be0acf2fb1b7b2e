//! One batch of requests, put to one new process.

use std::time::Duration;

use crate::implementation::control::Control;
use crate::implementation::interface::Reply;
use crate::protocol::request::Request;
use crate::text::problem::Error;

/// Puts a batch of requests to one new process.
pub(crate) trait Launcher: Sync {
    /// Whether cases and processes may affect each other. Then one culprit can hide another, and
    /// one job is one live process.
    const MAY_KEEP_STATE: bool = true;

    /// Whether a silent process may be ended before its time-out, to find a hang sooner.
    fn may_be_cut_short(&self) -> bool;

    /// `patience` is how long to wait for each answer, start-up aside.
    fn attempt(
        &self,
        batch: &[&Request],
        patience: Duration,
        control: &Control,
    ) -> Result<Attempt, Error>;
}

pub(crate) struct Attempt {
    /// One a request; `None` where no reply can be trusted.
    pub(crate) replies: Vec<Option<Reply>>,
    /// By place in the batch, the replies that are left out above since a crash followed them.
    pub(crate) doubted: Vec<(usize, Reply)>,
    /// Why a reply is `None`, if any is.
    pub(crate) trouble: Option<Trouble>,
    /// The place in the batch of the request that it was working on, if that is known.
    pub(crate) suspect: Option<usize>,
}

/// The texts say what was seen, and are fit to print.
#[derive(Clone)]
pub(crate) enum Trouble {
    Crash(String),
    Silence(String),
    Garbled(String),
    /// It ended as it always does, but left a request unanswered.
    Unanswered {
        seen: String,
        /// It printed something that was meant as an answer.
        has_tried: bool,
    },
    Interrupted,
}
