//! Functions that give a number from a number, or read one.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, number};
use crate::advantage::arithmetic::finite;
use crate::advantage::datum::Datum;
use crate::advantage::doubles::{BINARY, is_extreme, is_near_half};
use crate::advantage::lex::split_while;

/// No double has more decimal places than this, or more whole digits.
const MOST_PLACES: i32 = 1074;

pub(super) fn abs(call: &mut Call) -> Outcome {
    number(call.number(0).abs())
}

pub(super) fn sign(call: &mut Call) -> Outcome {
    let order = call.number(0).partial_cmp(&0.0);
    number(order.map_or(0, |order| order as i8))
}

pub(super) fn ceiling(call: &mut Call) -> Outcome {
    finite(libm::ceil(call.number(0)), call.trace).map(Datum::number)
}

pub(super) fn floor(call: &mut Call) -> Outcome {
    finite(libm::floor(call.number(0)), call.trace).map(Datum::number)
}

/// Rounds the number as it is written, so 1.255 gives 1.26 although it is stored a little low.
pub(super) fn round(call: &mut Call) -> Outcome {
    let places = call.whole(1, Chosen).clamp(-MOST_PLACES, MOST_PLACES);
    let (number, trace) = (call.number(0), &mut *call.trace);
    trace.unspecified_if(BINARY, || {
        let is_computed = number.to_string().len() > 15;
        is_computed && is_near_half(number, places)
    });
    trace.unspecified_if("more places than a double has digits", || {
        places.unsigned_abs() > f64::DIGITS
    });
    let scaled = shifted(number, places);
    if scaled.is_infinite() {
        return Ok(Datum::number(number));
    }
    finite(shifted(libm::round(scaled), -places), trace).map(Datum::number)
}

/// Moves the decimal point in the text, where multiplying would round.
fn shifted(number: f64, places: i32) -> f64 {
    format!("{number}e{places}").parse().unwrap_or(number)
}

pub(super) fn val(call: &mut Call) -> Outcome {
    let text = call.text(0).trim_start_matches(' ');
    let digits = |c: char| c.is_ascii_digit();
    let (_, rest) = split_while(text.strip_prefix(['+', '-']).unwrap_or(text), digits);
    let rest = rest
        .strip_prefix('.')
        .map_or(rest, |fraction| split_while(fraction, digits).1);
    let Ok(number) = text[..text.len() - rest.len()].parse() else {
        let is_word = text.chars().next().is_none_or(char::is_alphabetic);
        let basis = if is_word { Recorded } else { Chosen };
        call.mark(basis, "text with no number is 0", || true);
        return Ok(Datum::number(0.0));
    };
    call.mark(Chosen, "VAL reads a plus sign", || text.starts_with('+'));
    call.mark(Chosen, BINARY, || is_extreme(number));
    finite(number, call.trace).map(Datum::number)
}
