//! `STR` and `STRZERO`, which write a number in digits.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, string};
use crate::advantage::datum::{DEFAULT_COLUMNS, Width};
use crate::advantage::doubles::{BINARY, fraction, is_near_half, is_past_precision};
use crate::advantage::profile::STR_KEEPS_DECIMALS;
use crate::error::Refusal;

pub(super) fn str(call: &mut Call) -> Outcome {
    string(aligned(call)?)
}

pub(super) fn strzero(call: &mut Call) -> Outcome {
    let text = aligned(call)?;
    call.mark(Recorded, "the sign comes before the zeros", || {
        text.contains(" -")
    });
    let sign = if text.contains('-') { "-" } else { "" };
    string(sign.to_owned() + &text.replace('-', "").replace(' ', "0"))
}

fn aligned(call: &mut Call) -> Result<String, Refusal> {
    let length = call.width(1, Recorded)?;
    if length != 0 {
        let places = call.width(2, Chosen)?;
        return Ok(in_length(call, length, places));
    }
    let (has_length, has_places) = (call.has(1), call.has(2));
    call.mark(Recorded, "a length of 0 is no length", || has_length);
    call.mark(Chosen, "decimals with no length are ignored", || has_places);
    Ok(in_own_width(call))
}

pub(super) fn in_own_width(call: &mut Call) -> String {
    let shortest = call.number(0).to_string();
    let (whole_part, fraction) = shortest.split_once('.').unwrap_or((&shortest, ""));
    let number = call.laid_out(0);
    let zeros = number
        .decimals
        .and_then(|decimals| decimals.checked_sub(fraction.len()));
    let (columns, zeros) = match number.width {
        Width::Declared(width) => return in_length(call, width, number.decimals.unwrap_or(0)),
        Width::WholePart(columns) => (columns, zeros.unwrap_or_else(|| unknown_decimals(call))),
        Width::Unknown => (DEFAULT_COLUMNS, unknown_decimals(call)),
    };
    call.mark(Recorded, "STR keeps a literal's last zeros", || zeros != 0);
    call.mark(Chosen, BINARY, || fraction.len() >= 15);
    let mut blanks = columns.saturating_sub(whole_part.len());
    if columns == DEFAULT_COLUMNS && blanks == 0 {
        // Of the numbers that fill the columns or pass them, only the latter were recorded.
        let fills = whole_part.len() == columns;
        let basis = if fills { Chosen } else { Recorded };
        call.mark(basis, "a long number gets one blank", || true);
        blanks = 1;
    }
    let point = if fraction.is_empty() && zeros != 0 {
        "."
    } else {
        ""
    };
    " ".repeat(blanks) + &shortest + point + &"0".repeat(zeros)
}

fn unknown_decimals(call: &mut Call) -> usize {
    call.trace.unspecified("the width of STR without a length");
    0
}

fn in_length(call: &mut Call, length: usize, places: usize) -> String {
    let room = length.checked_sub(libm::trunc(call.number(0)).to_string().len());
    let fitting = |call: &mut Call, places| Some(fixed(call, places)).filter(|t| t.len() <= length);
    let profile = call.settings.profile;
    let is_small = call.number(0).abs() < 1.0;
    let text = match room {
        // Only the sign lacks room, and it may round away.
        None if is_small => fitting(call, 0),
        None => None,
        Some(_) if places == 0 => fitting(call, 0),
        Some(_) if profile.has(STR_KEEPS_DECIMALS) => {
            let text = fitting(call, places.min(length));
            profile.rests_on(STR_KEEPS_DECIMALS, call.trace, || text.is_none());
            text
        }
        Some(room) => {
            // The point takes a column, and rounding up may take another.
            let most = places.min(room.saturating_sub(1));
            let first = fitting(call, most);
            let is_short = most != places || first.is_none();
            profile.rests_on(STR_KEEPS_DECIMALS, call.trace, || is_short);
            // The help speaks only of more decimals than the whole length.
            call.mark(Chosen, "decimals are dropped to make room", || {
                is_short && places <= length
            });
            first.or_else(|| fitting(call, most.saturating_sub(1)))
        }
    };
    text.map_or_else(|| "*".repeat(length), |text| format!("{text:>length$}"))
}

/// Rounds the double's exact value, so 1.555, which is stored a little low, gives 1.55.
pub(super) fn fixed(call: &mut Call, places: usize) -> String {
    let (number, exponent) = (call.number(0), places as i32);
    call.mark(Recorded, BINARY, || is_near_half(number, exponent));
    call.mark(Chosen, BINARY, || is_past_precision(number, exponent));
    // `format!` rounds an exact half to even; the next double up rounds away from zero.
    let is_half = fraction(libm::scalbn(number.abs(), exponent)) == 0.5;
    let magnitude = if is_half {
        number.abs().next_up()
    } else {
        number.abs()
    };
    let digits = format!("{magnitude:.places$}");
    if number >= 0.0 {
        return digits;
    }
    if digits.contains(|c| matches!(c, '1'..='9')) {
        return format!("-{digits}");
    }
    (call.trace).unspecified("a number that rounds to zero loses its sign");
    digits
}
