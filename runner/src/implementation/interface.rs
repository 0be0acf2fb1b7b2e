//! What every kind of implementation does for the runner.

use super::control::Control;
use crate::model::value::Outcome;
use crate::protocol::hello::Hello;
use crate::protocol::request::Request;
use crate::text::problem::Error;

/// Something that evaluates expressions.
pub trait Implementation: Send + Sync {
    /// Asks what it offers. This is called once, before [`Self::answer`].
    fn hello(&mut self, control: &Control) -> Result<Hello, Error>;

    /// Gets a reply to each request. An error means that the requests cannot be put at all.
    fn answer(&self, requests: &[Request], control: &Control) -> Result<Replies, Error>;

    /// Whether [`Self::answer`] would refuse a whole list for holding this request, and why.
    fn refusal(&self, _request: &Request) -> Option<&'static str> {
        None
    }

    /// The command that starts it, as the user gave it.
    fn command(&self) -> Option<String> {
        None
    }
}

/// What became of one request. The texts say what was seen, and are fit to print.
#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    /// A value or an error.
    Answer(Outcome),
    /// The program died on this case.
    Crash(String),
    /// The program hung on this case.
    Timeout(String),
    /// The answer was missing, repeated or malformed, or the kit withheld the case.
    Invalid(String),
    /// The run stopped first.
    NotRun,
}

/// How the text of a withheld case's reply starts.
const WITHHELD: &str = "withheld from the interpreter: ";

impl Reply {
    pub(super) fn withhold(why: &str) -> Self {
        Self::Invalid(format!("{WITHHELD}{why}"))
    }

    /// Why the kit did not put the request to the implementation, if it did not.
    #[doc(hidden)]
    pub fn why_withheld(&self) -> Option<&str> {
        match self {
            Self::Invalid(seen) => why_withheld(seen),
            _ => None,
        }
    }
}

/// Reports of release 2 may have the second wording.
pub(crate) fn why_withheld(seen: &str) -> Option<&str> {
    (seen.strip_prefix(WITHHELD)).or_else(|| seen.strip_prefix("withheld from the programs: "))
}

/// What became of a list of requests.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Replies {
    /// One reply a request, in order.
    pub each: Vec<Reply>,
    /// Misbehaviour that no one case causes. It fails the run.
    pub faults: Vec<String>,
    /// Harmless oddities, each said once.
    pub warnings: Vec<String>,
}

impl From<Vec<Reply>> for Replies {
    fn from(each: Vec<Reply>) -> Self {
        Self {
            each,
            ..Self::default()
        }
    }
}
