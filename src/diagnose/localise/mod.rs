//! Asking an implementation for the steps of a failing expression, until each bug has a name.

pub(super) mod avoid;
pub(super) mod bug;
pub(super) mod class;
pub(super) mod judge;
mod plainer;
pub(super) mod search;
pub(super) mod spelling;
pub(super) mod steps;
pub(super) mod symptom;
pub(super) mod trial;
