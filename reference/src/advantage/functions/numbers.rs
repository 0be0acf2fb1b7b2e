//! Functions that give a number from a number, or read one.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, number};
use crate::advantage::arithmetic::finite;
use crate::advantage::datum::Datum;
use crate::advantage::doubles::{BINARY, is_extreme, is_near_half};
use crate::advantage::lex::{is_blank, split_while};
use crate::advantage::number::decimal::{Decimal, LONGEST_NUMBER};
use crate::advantage::number::{Held, Layout, Number, Stated, is_too_long};
use crate::advantage::profile::{
    ROUND_OVERFLOWS, ROUND_OVERSHOOTS, VAL_READS_127, VAL_SEEKS_THE_POINT,
};
use crate::error::Refusal;

/// Ten to a higher power than this is not exact in a double.
const MOST_PLACES: i32 = 21;
/// `VAL` reads text of up to this many characters in a way of its own.
const SHORT_NUMERAL: usize = 9;
const LONGEST_NUMERAL: usize = 127;

pub(super) fn abs(call: &mut Call) -> Outcome {
    let mut result = call.laid_out(0).as_double().computed();
    result.value = result.value.abs();
    Ok(Datum::Number(result))
}

pub(super) fn sign(call: &mut Call) -> Outcome {
    number(call.number(0).total_cmp(&0.0) as i8)
}

pub(super) fn ceiling(call: &mut Call) -> Outcome {
    number(libm::ceil(call.number(0)))
}

pub(super) fn floor(call: &mut Call) -> Outcome {
    number(libm::floor(call.number(0)))
}

/// An exact number keeps its decimals, and a double gets those that were asked for.
pub(super) fn round(call: &mut Call) -> Outcome {
    let own = call.laid_out(0);
    if call.has_null() {
        return Ok(Datum::Number(own.computed()).into_null());
    }
    let places = i32::from(call.short(1));
    call.mark(Recorded, "more places than a double has digits", || {
        places.unsigned_abs() > f64::DIGITS
    });
    let basis = match own.is_blurred && own.decimal().is_none() {
        true => Chosen,
        false => Recorded,
    };
    call.mark(basis, BINARY, || {
        let is_computed = own.is_blurred || own.value.to_string().len() > 15;
        is_computed && is_near_half(own.value, places)
    });
    call.mark(Chosen, "ROUND of a number of 32 characters", || {
        own.decimal().is_some_and(|it| it.width() == LONGEST_NUMBER)
    });
    let result = match own.held {
        Held::Integer(exact) | Held::Money(exact) => {
            own.with_digits(round_integer(call, exact, places))
        }
        Held::Decimal(exact) | Held::Packed(exact, _) => own.with_digits(exact.rounded(places)),
        Held::Double => Number {
            is_blurred: own.is_blurred && is_extreme(own.value),
            ..Number::double(round_double(call, places)?, places.max(0) as usize)
        },
    };
    Ok(Datum::Number(result))
}

fn round_integer(call: &mut Call, exact: Decimal, places: i32) -> Decimal {
    let mut rounded = exact.rounded(places);
    if exact.is_negative
        && let Ok(dropped @ 1..) = u32::try_from(i64::from(exact.places) - i64::from(places))
        && let Some(step) = 10_u128.checked_pow(dropped)
        && exact.digits >= step
        && rounded.digits <= exact.digits
        && call.settings.profile.chooses(ROUND_OVERSHOOTS, call.trace)
    {
        rounded.digits += step;
    }
    rounded
}

/// The engine scales by one place more than is asked, so 1.255 gives 1.26 but 1.005 gives 1.
fn round_double(call: &mut Call, places: i32) -> Result<f64, Refusal> {
    let value = call.number(0);
    call.mark(Chosen, "ROUND of a double to over 21 places", || {
        places.abs() > MOST_PLACES
    });
    let places = places.clamp(-MOST_PLACES, MOST_PLACES);
    let scale = |places: i32| libm::pow(10.0, places.into());
    let count = match places < 0 {
        true => libm::floor(value.abs() / scale(-places) + 0.5),
        false => libm::floor((value.abs() * scale(places + 1) + 5.0) / 10.0),
    };
    let mut count = libm::copysign(count, value);
    if places < 0
        && i32::try_from(count as i64).is_err()
        && call.settings.profile.chooses(ROUND_OVERFLOWS, call.trace)
    {
        count = i32::MIN.into();
    }
    let rounded = match places < 0 {
        true => count * scale(-places),
        false => count / scale(places),
    };
    call.mark(Recorded, BINARY, || {
        let as_written = Decimal::parse(&value.to_string());
        as_written.is_none_or(|it| it.rounded(places).to_double() != rounded)
    });
    finite(rounded, call.trace)
}

/// Every character after the first point counts as a decimal, whatever it is.
pub(super) fn val(call: &mut Call) -> Outcome {
    let mut given = call.text(0);
    if let Some((end, _)) = given.char_indices().nth(LONGEST_NUMERAL)
        && given[..end].ends_with(|c: char| is_blank(c) || c.is_ascii_digit())
        && call.settings.profile.chooses(VAL_READS_127, call.trace)
    {
        given = &given[..end];
    }
    let (blanks, text) = split_while(given, is_blank);
    let digits = |text| split_while(text, |c| c.is_ascii_digit());
    let (whole, rest) = digits(text.strip_prefix(['+', '-']).unwrap_or(text));
    let after_point = rest.split_once('.').map_or("", |(_, after)| after);
    let (fraction, _) = digits(after_point);
    let written = if rest.starts_with('.') {
        format!("0{whole}.{fraction}")
    } else if !fraction.is_empty()
        && text.chars().count() <= SHORT_NUMERAL
        && call
            .settings
            .profile
            .chooses(VAL_SEEKS_THE_POINT, call.trace)
    {
        format!("0{whole}e-{}", fraction.len())
    } else {
        format!("0{whole}")
    };
    let magnitude = finite(written.parse().unwrap_or(0.0), call.trace)?;
    call.mark(Recorded, "text with no number is 0", || {
        whole.is_empty() && (fraction.is_empty() || !rest.starts_with('.'))
    });
    call.mark(Recorded, "VAL skips tabs and line ends", || {
        blanks.contains(|c| c != ' ')
    });
    call.mark(Recorded, "VAL reads a plus sign", || text.starts_with('+'));
    call.mark(Recorded, BINARY, || is_extreme(magnitude));
    let value = if text.starts_with('-') {
        -magnitude
    } else {
        magnitude
    };
    Ok(Datum::Number(Number {
        width: Some(given.chars().count()),
        layout: Layout::Val,
        stated: Stated::All,
        is_blurred: is_too_long(&written, magnitude),
        ..Number::double(value, after_point.chars().count())
    }))
}
