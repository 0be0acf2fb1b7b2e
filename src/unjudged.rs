//! What a recording must not expect, since it would pass or fail for a reason that says nothing
//! of the engines. `record` writes no such case, and `run` skips those that an older kit wrote.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, LazyLock};

use conform_reference::expression::Head;
use conform_reference::{advantage, rexx};
use conform_runner::implementation::{Implementation, Rexx};
use conform_runner::protocol::Request;
use conform_runner::{Case, Corpus, Dialect, ErrorKind, Outcome, Value, show};

use crate::reference;

/// The functions that read a clock or draw by chance, here or on some engine.
const REXX_CLOCKS: &str = "DATE TIME RANDOM RANDU";
const ADVANTAGE_CLOCKS: &str =
    "CURDATE CURTIME DATE DATETIME NEWID NEWIDSTRING NOW NOW_UTC RAND SECONDS TIME TODAY";

/// It is never started, and is asked only what it would refuse. Making and dropping one is costly.
static INTERPRETER: LazyLock<Option<Rexx>> = LazyLock::new(|| Rexx::new("rexx").ok());

/// Why no answer to a case's expression can be recorded, if none can.
pub(crate) fn question(case: &Case) -> Option<String> {
    let request = Request::of(case);
    if case.dialect == Dialect::Rexx
        && let Some(why) = INTERPRETER.as_ref()?.refusal(&request)
    {
        return Some(why.to_owned());
    }
    let clocks = match case.dialect {
        Dialect::Rexx => REXX_CLOCKS,
        _ => ADVANTAGE_CLOCKS,
    };
    let upper = case.expr.to_ascii_uppercase();
    let mut clocks = clocks.split(' ').filter(|name| upper.contains(name));
    let clock = clocks.find(|name| needs_clock(&request, name))?;
    Some(format!(
        "{clock} needs a clock or chance, so its answer is another each time"
    ))
}

fn needs_clock(request: &Request, function: &str) -> bool {
    let mut calls = calls(request).into_iter().filter(|call| call.0 == function);
    if (request.dialect, function) != (Dialect::Rexx, "DATE") {
        return calls.next().is_some();
    }
    // With a date, DATE converts it, and only some formats leave the year to the clock.
    let has_no_clock = |choice: &&str| choice.contains("clock");
    calls.any(|(_, arguments)| arguments < 2)
        || (reference::explain(request).working.unspecified.iter()).any(has_no_clock)
}

/// Why a case's expected error shows only that the engine could not evaluate it, if it does.
pub(crate) fn error(case: &Case) -> Option<String> {
    let Outcome::Error { kind, .. } = case.expected else {
        return None;
    };
    let request = Request::of(case);
    let calls = calls(&request);
    let unknown = calls.iter().find(|call| !is_known(case.dialect, &call.0));
    let shown = || show::outcome(&case.expected);
    let why = match (kind, unknown) {
        (ErrorKind::Name | ErrorKind::Limit, _) => {
            format!("the engine cannot evaluate it: {}", shown())
        }
        // These come from an operation that was really tried.
        (ErrorKind::Arithmetic | ErrorKind::Argument, Some(_)) => return None,
        (_, Some((name, _))) => {
            format!("it calls {name}, which the engine may lack: {}", shown())
        }
        (ErrorKind::Syntax, None) => return None,
        (_, None) => want_of_data(&request).or_else(|| {
            let mut beyond = calls.iter();
            let (name, _) = beyond.find(|call| reference::is_beyond_core(case.dialect, &call.0))?;
            let has_value = matches!(reference::evaluate(&request), Outcome::Value(_));
            (kind == ErrorKind::Other && has_value)
                .then(|| format!("it calls {name}, which the engine may lack: {}", shown()))
        })?,
    };
    Some(show::plain(&show::clipped(&why, 300)))
}

/// Names the variables with no value, if the error would go once they had one.
fn want_of_data(request: &Request) -> Option<String> {
    let tree = reference::parse(request)?;
    let Outcome::Error { kind, .. } = reference::evaluate(request) else {
        return None;
    };
    let variables = (tree.parts().into_iter()).filter(|part| part.head == Head::Variable);
    let names = variables.map(|part| part.text.trim().to_ascii_uppercase());
    let unset = BTreeSet::from_iter(names.filter(|name| !request.vars.contains_key(name)));
    // A stem gives its value to every compound symbol, whatever the tail comes to.
    let holder = |name: &str| name.split_inclusive('.').next().map(str::to_owned);
    let has_value_with = |step: usize| {
        let mut filled = request.clone();
        for (index, name) in unset.iter().enumerate() {
            let value = Value::String((1 + index * step).to_string());
            for name in holder(name).into_iter().chain([name.clone()]) {
                (Arc::make_mut(&mut filled.vars).entry(name)).or_insert_with(|| value.clone());
            }
        }
        matches!(reference::evaluate(&filled), Outcome::Value(_))
    };
    // An unset variable is its own name in REXX, and an unknown field is an error elsewhere.
    let is_for_want = match request.dialect {
        Dialect::Rexx => has_value_with(0) || has_value_with(1),
        _ => kind == ErrorKind::Name,
    };
    let names = Vec::from_iter(unset).join(", ");
    (is_for_want && !names.is_empty()).then(|| {
        format!("it is an error only for want of a value for {names}: --var NAME=VALUE gives one")
    })
}

fn is_known(dialect: Dialect, name: &str) -> bool {
    match dialect {
        Dialect::Rexx => rexx::functions().iter().any(|row| row.name == name),
        _ => (advantage::functions()
            .iter()
            .chain(advantage::extended_functions()))
        .any(|row| row.names.contains(&name)),
    }
}

/// Where the reference cannot read the expression, another engine may. Then each word before a
/// parenthesis counts as a call, with no arguments.
fn calls(request: &Request) -> Vec<(String, usize)> {
    if reference::parse(request).is_some() {
        return reference::calls(request);
    }
    let is_letter = |c: char| c.is_ascii_alphanumeric() || "_!?@#$".contains(c);
    let openings = request.expr.match_indices('(');
    let before = openings.map(|(place, _)| &request.expr[..place]);
    let words = before.filter_map(|text| text.rsplit(|c| !is_letter(c)).next());
    let names = words.filter(|word| !word.is_empty());
    names.map(|name| (name.to_ascii_uppercase(), 0)).collect()
}

/// The ids of the recorded cases that `record` would not write today, each with the reason.
#[doc(hidden)]
pub fn stale_cases(corpus: &Corpus) -> HashMap<String, String> {
    let is_recorded =
        |case: &&Case| (corpus.rules.get(&case.rule)).is_some_and(|rule| rule.recorded.is_some());
    let stale = |case: &Case| Some((case.id.clone(), question(case).or_else(|| error(case))?));
    (corpus.cases.iter().filter(is_recorded).filter_map(stale)).collect()
}
