//! The conform kit as a library: the embedded corpus, the reference, and a [`Harness`] that
//! turns the corpus into `cargo test` tests of your own evaluator.

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod book;
#[doc(hidden)]
pub mod diagnose;
mod embedded;
mod harness;
mod history;
mod needs;
mod options;
pub mod reference;
mod sources;
#[doc(hidden)]
pub mod tasks;
mod unjudged;

pub use conform_runner::protocol::{FieldType, FieldTypes, Request};
pub use conform_runner::{
    Declaration, Declarations, Dialect, Error, ErrorKind, Outcome, Setting, Settings, Type, Value,
    Vars,
};
#[doc(hidden)]
pub use embedded::embedded_corpus;
pub use harness::Harness;
#[doc(hidden)]
pub use tasks::selected::selected_cases;
#[doc(hidden)]
pub use unjudged::stale_cases;
