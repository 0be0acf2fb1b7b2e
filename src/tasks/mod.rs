//! What the commands do, apart from their flags and their printing.

mod asking;
pub mod check;
pub(crate) mod entries;
pub mod eval;
pub mod explain;
pub mod export;
pub mod playground;
pub mod record;
pub mod run;
#[doc(hidden)]
pub mod scan;
pub(crate) mod selected;
mod working;
