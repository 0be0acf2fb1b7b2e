//! The things that cases, requests and reports are made of.

pub(crate) mod case;
pub(crate) mod declaration;
pub(crate) mod describe;
pub(crate) mod dialect;
pub(crate) mod field_type;
pub(crate) mod named;
pub(crate) mod settings;
pub(crate) mod spec;
mod topics;
pub(crate) mod value;
