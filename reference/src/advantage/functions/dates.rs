//! Functions that take dates apart, or turn them into text and back.

use super::call::Basis::Recorded;
use super::call::{Call, Outcome, number, string};
use crate::advantage::date::Date;
use crate::advantage::date_text::{self, DIGITS, Notation};
use crate::advantage::datum::Datum;
use crate::advantage::misfit::{self, NO_SUCH_DAY};
use crate::advantage::profile::{EMPTY_DATE_HAS_SEPARATORS, NULL_FORMAT_IS_IGNORED};
use crate::error::ErrorKind;

pub(super) fn stod(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let date = date_text::read_digits(text);
    call.mark(Recorded, "a date that is not eight digits", || {
        date != Date::EMPTY && (text.len() != 8 || text.contains(|c: char| !c.is_ascii_digit()))
    });
    Ok(Datum::Date(date))
}

pub(super) fn ctod(call: &mut Call) -> Outcome {
    let (text, profile) = (call.text(0), call.settings.profile);
    let date = date_text::read_parts(text, call.settings, call.trace);
    misfit::suspect(NO_SUCH_DAY, profile, call.trace, || {
        date.is_none() && text.chars().count() != size_of::<f64>()
    });
    Ok(Datum::Date(date.unwrap_or(Date::EMPTY)))
}

pub(super) fn dtos(call: &mut Call) -> Outcome {
    string(date_text::write(call.date(0), DIGITS, call.trace))
}

pub(super) fn dtoc(call: &mut Call) -> Outcome {
    let has_format = call.has(1) && !call.is_null(1);
    let format = if has_format { call.short(1) } else { 0 };
    call.mark(Recorded, "DTOC takes only the formats 0 and 1", || {
        has_format && format != 1
    });
    let text = match format {
        0 => as_text(call),
        1 => date_text::write(call.date(0), DIGITS, call.trace),
        _ => return Err(ErrorKind::Argument.because("the format must be 0 or 1")),
    };
    // The engine refuses a NULL format or ignores it, by what it was asked before.
    let ignores_null = call.is_null(1) && call.chooses(NULL_FORMAT_IS_IGNORED);
    if (call.is_null(0) || !ignores_null) && call.has_null() {
        return Ok(Datum::string(text).into_null());
    }
    let has_separators = call.date(0) == Date::EMPTY && !text.trim().is_empty();
    if has_separators && !call.chooses(EMPTY_DATE_HAS_SEPARATORS) {
        return string(" ".repeat(text.chars().count()));
    }
    string(text)
}

/// The first argument in the date format.
pub(super) fn as_text(call: &mut Call) -> String {
    let format = Notation::of(call.settings).format;
    date_text::write(call.date(0), format, call.trace)
}

/// A year that is written as asterisks is 0.
pub(super) fn year(call: &mut Call) -> Outcome {
    let (year, ..) = date_text::written_parts(call.date(0), call.trace);
    number(if year > 9999 { 0 } else { year })
}

pub(super) fn month(call: &mut Call) -> Outcome {
    number(date_text::written_parts(call.date(0), call.trace).1)
}

pub(super) fn day(call: &mut Call) -> Outcome {
    number(date_text::written_parts(call.date(0), call.trace).2)
}
