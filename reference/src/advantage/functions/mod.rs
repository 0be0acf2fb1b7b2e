//! The built-in functions. Each is a row of `table.rs` and a body.

mod bytes;
mod calendar;
pub(super) mod call;
mod choice;
mod dates;
mod digits;
mod numbers;
mod picture;
mod record;
pub(crate) mod row;
mod soundex;
mod table;
mod text;

use call::{Call, Outcome};
use row::{Body, Function};

use super::datum::{Datum, Number};
use crate::error::ErrorKind;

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

/// The function with this name, which is in upper case.
pub(super) fn find(name: &str) -> Option<&'static Function> {
    functions().iter().find(|row| row.names.contains(&name))
}

pub(super) fn apply(function: Option<&Function>, name: &str, call: &mut Call) -> Outcome {
    let (arguments, trace) = (call.arguments, &mut *call.trace);
    trace.because(|| "a built-in function");
    let (function, result_type) = function
        .ok_or_else(|| ErrorKind::Name.because(format!("there is no function {name}")))
        .and_then(|function| Ok((function, function.check(name, arguments, trace)?)))
        .inspect_err(|_| {
            trace.unspecified_if("bytes as an argument", || {
                (arguments.iter()).any(|argument| matches!(argument, Datum::Bytes(_)))
            });
        })?;
    let result = match function.body {
        Body::Plain(_) if arguments.iter().any(Datum::is_null) => {
            trace.cite("advantage/null/functions");
            trace.because(|| "a NULL argument makes the result NULL");
            Datum::Null(result_type)
        }
        Body::Plain(body) | Body::TakesNull(body) => body(call)?,
        Body::Branches => {
            return Err(ErrorKind::Argument.because(format!("{name} takes three arguments")));
        }
    };
    Ok(laid_out(result, function.columns))
}

/// A function's number takes its width from the function's row, and none from the arguments.
pub(super) fn laid_out(result: Datum, columns: Option<usize>) -> Datum {
    match (result, columns) {
        (Datum::Number(number), Some(columns)) => {
            Datum::Number(Number::in_columns(number.value, columns, 0))
        }
        (Datum::Number(number), None) => Datum::number(number.value),
        (other, _) => other,
    }
}
