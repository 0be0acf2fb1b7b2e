//! The built-in functions. Each is a row of `table.rs` and a body.

mod bytes;
mod calendar;
pub(super) mod call;
mod choice;
mod dates;
mod digits;
mod numbers;
mod padding;
mod picture;
pub(super) mod record;
pub(crate) mod row;
mod soundex;
mod table;
mod text;
pub(super) mod times;

use call::{Call, Outcome};
use row::{Body, Function};

pub(super) use choice::iif;

use super::datum::Datum;
use super::misfit::{self, NULL_WIDTH, ODD_WIDTH};
use super::number::{DEFAULT_COLUMNS, Layout, Stated};
use super::profile::{NAMES_MAY_BE_CUT, VERSION_12};
use crate::error::ErrorKind;
use crate::types::Type;
use crate::working::Trace;

/// Every built-in function.
///
/// ```
/// use conform_reference::advantage::{Type, functions};
///
/// let substr = functions().iter().find(|row| row.names == ["SUBSTR"]).unwrap();
/// assert_eq!((substr.needed, substr.parameters.len()), (2, 3));
/// assert_eq!(substr.parameters[0].types(), [Type::String]);
/// ```
pub fn functions() -> &'static [Function] {
    table::FUNCTIONS
}

/// The functions that the library `extended` adds.
pub fn extended_functions() -> &'static [Function] {
    times::FUNCTIONS
}

/// Whether a call by this upper-case name needs the library `extended`.
pub fn is_extended(name: &str) -> bool {
    find(name).is_some_and(|row| {
        extended_functions()
            .iter()
            .any(|own| own.names == row.names)
    })
}

/// The function with this name, which is in upper case, or else the first whose name starts so.
pub(super) fn find(name: &str) -> Option<&'static Function> {
    const SHORTEST_CUT: usize = 4;
    let starts_so = |row: &&Function| row.names.iter().any(|own| own.starts_with(name));
    let all = || functions().iter().chain(extended_functions());
    let whole = all().find(|row| row.names.contains(&name));
    whole.or_else(|| all().find(starts_so).filter(|_| name.len() >= SHORTEST_CUT))
}

pub(super) fn apply(function: Option<&Function>, name: &str, call: &mut Call) -> Outcome {
    let (arguments, trace) = (call.arguments, &mut *call.trace);
    trace.because(|| "a built-in function");
    let profile = call.settings.profile;
    let (function, result_type) = function
        .filter(|row| row.names.contains(&name) || profile.chooses(NAMES_MAY_BE_CUT, trace))
        .filter(|row| row.parameters_in_11.is_some() || profile.chooses(VERSION_12, trace))
        .ok_or_else(|| ErrorKind::Name.because(format!("there is no function {name}")))
        .and_then(|function| Ok((function, function.check(name, arguments, profile, trace)?)))
        .inspect_err(|_| {
            profile.unstated("bytes as an argument", trace, || {
                (arguments.iter()).any(|argument| matches!(argument, Datum::Bytes(_)))
            });
        })?;
    misfit::mark_arguments(function.names, arguments, profile, call.trace);
    let is_null = matches!(function.body, Body::Plain(_)) && call.has_null();
    let result = match function.body {
        Body::Plain(body) if is_null => {
            suspect_width(function, call);
            on_stand_ins(body, call).map_or_else(|_| Datum::null(result_type), Datum::into_null)
        }
        Body::Plain(body) | Body::TakesNull(body) => body(call)?,
        Body::Branches => {
            return Err(ErrorKind::Argument.because(format!("{name} takes three arguments")));
        }
    };
    Ok(match function.columns {
        Some(columns) => in_columns(result, columns),
        None => result,
    })
}

/// Runs a body on what lies under its NULLs, to learn the width of the NULL result.
fn on_stand_ins(body: fn(&mut Call) -> Outcome, call: &Call) -> Outcome {
    // A count stays NULL, since a NULL count has a width of its own.
    let stand_ins = Vec::from_iter(call.arguments.iter().enumerate().map(|(index, it)| {
        let is_count = index > 0 && it.type_of() == Type::Number;
        if is_count { it } else { it.stand_in() }.clone()
    }));
    body(&mut Call {
        arguments: &stand_ins,
        settings: call.settings,
        trace: &mut Trace::off(),
    })
}

/// Suspects the NULL results whose width the stand-ins do not settle.
fn suspect_width(function: &Function, call: &mut Call) {
    let (arguments, profile) = (call.arguments, call.settings.profile);
    let is_null_number = |it: &Datum| it.is_null() && it.type_of() == Type::Number;
    let is_field = matches!(call.laid_out(0).layout, Layout::Field(_));
    misfit::suspect(NULL_WIDTH, profile, call.trace, || match function.names {
        ["PAD" | "PADC" | "PADL" | "PADR"] => arguments.iter().skip(1).any(is_null_number),
        ["TRANSFORM"] => !is_field && arguments.iter().any(is_null_number),
        _ => false,
    });
    let count = match function.names {
        ["LEFT" | "RIGHT"] => call.number(1),
        ["SUBSTR"] => call.number(2),
        _ => 0.0,
    };
    misfit::suspect(ODD_WIDTH, profile, call.trace, || {
        !(0.0..=f64::from(i16::MAX)).contains(&count)
    });
}

/// A whole number that the help says `STR` writes in so many columns.
fn in_columns(result: Datum, columns: usize) -> Datum {
    match result {
        Datum::Null(stand_in) => in_columns(*stand_in, columns).into_null(),
        Datum::Number(mut number) => {
            number.stated = Stated::All;
            if columns != DEFAULT_COLUMNS {
                number.layout = Layout::Call(columns);
            }
            Datum::Number(number)
        }
        other => other,
    }
}
