//! Reading users' own files, whose expressions `record` and `scan` judge.

pub(crate) mod binary;
pub(crate) mod execs;
pub(crate) mod files;
pub(crate) mod indexes;
pub(crate) mod list;
pub(crate) mod tables;
