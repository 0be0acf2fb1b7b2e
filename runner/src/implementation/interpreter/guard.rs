//! Keeping a case from running anything but its expression.
//!
//! Interpreters look for a function that they do not know among the files of the current folder
//! and the PATH, and some then hand it to the shell. Others have functions that run commands.
//! A case that could reach any of these is withheld: the interpreter never sees it.

use std::collections::HashMap;
use std::sync::{Mutex, OnceLock, PoisonError};

use super::functions;
use super::launch::Interpreter;
use super::reach::{Reach, SEARCH_PATHS};
use super::scan::Shape;
use super::source::literal;
use crate::implementation::control::Control;
use crate::model::value::{ErrorKind, Outcome, Value};
use crate::protocol::request::Request;
use crate::text::problem::Error;
use crate::text::show;

/// Stops Regina from handing an unknown function to the shell.
const REGINA_OPTIONS: &str = "options noext_commands_as_funcs\n";

/// Regina's error under STRICT_ANSI for a built-in function that the standard lacks.
const EXTENSION_REFUSED: &str = "90";

/// Harmless functions outside the library. What they give depends on more than their arguments.
pub(super) const ALSO_HARMLESS: [&str; 2] = ["ERRORTEXT", "SYMBOL"];

/// The made-up function of the probe, as messages show it.
const MADE_UP: &str = "CONFORM_F";

const NAMES_A_FILE: &str =
    "has the name of a file in the current folder or on the search path, which might be run";

pub(super) struct Guard {
    /// Clauses that leave the interpreter no file to find; none if it does not take them.
    pub(super) confinement: Vec<String>,
    /// The error for an unknown function, if the interpreter gives one.
    unknown: Option<Outcome>,
    /// What each of the kit's own expressions gave.
    asked: Mutex<HashMap<String, Option<Outcome>>>,
    reach: OnceLock<Reach>,
}

/// Refuses the lot if any request has more than an expression.
pub(crate) fn refuse_second_clauses(requests: &[Request]) -> Result<(), Error> {
    let mut requests = requests.iter();
    match requests.find(|request| Shape::of(&request.expr).ends_clause) {
        None => Ok(()),
        Some(request) => Err(Error::Implementation(format!(
            "{} is not one expression: `{}` has a `;` or a line end outside strings and comments, so the rest would run as a clause of its own. Change the case, or leave it out with --skip",
            show::plain(&request.id),
            show::plain(&show::clipped(&request.expr, 200))
        ))),
    }
}

/// Why no interpreter may be given the request, if none may.
pub(crate) fn objection_for_all(request: &Request, shape: &Shape) -> Option<String> {
    let mut texts = vec![&request.expr];
    for (name, value) in request.vars.iter() {
        match value {
            Value::String(text) if request.dialect.variable_name(name).is_ok() => texts.push(text),
            _ => {
                let name = show::plain(name);
                return Some(format!("`{name}` is no REXX variable with a string"));
            }
        }
    }
    let check = |text: &String| request.dialect.check_text(text, &request.settings).err();
    (texts.into_iter().find_map(check)).or_else(|| shape.exposure.danger.map(str::to_owned))
}

impl Guard {
    /// Also sets the options that start the interpreter's programs.
    pub(super) fn new(
        interpreter: &mut Interpreter,
        name: &str,
        control: &Control,
    ) -> Result<Self, Error> {
        // It goes only to one that is known to have it: to BRexx, OPTIONS itself is a command.
        if name == "Regina" && interpreter.gives(&[REGINA_OPTIONS.into()], "1", "1", control)? {
            interpreter.writer.options = REGINA_OPTIONS;
        }
        let confinement = confinement(interpreter, name, control)?;
        let call = format!("{}F()", interpreter.writer.mark);
        // BRexx is known to have no such error, so its shell is spared even a made-up name.
        let unknown = (name != "brexx").then(|| interpreter.evaluate(&confinement, &call, control));
        Ok(Self {
            unknown: (unknown.transpose()?.flatten()).filter(|it| kind(it).is_some()),
            confinement,
            asked: Mutex::default(),
            reach: OnceLock::new(),
        })
    }
}

/// A guard at work on one interpreter, which it may ask about the kit's own expressions.
pub(super) struct Check<'a> {
    pub(super) guard: &'a Guard,
    pub(super) interpreter: &'a Interpreter,
    pub(super) control: &'a Control,
}

