//! Whatever can be judged: a function, a child process, or a file of answers.

mod blame;
mod command;
pub(crate) mod control;
mod in_process;
pub(crate) mod interface;
mod interpreter;
mod mainframe;
mod process;
mod replay;

pub use command::Command;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub use command::fuzzing::read_output;
pub use control::Control;
pub use in_process::InProcess;
pub use interface::{Implementation, Replies, Reply};
pub use interpreter::Rexx;
#[doc(hidden)]
pub use interpreter::readings::comment_length;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub use mainframe::fuzzing::read_transcript;
pub use mainframe::programs::Programs;
pub use replay::Replay;
