//! Finding bugs, and saying what is to mend in each.
//!
//! `generate` makes random expressions, `localise` puts expressions to the implementation and cuts
//! each failure down to the step to mend, and `shrink` makes the values in a few of them simple.
//! A [`Campaign`] goes round those stages. [`causes`] has a run's failing cases localised in the
//! same way, and groups them.

mod generate;

pub(crate) mod localise;

mod shrink;

pub mod causes;

mod fuzz;

pub use fuzz::campaign::Campaign;
pub use fuzz::case_files::Folder;
pub use fuzz::summary::{Ending, Summary};