impl Check<'_> {
    /// Why the request must not be put to the interpreter, if it must not.
    pub(super) fn objection(
        &self,
        request: &Request,
        shape: &Shape,
    ) -> Result<Option<String>, Error> {
        if let Some(why) = objection_for_all(request, shape) {
            return Ok(Some(why));
        }
        let exposure = &shape.exposure;
        if exposure.has_tilde && self.ask("1~length")?.as_ref().and_then(kind).is_none() {
            let why =
                "this interpreter does not refuse `~`, which may send a message that does anything";
            return Ok(Some(why.to_owned()));
        }
        let mut calls = exposure.calls.clone();
        if !exposure.spaced_calls.is_empty()
            && self.ask("length (67)")? == Some(Outcome::string("2"))
        {
            calls.extend(&exposure.spaced_calls);
        }
        for spelling in calls.iter().filter(|call| !functions::is_core(call)) {
            if let Some(risk) = self.risk(spelling)? {
                let shown = show::plain(&show::clipped(spelling, 100));
                return Ok(Some(format!("the function {shown} {risk}")));
            }
        }
        Ok(None)
    }

    fn risk(&self, spelling: &str) -> Result<Option<&'static str>, Error> {
        let Some(name) = functions::name(spelling) else {
            return Ok(Some("has a name that interpreters read in different ways"));
        };
        if name.contains(|c: char| c.is_control() || "/\\:~".contains(c)) {
            return Ok(Some("might name a file, which would be run"));
        }
        let upper = name.to_uppercase();
        let reach = (self.guard.confinement.is_empty())
            .then(|| self.guard.reach.get_or_init(Reach::list))
            .filter(|reach| reach.has_file(&upper));
        let is_exposed = self.guard.unknown.is_none() || reach.is_some();
        // BRexx hands a quoted name to the shell, though it has the function.
        let is_looked_up = self.guard.unknown.is_some() || spelling.eq_ignore_ascii_case(&name);
        if let Some(sample) = functions::sample(&name).filter(|_| is_looked_up) {
            if reach.is_some_and(|reach| reach.has_script(&name)) {
                return Ok(Some(NAMES_A_FILE));
            }
            if !is_exposed || self.stays_inside(&name, sample)? {
                return Ok(None);
            }
        }
        if self.guard.unknown.is_none() {
            return Ok(Some(
                "was not shown to be built in, and this interpreter gives no error for an unknown function, so it might be run as a command",
            ));
        }
        if reach.is_some() {
            return Ok(Some(NAMES_A_FILE));
        }
        if functions::sample(&upper).is_some()
            || ALSO_HARMLESS.contains(&upper.as_str())
            || functions::is_nobodys(spelling)
            // No built-in function starts as a number does. The names inside it are checked too.
            || spelling.starts_with(|c: char| c.is_ascii_digit() || c == '.')
        {
            return Ok(None);
        }
        let seems_unknown = |spelling, name| {
            let said = self.ask_overfull(spelling)?;
            // After a syntax error, the text is no call to this interpreter.
            Ok::<_, Error>(said.is_some_and(|said| {
                kind(&said) == Some(ErrorKind::Syntax) || self.says_unknown(&said, name)
            }))
        };
        if seems_unknown("SUBSTR", "SUBSTR")? {
            return Ok(Some(
                "might be built in and do harm: this interpreter's errors do not tell a wrong call from an unknown function",
            ));
        }
        Ok((!seems_unknown(spelling, &name)?)
            .then_some("may be built in, and is not one that is known to be harmless"))
    }

    /// Whether this is the error for an unknown function of this name. With no number, the words tell.
    fn says_unknown(&self, outcome: &Outcome, name: &str) -> bool {
        let gist = |outcome: &Outcome| match outcome {
            Outcome::Error { code, message, .. } => code.clone().or_else(|| {
                let words = message.as_deref().unwrap_or_default().to_uppercase();
                Some(words.replace(MADE_UP, &name.to_uppercase()))
            }),
            Outcome::Value(_) => None,
        };
        (self.guard.unknown.as_ref()).is_some_and(|unknown| gist(unknown) == gist(outcome))
    }

    /// Whether a function of the library is built in, or else is missing and found nowhere.
    fn stays_inside(&self, name: &str, (call, answers): (String, &str)) -> Result<bool, Error> {
        let call = call.replace('\'', &self.interpreter.writer.style.quote.to_string());
        let said = self.ask(&call)?;
        if (answers.split('|')).any(|answer| said == Some(Outcome::string(answer))) {
            return Ok(true);
        }
        let said = self.ask_overfull(name)?;
        Ok(match &said {
            Some(error @ Outcome::Error { kind, code, .. }) => {
                *kind == ErrorKind::Argument
                    || self.says_unknown(error, name)
                    || code.as_deref() == Some(EXTENSION_REFUSED)
            }
            _ => false,
        })
    }

    /// A built-in function turns down so many arguments, and not as an unknown one does.
    fn ask_overfull(&self, spelling: &str) -> Result<Option<Outcome>, Error> {
        let empty = literal("", self.interpreter.writer.style.quote);
        self.ask(&format!("{spelling}({})", [&*empty; 16].join(",")))
    }

    fn ask(&self, expr: &str) -> Result<Option<Outcome>, Error> {
        let (guard, interpreter) = (self.guard, self.interpreter);
        let mut asked = guard.asked.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(outcome) = asked.get(expr) {
            return Ok(outcome.clone());
        }
        let outcome = interpreter.evaluate(&guard.confinement, expr, self.control)?;
        asked.insert(expr.to_owned(), outcome.clone());
        Ok(outcome)
    }
}

fn kind(outcome: &Outcome) -> Option<ErrorKind> {
    match outcome {
        Outcome::Error { kind, .. } => Some(*kind),
        Outcome::Value(_) => None,
    }
}

/// Makes the program's own folder the current one, and the whole of each search path.
fn confinement(
    interpreter: &Interpreter,
    name: &str,
    control: &Control,
) -> Result<Vec<String>, Error> {
    if !["Regina", "ooRexx"].contains(&name) {
        return Ok(Vec::new());
    }
    let mark = &interpreter.writer.mark;
    let mut clauses = vec![
        format!("parse source . . {mark}P '{mark}'"),
        format!("{mark}V = directory({mark}P)"),
    ];
    let point = |path| format!("{mark}V = value('{path}', {mark}P, 'ENVIRONMENT')");
    clauses.extend(SEARCH_PATHS.map(point));
    // Regina under STRICT_ANSI has no DIRECTORY.
    let places = "directory() value('PATH', , 'ENVIRONMENT')";
    Ok(match interpreter.evaluate(&clauses, places, control)? {
        Some(Outcome::Value(Value::String(said))) if said.matches("conform-").count() > 1 => {
            clauses
        }
        _ => Vec::new(),
    })
}
