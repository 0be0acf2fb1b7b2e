//! Making the values and settings of a localised failure simple, while its bug stays the same.

pub(super) mod examples;
mod values;
