//! One run of the fuzzer through the stages, and what it reports.

pub(super) mod campaign;
pub(super) mod case_files;
mod findings;
pub(super) mod summary;
