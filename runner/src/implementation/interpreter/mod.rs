//! Any REXX interpreter, with no adapter: each case becomes part of a small program.
//!
//! First `probe` and `values` find what the programs may lean on. Then, for each case, `readings`
//! and `guard` say whether it is safe, `scan` and `source` write it, `launch` runs it and `output`
//! reads the answer. `driver` decides which cases share a program.

pub(super) mod charset;
mod driver;
pub(super) mod errors;
pub(super) mod functions;
pub(super) mod guard;
mod launch;
mod output;
pub(super) mod probe;
pub(super) mod reach;
pub(super) mod readings;
pub(super) mod scan;
pub(super) mod source;
mod spelling;
mod values;

use std::time::Duration;

use self::charset::Charset;
use self::driver::Driver;
use self::guard::Guard;
use self::launch::Interpreter;
use self::source::Writer;
use self::values::Values;
use super::blame;
use super::control::Control;
use super::interface::{Implementation, Replies, Reply};
use super::process::Program;
use crate::protocol::hello::Hello;
use crate::protocol::request::Request;
use crate::text::problem::Error;

/// A REXX interpreter to be judged: a command that runs the program in the file named after it.
pub struct Rexx {
    interpreter: Interpreter,
    is_batching: bool,
    /// There from the hello on.
    probed: Option<(Guard, Values)>,
}

impl Rexx {
    /// The line is taken whole if it names a file, else split as a shell would. No shell runs.
    pub fn new(line: &str) -> Result<Self, Error> {
        let interpreter = Interpreter {
            program: Program::new(line)?,
            writer: Writer::new(),
            files: Charset::Latin1,
            strings: Charset::Latin1,
            start_up: Duration::ZERO,
            usual_status: None,
            refusals: Vec::new(),
        };
        Ok(Self {
            interpreter,
            is_batching: true,
            probed: None,
        })
    }

    /// Whether cases may share a program, if the interpreter can trap their errors. By default they may.
    #[must_use]
    pub fn batching(mut self, is_batching: bool) -> Self {
        self.is_batching = is_batching;
        self
    }
}

impl Implementation for Rexx {
    fn hello(&mut self, control: &Control) -> Result<Hello, Error> {
        let interpreter = &mut self.interpreter;
        interpreter.calibrate(control)?;
        let hello = interpreter.introduce(control)?;
        let values = Values::probe(interpreter, control)?;
        self.probed = Some((Guard::new(interpreter, &hello.name, control)?, values));
        self.is_batching = self.is_batching && interpreter.can_batch(control)?;
        Ok(hello)
    }

    fn answer(&self, requests: &[Request], control: &Control) -> Result<Replies, Error> {
        guard::refuse_second_clauses(requests)?;
        let Some((guard, values)) = &self.probed else {
            return Ok(vec![Reply::NotRun; requests.len()].into());
        };
        let driver = Driver {
            interpreter: &self.interpreter,
            guard,
            values,
            is_batching: self.is_batching,
        };
        let mut replies = blame::replies(&driver, requests, control)?;
        if !values.damaged.is_empty() {
            replies.warnings.push(format!(
                "the interpreter's SAY damages {}, and its C2X is no way round, so a case with such a value may fail for that alone",
                values.damaged.join(", ")
            ));
        }
        Ok(replies)
    }

    fn refusal(&self, request: &Request) -> Option<&'static str> {
        let why = "it is not one expression: what follows a `;` or a line end would run as a clause of its own";
        (scan::Shape::of(&request.expr).ends_clause).then_some(why)
    }

    fn command(&self) -> Option<String> {
        Some(self.interpreter.program.line().to_owned())
    }
}
