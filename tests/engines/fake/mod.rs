//! A stand-in for a REXX interpreter, whose expressions are the reference evaluator's.
//!
//! It has NUMERIC, assignment and SAY. A few symbols make it misbehave, and so do the quirks that
//! are named on its command line, with commas between them.

mod instructions;
mod quirks;
mod text;

use std::process::{self, ExitCode};
use std::{env, fs};

use self::instructions::Machine;
pub(crate) use self::quirks::{COMMANDS, HANGING};
use self::quirks::{Quirks, append, complain};

pub(crate) const FLAG: &str = "--fake-rexx";

/// It adds a byte to this file each time it starts.
pub(crate) const STARTS: &str = "starts";

pub(crate) fn command(quirks: &str) -> String {
    let program = env::current_exe().unwrap();
    format!("'{}' {FLAG} {quirks}", program.display())
}

pub(crate) fn interpret(quirks: &str, path: &str) -> ExitCode {
    append(STARTS, ".");
    let quirks = Quirks(quirks);
    let bytes = fs::read(path).unwrap();
    let source = if quirks.has("utf8") {
        String::from_utf8(bytes).unwrap_or_else(|_| process::exit(1))
    } else {
        bytes.into_iter().map(char::from).collect()
    };
    let mut machine = Machine::new(quirks, &source);
    match quirks.check(&source).and_then(|()| machine.run()) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(43) if quirks.has("wordy") => {
            let (before, _) = source
                .rsplit_once("= (")
                .unwrap()
                .1
                .split_once('(')
                .unwrap();
            complain(&format!("there is no function {before}"));
        }
        Err(35) if quirks.has("wordy") => return ExitCode::from(2),
        Err(_) if quirks.has("wordy") => complain("that will not do"),
        Err(_) if quirks.has("terse") => complain("no"),
        Err(number) if quirks.has("tso") => {
            quirks.say(&format!("IRX{number:04}I Error running P, line 1: No"));
        }
        Err(number) if quirks.has("cms") => {
            quirks.say(&format!(
                "DMSREX476E Error {number} running P EXEC, line 1: No"
            ));
        }
        Err(number) => complain(&format!("Error {number} running {path}, line 1: No")),
    }
    ExitCode::FAILURE
}
