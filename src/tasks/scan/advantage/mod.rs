//! Scanning tables and their indexes.
//!
//! `pairing` finds each index's table, and a `formula` is a key or a condition on that table's fields.
//! `fit` works out how a tag was built. `survey` holds the stored `keys` against the source's values,
//! and sends the records that agree to the `queue`. There a `comparison` holds them against another
//! `side`, and `naming` says what a difference is.

mod comparison;
mod doubts;
mod fit;
mod formula;
mod indexes;
mod joined;
mod keys;
mod naming;
mod pairing;
mod part;
mod queue;
mod side;
mod survey;
mod telling;

pub(super) use indexes::scan;
