//! Running one program on the interpreter, and reading how it went.

use std::process::ExitStatus;
use std::time::Duration;
use std::{fs, io};

use super::charset::Charset;
use super::errors;
use super::output::Reader;
use super::source::Writer;
use crate::implementation::control::Control;
use crate::implementation::process::{Ending, Patience, Program};
use crate::model::value::Outcome;
use crate::protocol::lines::Line;
use crate::text::problem::Error;
use crate::text::show;

/// The most that is kept of the value of one of the kit's own expressions.
const PROBE_ROOM: usize = 10_000;

/// An interpreter has nothing to tidy, and Regina does not heed the request while it loops.
const TO_END: Duration = Duration::from_millis(50);

pub(super) struct Interpreter {
    pub(super) program: Program,
    pub(super) writer: Writer,
    /// The charset of its source files and its output.
    pub(super) files: Charset,
    /// The charset of its strings. EBCDIC reaches the kit through something that translates files.
    pub(super) strings: Charset,
    /// Allowed before each process's first answer.
    pub(super) start_up: Duration,
    /// How a program that works ends. To end so is a habit, not a crash.
    pub(super) usual_status: Option<ExitStatus>,
    /// The ways in which it has refused the kit's own bad expressions with no error number.
    pub(super) refusals: Vec<Manner>,
}

/// How a program ended: its exit code, and whether it left words on stderr, and on either stream.
type Manner = (i32, [bool; 2]);

/// What came of one program.
pub(super) struct Ran {
    /// One for each case from the first, as far as they can be trusted, with the time it took.
    pub(super) outcomes: Vec<(Outcome, Duration)>,
    /// Whether it got as far as the next case's expression.
    pub(super) is_ready: bool,
    pub(super) ending: Ending,
    /// The error that it printed, if it neither panicked nor was killed.
    pub(super) error: Option<(Outcome, Manner)>,
    /// Its other output, fit to append to a message.
    pub(super) log: String,
}

impl Interpreter {
    /// `rooms` has, for each case of the program, the size at which its value is cut.
    pub(super) fn run(
        &self,
        source: &str,
        rooms: &[usize],
        patience: Duration,
        control: &Control,
    ) -> Result<Ran, Error> {
        // Interpreters look for unknown functions beside the program, so it has a folder to itself.
        let folder = tempfile::Builder::new().prefix("conform-").tempdir();
        let folder = folder.map_err(cannot_write)?;
        let path = folder.path().join(format!("{}.rexx", self.writer.mark));
        fs::write(&path, self.files.encode(source)).map_err(cannot_write)?;

        let mut reader = Reader::new(&self.writer, (self.files, self.strings), rooms);
        let patience = Patience {
            first: patience.saturating_add(self.start_up),
            next: patience,
            to_end: TO_END,
        };
        let mut hear = |line: Line| reader.hear(line);
        let finished =
            self.program
                .run(&[path.as_os_str()], Vec::new, patience, control, &mut hear)?;
        if !finished.unfinished_line.is_empty() {
            hear(Line::new(&finished.unfinished_line));
        }
        // Without the random names, two runs give the same report.
        let tidy = |log: String| {
            log.replace(&*path.to_string_lossy(), "PROGRAM")
                .replace(&self.writer.mark, "CONFORM_")
        };
        let log = tidy(finished.stderr + &show::log("stdout", &reader.rest()));
        // A message may quote so long a value that its number is not in the tail.
        let start = tidy(show::log("stderr", &finished.stderr_start));
        let has_words = [!start.is_empty(), !log.is_empty()];
        let code = finished.ending.status().and_then(|status| status.code());
        let manner = code.map(|code| (code, has_words));
        Ok(Ran {
            outcomes: reader.outcomes,
            is_ready: reader.is_ready,
            ending: finished.ending,
            error: errors::in_log(&(start + &log)).zip(manner),
            log,
        })
    }

    pub(super) fn has_ended_well(&self, ran: &Ran) -> bool {
        match ran.ending {
            Ending::Exited(status) => status.success() || Some(status) == self.usual_status,
            Ending::Lingered => true,
            Ending::Silent | Ending::Interrupted => false,
        }
    }

    /// The value or the error of a program of one case.
    pub(super) fn outcome(&self, ran: &Ran) -> Option<Outcome> {
        match ran.outcomes.first() {
            Some((outcome, _)) => self.has_ended_well(ran).then(|| outcome.clone()),
            None => match ran.error.clone()? {
                (Outcome::Error { code: None, .. }, manner) if !self.refusals.contains(&manner) => {
                    None
                }
                (error, _) => Some(error),
            },
        }
    }

    /// Runs one of the kit's own expressions.
    pub(super) fn ask(
        &self,
        setup: &[String],
        expr: &str,
        control: &Control,
    ) -> Result<Ran, Error> {
        let source = self.writer.single(setup, expr);
        self.run(&source, &[PROBE_ROOM], control.timeout, control)
    }

    /// What one of the kit's own expressions gives.
    pub(super) fn evaluate(
        &self,
        setup: &[String],
        expr: &str,
        control: &Control,
    ) -> Result<Option<Outcome>, Error> {
        Ok(self.outcome(&self.ask(setup, expr, control)?))
    }

    pub(super) fn gives(
        &self,
        setup: &[String],
        expr: &str,
        value: &str,
        control: &Control,
    ) -> Result<bool, Error> {
        Ok(self.evaluate(setup, expr, control)? == Some(Outcome::string(value)))
    }
}

fn cannot_write(error: io::Error) -> Error {
    let folder = show::plain(&std::env::temp_dir().to_string_lossy());
    Error::Implementation(format!(
        "cannot write a REXX program in the temporary folder {folder}: {error}"
    ))
}
