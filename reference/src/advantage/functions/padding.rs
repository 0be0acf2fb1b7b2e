//! `PADL` and its kin, which fill a string, a number or a date up to a length, or cut it.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, LENGTHS, Outcome, string};
use super::text::NEGATIVE;
use super::{dates, digits};
use crate::advantage::date::Date;
use crate::advantage::datum::{Datum, Text};
use crate::advantage::number::{Held, Layout};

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
        call.mark(Recorded, "PADC cuts the end off", || cuts);
        call.mark(Recorded, "an odd fill goes on the right", || {
            missing % 2 == 1
        });
        missing / 2
    })
}

/// `on_the_left` is told how many characters are missing, and whether only a part of the text
/// is kept. It says how many go before the text.
fn padded(call: &mut Call, on_the_left: fn(&mut Call, usize, bool) -> usize) -> Outcome {
    let length = if call.is_null(1) {
        0
    } else {
        call.short_beyond(1, LENGTHS)
    };
    call.mark(Recorded, NEGATIVE, || length < 0);
    let Ok(length @ 1..) = usize::try_from(length) else {
        return Ok(Datum::String(Text::in_width("", own_width(call))));
    };
    let text = match &call.arguments[0] {
        Datum::Date(date) => {
            call.mark(Recorded, "the empty date keeps its separators", || {
                *date == Date::EMPTY
            });
            dates::as_text(call)
        }
        Datum::Number(number) => {
            let mut text = digits::unpadded(call);
            // A negative DAYOFWEEK is longer than the one column that it is given.
            if number.layout == Layout::Expression {
                text.truncate(number.width.unwrap_or(usize::MAX));
            }
            text
        }
        _ => call.text(0).to_owned(),
    };
    let fill = if call.has(2) { call.text(2) } else { " " };
    call.mark(Recorded, "a fill that is not one character", || {
        fill.chars().count() != 1
    });
    // The engine that was run takes this fill for Unicode, and lacks the files for that.
    call.mark(Chosen, "a zero byte as the fill", || fill.starts_with('\0'));
    let fill = std::iter::repeat(fill.chars().next().unwrap_or(' '));
    let own = text.chars().count();
    let before = on_the_left(call, length.saturating_sub(own), (1..own).contains(&length));
    let padded = fill.clone().take(before).chain(text.chars()).chain(fill);
    string(String::from_iter(padded.take(length)))
}

/// With no length, the result keeps the room that the engine gave the first argument.
fn own_width(call: &Call) -> usize {
    match &call.arguments[0] {
        Datum::String(text) => text.width,
        Datum::Number(number) => match number.held {
            Held::Integer(_) => size_of::<i32>(),
            Held::Packed(exact, _) => exact.to_string().len(),
            _ => size_of::<f64>(),
        },
        _ => size_of::<f64>(),
    }
}
