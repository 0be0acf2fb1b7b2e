//! FORMAT and TRUNC, which lay a number out.

use dashu_int::Sign;
use dashu_int::ops::UnsignedAbs;

use super::call::{Call, Outcome, shown};
use super::strings::{leftmost, rightmost};
use crate::error::{ErrorKind, Refusal};
use crate::rexx::number::Number;
use crate::rexx::profile::{
    EXPP_HAS_LIMIT, EXPT_ZERO_IS_EXPONENTIAL, PLAIN_IS_NOT_BLANKED, SMALL_TAKES_EXPONENT,
    WRITTEN_ZEROS_STAY, ZERO_HAS_NO_SIGN,
};
use crate::working::Trace;

pub(super) fn trunc(call: &mut Call) -> Outcome {
    let number = call.number(0).0;
    let (whole, fraction) = parts(number, call.length(1))?;
    mark_lost_sign(call, number, &whole);
    Ok([whole, fraction].concat())
}

/// `FORMAT(number, before, after, expp, expt)`
pub(super) fn format(call: &mut Call) -> Outcome {
    let ((number, written), after, expp) = (call.number(0), call.count(2), call.count(3));
    if call.arguments.len() == 1 {
        return shown(written);
    }
    if expp.is_some_and(|expp| expp >= 10) && call.chooses(EXPP_HAS_LIMIT) {
        return Err(ErrorKind::Argument.because("an exponent has fewer than 10 places"));
    }
    let (form, is_exponential) = (call.settings.form, is_exponential(call, number));
    let exponent_of = |number: &Number| {
        if is_exponential {
            number.exponent_in(form)
        } else {
            0
        }
    };
    let rounded = match after {
        Some(after) => rounded_at(number, exponent_of(number) - after as i64),
        None => as_written(call, number, is_exponential),
    };
    if is_exponential {
        (call.trace).unspecified_if("a carry may give an exponent of ten digits", || {
            rounded.written(call.settings, &mut Trace::off()).is_err()
        });
    } else if expp != Some(0) {
        let has_carried = rounded.first_place() >= trigger(call);
        (call.trace).unspecified_if("the form is chosen before rounding", || has_carried);
        call.rests_on(PLAIN_IS_NOT_BLANKED, || {
            expp.is_some() && rounded.exponent_in(form) == 0
        });
    }
    // Rounding can carry, as from 9.99E+20 to 1.0E+21.
    let exponent = exponent_of(&rounded);
    let mantissa = Number {
        coefficient: rounded.coefficient,
        exponent: rounded.exponent - exponent,
    };
    let needed = usize::try_from(-mantissa.exponent).unwrap_or(0);
    let (mut result, fraction) = parts(&mantissa, after.unwrap_or(needed))?;
    mark_lost_sign(call, number, &result);
    if let Some(before) = call.count(1) {
        result = widened(&result, before, b' ', "the integer part")?;
    }
    result.extend(fraction);
    if is_exponential {
        result.extend(exponent_part(exponent, expp)?);
    }
    Ok(result)
}

/// Adding 0 writes 12E2 as 1200, and ANSI's FORMAT starts from that text.
fn as_written(call: &mut Call, number: &Number, is_exponential: bool) -> Number {
    if !number.exponent.is_positive() || number.is_exponential(call.settings, call.trace) {
        return number.clone();
    }
    call.rests_on(WRITTEN_ZEROS_STAY, || is_exponential);
    Number::whole(number.aligned(0))
}

/// The most places before the point in plain form.
fn trigger(call: &Call) -> i64 {
    call.count(4).unwrap_or(call.settings.digits as usize) as i64
}

/// The form goes by the places that the number needs, not by those that it is given.
fn is_exponential(call: &mut Call, number: &Number) -> bool {
    let (trigger, first_place) = (trigger(call), number.first_place());
    if call.count(3) == Some(0) {
        return false;
    }
    let is_too_small = number.is_too_small(trigger, call.settings.profile, call.trace)
        || (trigger == 0 && call.chooses(EXPT_ZERO_IS_EXPONENTIAL));
    // The draft's code, against its own comments, never gives these a negative exponent.
    let is_in_doubt = is_too_small && first_place.is_negative() && call.arguments.len() > 3;
    call.rests_on(SMALL_TAKES_EXPONENT, || is_in_doubt);
    first_place >= trigger || is_too_small
}

/// Rounds half up, so that the last digit is in `place` or above it.
fn rounded_at(number: &Number, place: i64) -> Number {
    if number.exponent >= place {
        return number.clone();
    }
    Number {
        coefficient: (number.aligned(place - 1) + number.coefficient.signum() * 5) / 10,
        exponent: place,
    }
}

/// The sign and integer part, then the point and `places` decimals, cut or extended with zeros.
fn parts(number: &Number, places: usize) -> Result<(Vec<u8>, Vec<u8>), Refusal> {
    let last_place = number.exponent.max(-(places as i64));
    let (kept, zeros) = (number.aligned(last_place), last_place + places as i64);
    let digits = (&kept).unsigned_abs().to_string();
    let digits = leftmost(digits.as_bytes(), digits.len() + zeros as usize, b'0')?;
    let mut whole = rightmost(&digits, digits.len().max(places + 1), b'0')?;
    let mut fraction = whole.split_off(whole.len() - places);
    if kept.sign() == Sign::Negative {
        whole.insert(0, b'-');
    }
    if places != 0 {
        fraction.insert(0, b'.');
    }
    Ok((whole, fraction))
}

fn mark_lost_sign(call: &mut Call, number: &Number, whole: &[u8]) {
    call.rests_on(ZERO_HAS_NO_SIGN, || {
        number.sign().is_lt() && !whole.starts_with(b"-")
    });
}

fn exponent_part(exponent: i64, places: Option<usize>) -> Outcome {
    if exponent == 0 {
        return leftmost(b"", places.map_or(0, |places| places + 2), b' ');
    }
    let digits = exponent.unsigned_abs().to_string();
    let places = places.unwrap_or(digits.len());
    let sign = if exponent.is_negative() { b"E-" } else { b"E+" };
    Ok([
        &sign[..],
        &widened(digits.as_bytes(), places, b'0', "the exponent")?,
    ]
    .concat())
}

fn widened(text: &[u8], places: usize, pad: u8, part: &str) -> Outcome {
    if text.len() > places {
        let message = format!("{part} needs {} places, and has {places}", text.len());
        return Err(ErrorKind::Argument.because(message));
    }
    rightmost(text, places, pad)
}
