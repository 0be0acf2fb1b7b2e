//! From replies to the result of a run, and the files that keep one.

pub(crate) mod cause;
mod crossing;
mod fail_fast;
mod judge;
pub(crate) mod known;
mod ranking;
pub(crate) mod result;
pub(crate) mod run;
mod stored;
pub(crate) mod strictness;
