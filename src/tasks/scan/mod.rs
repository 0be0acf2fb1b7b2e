//! Saying which of a code base's expressions will change on another system.

mod advantage;
mod job;
mod rexx;
mod scanning;
mod target;

pub use job::Progress;
pub use scanning::Scanning;
