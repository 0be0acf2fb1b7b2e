//! Finding bugs, and saying what is to mend in each.
//!
//! `generate` makes random expressions, `localise` puts expressions to the implementation and cuts
//! each failure down to the step to mend, and `shrink` makes the values in a few of them simple.
//! A [`Campaign`] goes round those stages. [`causes`] has a run's failing cases localised in the
//! same way, groups them, and writes the titles for both.

mod generate;

mod localise;

mod shrink;

pub mod causes;

mod fuzz;

pub use fuzz::campaign::Campaign;
pub use fuzz::case_files::Folder;
pub use fuzz::summary::{Ending, Summary};
