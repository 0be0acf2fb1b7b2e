//! Functions that test a value, or choose among several.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, number};
use crate::advantage::compare::holds;
use crate::advantage::date::Date;
use crate::advantage::datum::Datum;
use crate::advantage::operator::Relation;
use crate::advantage::settings::Table;
use crate::error::ErrorKind;
use crate::types::Type;

const LONGEST_LIST: usize = 25;

pub(super) fn isnull(call: &mut Call) -> Outcome {
    let value = &call.arguments[0];
    call.trace.unspecified_if("the empty date is not NULL", || {
        call.settings.table == Table::Adt && *value == Datum::Date(Date::EMPTY)
    });
    Ok(Datum::Logical(value.is_null()))
}

pub(super) fn empty(call: &mut Call) -> Outcome {
    if call.settings.table == Table::Adt {
        call.trace.cite("advantage/function/empty-adt");
        call.trace.because(|| "in an ADT table only NULL is empty");
        return isnull(call);
    }
    let value = &call.arguments[0];
    Ok(Datum::Logical(match value {
        Datum::String(text) => text.trim_start_matches([' ', '\t', '\r', '\n']).is_empty(),
        Datum::Bytes(_) => {
            call.trace.unspecified("bytes are never empty");
            false
        }
        _ => [
            Datum::number(0.0),
            Datum::Logical(false),
            Datum::Date(Date::EMPTY),
        ]
        .contains(value),
    }))
}

pub(super) fn coalesce(call: &mut Call) -> Outcome {
    let values = call.arguments;
    call.mark(Chosen, "COALESCE of one value", || values.len() == 1);
    let first = values.iter().find(|value| !value.is_null());
    Ok(first.unwrap_or(&values[0]).clone())
}

pub(super) fn inlist(call: &mut Call) -> Outcome {
    let (sought, list) = (&call.arguments[0], &call.arguments[1..]);
    if list.len() > LONGEST_LIST {
        let message = format!("INLIST searches at most {LONGEST_LIST} values");
        return Err(ErrorKind::Argument.because(message));
    }
    if sought.is_null() {
        return Ok(Datum::Null(Type::Logical));
    }
    let mut known = list.iter().filter(|value| !value.is_null());
    let is_found = (known.clone())
        .any(|value| holds(Relation::Equal, sought, value, call.settings, call.trace));
    call.mark(Recorded, "INLIST compares strings as = does", || {
        is_found != known.any(|value| value == sought)
    });
    if !is_found && list.iter().any(Datum::is_null) {
        return Ok(Datum::Null(Type::Logical));
    }
    Ok(Datum::Logical(is_found))
}

pub(super) fn min(call: &mut Call) -> Outcome {
    one_of_two(call, libm::fmin, Date::min)
}

pub(super) fn max(call: &mut Call) -> Outcome {
    one_of_two(call, libm::fmax, Date::max)
}

fn one_of_two(
    call: &mut Call,
    of_numbers: fn(f64, f64) -> f64,
    of_dates: fn(Date, Date) -> Date,
) -> Outcome {
    let [Datum::Date(a), Datum::Date(b)] = *call.arguments else {
        return number(of_numbers(call.number(0), call.number(1)));
    };
    (call.trace).unspecified_if("the empty date sorts first", || a.min(b) == Date::EMPTY);
    Ok(Datum::Date(of_dates(a, b)))
}
