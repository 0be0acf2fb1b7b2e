//! Functions on strings.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Basis, Call, Outcome, number, string};
use super::{dates, digits};
use crate::advantage::datum::Datum;
use crate::error::ErrorKind;

pub(super) fn upper(call: &mut Call) -> Outcome {
    let text = call.text(0);
    mark_accents(call, Recorded, text);
    string(text.to_ascii_uppercase())
}

pub(super) fn lower(call: &mut Call) -> Outcome {
    let text = call.text(0);
    mark_accents(call, Recorded, text);
    string(text.to_ascii_lowercase())
}

pub(super) fn mark_accents(call: &mut Call, basis: Basis, text: &str) {
    call.mark(basis, "accented letters keep their case", || {
        text.contains(|c: char| !c.is_ascii() && c.is_alphabetic())
    });
}

pub(super) fn ltrim(call: &mut Call) -> Outcome {
    string(call.text(0).trim_start_matches(' '))
}

pub(super) fn rtrim(call: &mut Call) -> Outcome {
    string(call.text(0).trim_end_matches(' '))
}

pub(super) fn alltrim(call: &mut Call) -> Outcome {
    string(call.text(0).trim_matches(' '))
}

pub(super) fn len(call: &mut Call) -> Outcome {
    number(call.text(0).chars().count() as f64)
}

pub(super) fn length(call: &mut Call) -> Outcome {
    number(call.text(0).trim_end_matches(' ').chars().count() as f64)
}

pub(super) fn left(call: &mut Call) -> Outcome {
    let count = usize::try_from(call.whole(1, Chosen)).unwrap_or(0);
    string(String::from_iter(call.text(0).chars().take(count)))
}

/// A negative count gives all of the text.
pub(super) fn right(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let count = usize::try_from(call.whole(1, Chosen)).unwrap_or(usize::MAX);
    let skipped = text.chars().count().saturating_sub(count);
    string(String::from_iter(text.chars().skip(skipped)))
}

pub(super) fn substr(call: &mut Call) -> Outcome {
    let (text, start) = (call.text(0), call.whole(1, Recorded));
    let (length, distance) = (text.chars().count(), start.unsigned_abs() as usize);
    // Far past the end, the real engine gave the last character.
    let is_far = usize::try_from(start).is_ok_and(|start| start > length + 1);
    let basis = if is_far { Chosen } else { Recorded };
    call.mark(basis, "a start outside the string", || {
        !(1..=length).contains(&distance)
    });
    let skipped = if start.is_negative() {
        length.saturating_sub(distance)
    } else {
        distance.saturating_sub(1)
    };
    let count = call.has(2).then(|| call.count(2, Recorded));
    let rest = text.chars().skip(skipped);
    string(String::from_iter(rest.take(count.unwrap_or(length))))
}

pub(super) fn at(call: &mut Call) -> Outcome {
    let (needle, text) = (call.text(0), call.text(1));
    let start = call.has(2).then(|| call.count(2, Chosen));
    call.mark(Chosen, "a search that starts at 0", || start == Some(0));
    call.mark(Recorded, NOWHERE, || needle.is_empty());
    let from = text
        .char_indices()
        .nth(start.unwrap_or(0).saturating_sub(1));
    let found = from.and_then(|(from, _)| Some(from + text[from..].find(needle)?));
    position(needle, text, found)
}

pub(super) fn rat(call: &mut Call) -> Outcome {
    let (needle, text) = (call.text(0), call.text(1));
    call.mark(Chosen, NOWHERE, || needle.is_empty());
    position(needle, text, text.rfind(needle))
}

const NOWHERE: &str = "the empty string is at no position";

fn position(needle: &str, text: &str, offset: Option<usize>) -> Outcome {
    let offset = offset.filter(|_| !needle.is_empty());
    number(offset.map_or(0, |offset| text[..offset].chars().count() + 1) as f64)
}

pub(super) fn space(call: &mut Call) -> Outcome {
    string(" ".repeat(call.width(0, Recorded)?))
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

pub(super) fn reverse(call: &mut Call) -> Outcome {
    string(String::from_iter(call.text(0).chars().rev()))
}

pub(super) fn chr(call: &mut Call) -> Outcome {
    let code = call.whole(0, Recorded);
    let basis = i16::try_from(code).map_or(Chosen, |_| Recorded);
    call.mark(basis, "a code outside 0 to 255 wraps round", || {
        u8::try_from(code).is_err()
    });
    call.decoded([code as u8])
}

pub(super) fn padl(call: &mut Call) -> Outcome {
    padded(call, |call, missing, cuts| {
        call.mark(Recorded, "PADL cuts the end off", || cuts);
        missing
    })
}

pub(super) fn padr(call: &mut Call) -> Outcome {
    padded(call, |_, _, _| 0)
}

pub(super) fn pad(call: &mut Call) -> Outcome {
    padded(call, |call, missing, cuts| {
        call.mark(Recorded, "PAD is PADR", || missing != 0 || cuts);
        0
    })
}

pub(super) fn padc(call: &mut Call) -> Outcome {
    padded(call, |call, missing, cuts| {
        call.mark(Chosen, "PADC cuts the end off", || cuts);
        call.mark(Recorded, "an odd fill goes on the right", || {
            missing % 2 == 1
        });
        missing / 2
    })
}

/// `on_the_left` is told how many characters are missing, and whether only a part of the text
/// is kept. It says how many go before the text.
fn padded(call: &mut Call, on_the_left: fn(&mut Call, usize, bool) -> usize) -> Outcome {
    let length = call.width(1, Chosen)?;
    let text = match &call.arguments[0] {
        Datum::String(text) => text.content.clone(),
        Datum::Date(date) => dates::as_text(*date),
        _ => digits::unpadded(call),
    };
    let fill = if call.has(2) { call.text(2) } else { " " };
    call.mark(Chosen, "a fill that is not one character", || {
        fill.chars().count() != 1
    });
    let fill = std::iter::repeat(fill.chars().next().unwrap_or(' '));
    let own = text.chars().count();
    let before = on_the_left(call, length.saturating_sub(own), (1..own).contains(&length));
    let padded = fill.clone().take(before).chain(text.chars()).chain(fill);
    string(String::from_iter(padded.take(length)))
}
