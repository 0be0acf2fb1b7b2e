//! The built-in functions. A new one is a row in [`table`] and a body in the file of its group.

mod argument;
mod call;
mod conversion;
mod datatype;
mod date;
mod format;
pub(super) mod kind;
mod numbers;
mod search;
mod strings;
pub(super) mod table;
mod words;

use super::settings::Settings;
use crate::error::{ErrorKind, Refusal};
use crate::limits::Work;
use crate::working::Trace;
use call::Call;
use table::Function;

/// Checks the arguments against the function's row, and runs its body. `None` is an omitted argument.
pub(super) fn call(
    name: &str,
    written: &[Option<&str>],
    settings: &Settings,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<String, Refusal> {
    let function = table::find(name, settings.profile, trace)?;
    check_count(function, written)?;
    let mut arguments = Vec::new();
    for (text, kind) in written.iter().zip(function.kinds()) {
        let read = |text| argument::read(text, kind, settings, work, trace);
        arguments.push(text.map(read).transpose()?);
    }
    let result = (function.body)(&mut Call {
        arguments: &arguments,
        settings,
        work,
        trace,
    });
    trace.because(|| "a built-in function");
    result.map(|bytes| argument::from_latin1(&bytes))
}

fn check_count(function: &Function, written: &[Option<&str>]) -> Result<(), Refusal> {
    let refused = |why: &str| Err(ErrorKind::Argument.because(format!("{} {why}", function.name)));
    if written.iter().zip(function.kinds()).count() != written.len() {
        return refused("has too many arguments");
    }
    let is_missing = |&number: &usize| written.get(number - 1).is_none_or(Option::is_none);
    match (1..=function.required).find(is_missing) {
        Some(number) => refused(&format!("needs argument {number}")),
        None => Ok(()),
    }
}
