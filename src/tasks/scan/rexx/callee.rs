//! What a call in an exec reaches.

use std::collections::BTreeSet;

use conform_reference::expression::{Expression, Head};
use conform_reference::rexx::{self, Function, Profile};

/// Every interpreter has these, but their results come from a clock, the program or a stream.
const IMPURE: [&str; 20] = [
    "ADDRESS",
    "ARG",
    "CHARIN",
    "CHAROUT",
    "CHARS",
    "CONDITION",
    "DATE",
    "ERRORTEXT",
    "LINEIN",
    "LINEOUT",
    "LINES",
    "QUALIFY",
    "QUEUED",
    "RANDOM",
    "SOURCELINE",
    "STREAM",
    "SYMBOL",
    "TIME",
    "TRACE",
    "VALUE",
];

pub(super) enum Callee {
    /// A built-in function that the kit can evaluate.
    Pure(&'static Function),
    Impure,
    /// A label in the exec.
    Own,
    /// A function of the host, or another program.
    Host,
}

/// What decides where a call goes.
pub(super) struct Routines<'a> {
    pub(super) labels: &'a BTreeSet<String>,
    pub(super) profile: Profile,
}

/// The name that a call looks for. One in quotes is taken as it stands.
pub(super) fn name(written: &str) -> String {
    match written.starts_with(['\'', '"']) {
        true => written.trim_matches(['\'', '"']).to_owned(),
        false => written.trim_end_matches("/**/").to_ascii_uppercase(),
    }
}

/// The built-in function that this call names, whether or not a label hides it.
pub(super) fn built_in(call: &Expression) -> Option<&'static Function> {
    let name = (call.head == Head::Call).then(|| name(&call.text))?;
    rexx::functions().iter().find(|row| row.name == name)
}

impl Routines<'_> {
    pub(super) fn named(&self, written: &str) -> Callee {
        let name = name(written);
        let is_here = |row: &&Function| row.only_in.is_none_or(|only| only == self.profile);
        let mut functions = rexx::functions().iter().filter(is_here);
        match functions.find(|row| row.name == name) {
            _ if !written.starts_with(['\'', '"']) && self.labels.contains(&name) => Callee::Own,
            Some(function) => Callee::Pure(function),
            None if IMPURE.contains(&name.as_str()) => Callee::Impure,
            None => Callee::Host,
        }
    }

    pub(super) fn called_by(&self, call: &Expression) -> Callee {
        let has_date = (call.operands.get(1)).is_some_and(|date| date.head != Head::Omitted);
        match self.named(&call.text) {
            Callee::Pure(function) if function.name == "DATE" && !has_date => Callee::Impure,
            callee => callee,
        }
    }
}
