//! Expressions with all that they need to be evaluated, and how to make random ones.

mod advantage;
pub(super) mod costly;
mod expressions;
mod extended;
mod random;
mod rexx;
pub(super) mod sample;
pub(super) mod source;
mod sweep;
pub(super) mod write;
