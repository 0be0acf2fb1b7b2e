//! Asking an implementation for the parts of a failing expression, until the bug has a name.

pub(super) mod avoid;
pub(crate) mod bug;
pub(super) mod class;
pub(super) mod judge;
pub(super) mod parts;
mod plainer;
pub(super) mod search;
pub(super) mod spelling;
pub(crate) mod symptom;
pub(super) mod trial;
