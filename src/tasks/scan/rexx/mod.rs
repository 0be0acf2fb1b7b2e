//! Scanning execs. `parts` cuts each expression up, `trials` chooses data for each distinct part,
//! `judge` puts that to the target, and `naming` says what a difference is.

mod callee;
mod execs;
mod hints;
mod judge;
mod naming;
mod parts;
mod sides;
mod trials;
mod values;
mod verdicts;

pub(super) use execs::scan;
