//! Reports. Each is a pure function of a [`RunResult`](crate::RunResult), or of several.
//!
//! A new format is a file with a `render` function, and an entry in [`Format`].

mod diff;
mod excerpt;
mod finding;
mod format;
mod gfm;
mod github;
mod json;
mod junit;
mod markdown;
#[cfg(feature = "matrix")]
mod matrix;
mod notes;
mod options;
#[doc(hidden)]
pub mod scan;
#[cfg(feature = "schemas")]
pub(crate) mod schema;
mod section;
mod terminal;
mod text;
mod totals;

pub use diff::Diff;
pub use format::Format;
#[cfg(feature = "matrix")]
pub use matrix::Matrix;
pub use options::Options;
