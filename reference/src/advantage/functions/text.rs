//! Functions on strings.

use super::call::Basis::{Chosen, Recorded};
use super::call::{ANY_COUNT, Call, LENGTHS, Outcome, number, string};
use crate::advantage::datum::{Datum, Text};
use crate::advantage::misfit::{self, ODD_WIDTH};
use crate::advantage::profile::{
    NEGATIVE_RIGHT_IS_EMPTY, NULL_COUNT_IS_ZERO, SUBSTR_STOPS_AT_9999, ZERO_BYTE_ENDS_TEXT,
};
use crate::error::ErrorKind;
use crate::types::Type;

/// The count that the engine gives a `SUBSTR` that has none.
const DEFAULT_COUNT: usize = 9999;

/// Text in the width of the first argument, or in `count` if that is less.
fn within(call: &Call, text: impl Into<String>, count: usize) -> Outcome {
    let width = call.room(0).min(count);
    Ok(Datum::String(Text::in_width(text.into(), width)))
}

/// Text in the width of the first argument.
fn in_place(call: &Call, text: impl Into<String>) -> Outcome {
    within(call, text, usize::MAX)
}

pub(super) fn upper(call: &mut Call) -> Outcome {
    mark_accents(call, call.text(0));
    let text = in_case(call, call.text(0), str::to_ascii_uppercase);
    in_place(call, text)
}

pub(super) fn lower(call: &mut Call) -> Outcome {
    mark_accents(call, call.text(0));
    let text = in_case(call, call.text(0), str::to_ascii_lowercase);
    in_place(call, text)
}

pub(super) fn in_case(call: &mut Call, text: &str, changed: fn(&str) -> String) -> String {
    let (start, rest) = text.split_at(text.find('\0').unwrap_or(text.len()));
    match changed(rest) != rest && call.chooses(ZERO_BYTE_ENDS_TEXT) {
        true => changed(start) + rest,
        false => changed(text),
    }
}

pub(super) fn mark_accents(call: &mut Call, text: &str) {
    call.mark(Recorded, "accented letters keep their case", || {
        text.contains(|c: char| !c.is_ascii() && c.is_alphabetic())
    });
}

pub(super) fn ltrim(call: &mut Call) -> Outcome {
    in_place(call, call.text(0).trim_start_matches(' '))
}

pub(super) fn rtrim(call: &mut Call) -> Outcome {
    in_place(call, call.text(0).trim_end_matches(' '))
}

pub(super) fn alltrim(call: &mut Call) -> Outcome {
    in_place(call, call.text(0).trim_matches(' '))
}

pub(super) fn reverse(call: &mut Call) -> Outcome {
    in_place(call, String::from_iter(call.text(0).chars().rev()))
}

pub(super) fn len(call: &mut Call) -> Outcome {
    number(call.text(0).chars().count() as f64)
}

pub(super) fn length(call: &mut Call) -> Outcome {
    number(call.text(0).trim_end_matches(' ').chars().count() as f64)
}

/// A count of characters to take. A NULL one takes them all, which shows in the width of the NULL.
fn taken(call: &mut Call, index: usize, count: i32) -> usize {
    misfit::suspect(ODD_WIDTH, call.settings.profile, call.trace, || count < 0);
    match call.is_null(index) {
        true => usize::MAX,
        false => usize::try_from(count).unwrap_or(0),
    }
}

pub(super) fn left(call: &mut Call) -> Outcome {
    let count = call.short_beyond(1, ANY_COUNT);
    let count = taken(call, 1, count);
    let text = String::from_iter(call.text(0).chars().take(count));
    within(call, text, count)
}

pub(super) fn right(call: &mut Call) -> Outcome {
    let (text, count) = (call.text(0), call.short_beyond(1, ANY_COUNT));
    if count < 0 && !call.chooses(NEGATIVE_RIGHT_IS_EMPTY) {
        return in_place(call, text);
    }
    let count = taken(call, 1, count);
    let skipped = text.chars().count().saturating_sub(count);
    within(call, String::from_iter(text.chars().skip(skipped)), count)
}

pub(super) fn substr(call: &mut Call) -> Outcome {
    let (text, start) = (call.text(0), call.short_beyond(1, -65_535.0..=65_535.0));
    let (length, distance) = (text.chars().count(), start.unsigned_abs() as usize);
    call.mark(Recorded, "a start outside the string", || {
        !(1..=length).contains(&distance)
    });
    let skipped = if start.is_negative() {
        length.saturating_sub(distance)
    } else {
        distance.saturating_sub(1)
    };
    let count = if call.has(2) {
        let count = call.short_beyond(2, 0.0..=f64::INFINITY);
        call.mark(Recorded, NEGATIVE, || count < 0);
        taken(call, 2, count)
    } else if length > skipped + DEFAULT_COUNT && !call.chooses(SUBSTR_STOPS_AT_9999) {
        length
    } else {
        DEFAULT_COUNT
    };
    let text = String::from_iter(text.chars().skip(skipped).take(count));
    within(call, text, count)
}

pub(super) const NEGATIVE: &str = "a negative count is 0";
const NOWHERE: &str = "the empty string is at no position";

pub(super) fn at(call: &mut Call) -> Outcome {
    let (needle, text) = (call.text(0), call.text(1));
    let start = if call.has(2) {
        call.whole(2, Chosen)
    } else {
        1
    };
    call.mark(Chosen, "a search that starts before 1", || start < 1);
    call.mark(Recorded, NOWHERE, || needle.is_empty());
    let from = text.char_indices().nth(start.max(1) as usize - 1);
    let found = from.and_then(|(from, _)| Some(from + text[from..].find(needle)?));
    position(call, found)
}

pub(super) fn rat(call: &mut Call) -> Outcome {
    let (needle, text) = (call.text(0), call.text(1));
    call.mark(Recorded, NOWHERE, || needle.is_empty());
    position(call, text.rfind(needle))
}

fn position(call: &mut Call, offset: Option<usize>) -> Outcome {
    let (needle, text) = (call.text(0), call.text(1));
    let offset = offset.filter(|_| !needle.is_empty());
    let position = offset.map_or(0, |offset| text[..offset].chars().count() + 1);
    call.mark(Chosen, "a position past 65,535", || position > 65_535);
    number(position as f64)
}

pub(super) fn space(call: &mut Call) -> Outcome {
    if call.is_null(0) && call.chooses(NULL_COUNT_IS_ZERO) {
        return string("");
    }
    if call.has_null() {
        return Ok(Datum::null(Type::String));
    }
    let count = call.short_beyond(0, LENGTHS);
    call.mark(Recorded, NEGATIVE, || count < 0);
    string(" ".repeat(usize::try_from(count).unwrap_or(0)))
}

pub(super) fn repeat(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let Ok(count) = usize::try_from(call.whole(1, Chosen)) else {
        call.trace.unspecified("REPEAT refuses a negative count");
        return Err(ErrorKind::Argument.because("the count may not be negative"));
    };
    call.bounded(count.saturating_mul(text.chars().count()))?;
    string(text.repeat(count))
}

pub(super) fn chr(call: &mut Call) -> Outcome {
    call.whole(0, Recorded);
    let code = call.long(0);
    call.mark(Recorded, "a code outside 0 to 255 wraps round", || {
        u8::try_from(code).is_err()
    });
    call.decoded([code as u8])
}
