//! The runner of the conform kit. An adapter needs only [`protocol`] and the values in it.
//!
//! To test a Rust evaluator, use the `conform-kit` crate, which adds the corpus.

// The stages, in order. Each imports only from those before it.
mod text;

mod model;

mod corpus;

pub mod protocol;

#[doc(hidden)]
pub mod implementation;

mod verdict;

#[doc(hidden)]
pub mod report;

#[doc(hidden)]
pub use corpus::select::{Filter, Selection, Shard};
pub use model::case::Vars;
#[doc(hidden)]
pub use model::case::{Case, Corpus, Level, Rule};
pub use model::declaration::{Declaration, Declarations};
pub use model::dialect::Dialect;
pub use model::settings::{Setting, Settings};
pub use model::value::{ErrorKind, Outcome, Type, Value};
#[doc(hidden)]
#[cfg(feature = "schemas")]
pub use report::schema::Schema;
#[doc(hidden)]
pub use text::output::Output;
pub use text::problem::{Error, Problem};
#[doc(hidden)]
pub use verdict::cause::Cause;
#[doc(hidden)]
pub use verdict::known::KnownFailures;
#[doc(hidden)]
pub use verdict::result::{CaseResult, Outdated, RunResult, Verdict};
#[doc(hidden)]
pub use verdict::run::run;
#[doc(hidden)]
pub use verdict::strictness::Strictness;

/// Case files to a [`Corpus`], and back.
#[doc(hidden)]
pub mod load {
    pub use crate::corpus::file_names::{file_name, unportable};
    pub use crate::corpus::load::{corpus, corpus_with_warnings};
    pub use crate::corpus::source::{Source, find};
    pub use crate::corpus::write::case_file;
    pub use crate::text::decode::read_unmixed as text_file;
    #[doc(hidden)]
    pub use crate::text::{decode::bytes, decode::text as decoded, walk::files_below};
}

/// Users' text and values, as one line of text that acts on no terminal and in no CI log.
#[doc(hidden)]
pub mod show {
    pub use crate::model::describe::{context, outcome, value};
    pub use crate::text::show::{blanks, clipped, command, counted, plain, pointing_at, prose};
}
