//! The conform kit as a library: the embedded corpus, the reference, and a [`Harness`] that
//! turns the corpus into `cargo test` tests of your own evaluator.

pub mod diagnose;
mod embedded;
mod harness;
mod history;
mod needs;
mod options;
pub mod reference;
mod sources;
pub mod tasks;
mod unjudged;

pub use conform_runner::protocol::Request;
pub use conform_runner::{
    Declaration, Declarations, Dialect, Error, ErrorKind, Outcome, Setting, Settings, Type, Value,
    Vars,
};
pub use embedded::embedded_corpus;
pub use harness::Harness;
pub use tasks::selected::selected_cases;
#[doc(hidden)]
pub use unjudged::stale_cases;
