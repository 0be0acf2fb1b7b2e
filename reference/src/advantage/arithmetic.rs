//! Numeric Operators.

use super::doubles::{self, BINARY};
use super::number::decimal::Decimal;
use super::number::{Held, Layout, MOST_DECIMALS, Number, Stated};
use super::operator::Arithmetic::{self, Add, Divide, Modulus, Multiply, Power, Subtract};
use super::profile::{LARGE_POWER_IS_ZERO, Profile, STR_HEEDS_FIRST_CALL};
use super::settings::Settings;
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

/// What a whole expression is for, which the engine tells by the type of its result.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// It gives text or bytes. Each result becomes a double at once.
    Key,
    /// It gives anything else. An exact result stays exact.
    Filter,
}

pub(super) fn apply(
    operator: Arithmetic,
    [left, right]: [Number; 2],
    purpose: Purpose,
    settings: &Settings,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    let profile = settings.profile;
    if matches!(operator, Divide | Modulus) && right.value == 0.0 {
        trace.cite("advantage/numeric/zero-divisor");
        return Err(ErrorKind::Arithmetic.because("division by zero"));
    }
    let mut result = match exactly(operator, left, right) {
        Some(exact) if purpose == Purpose::Key => exact.as_double(),
        Some(exact) => exact,
        None => in_doubles(operator, left, right, settings, trace)?,
    };
    let [a, b] = [left.value, right.value];
    trace.because(|| match exactly(operator, left, right) {
        Some(_) => "both are numbers, and exact: decimal arithmetic",
        None => "both are numbers",
    });
    profile.unstated("a remainder takes the dividend's sign", trace, || {
        operator == Modulus && result.value != 0.0 && a.min(b) < 0.0
    });
    // No page says when arithmetic is decimal, so by the help any number may be a double.
    let by_the_help = profile.leaves_open(true);
    let is_open = by_the_help || (result.is_blurred && result.decimal().is_none());
    trace.unspecified_if(BINARY, || {
        is_open && doubles::shows_rounding(operator, a, b, result.value)
    });
    result.is_blurred |= by_the_help && ![a, b, result.value].into_iter().all(doubles::is_exact);
    // `AdsSetDecimals` gives decimals to a quotient, a remainder and a power, even to a whole one.
    let is_whole = |number: Number| number.stated >= Stated::Decimals && number.decimals == 0;
    if matches!(operator, Add | Subtract | Multiply) && is_whole(left) && is_whole(right) {
        result.stated = Stated::All;
    }
    Ok(laid_out_as(left, result, profile))
}

/// The stand-in of a result that is NULL. It keeps the decimals of the left operand.
pub(super) fn stand_in(left: Number, profile: Profile) -> Number {
    laid_out_as(left, Number::double(0.0, left.decimals), profile)
}

fn laid_out_as(left: Number, mut result: Number, profile: Profile) -> Number {
    if matches!(left.layout, Layout::Call(_) | Layout::Val) && profile.has(STR_HEEDS_FIRST_CALL) {
        result.layout = left.layout;
    }
    result
}

/// The result, if both numbers are exact and it has an exact form that the engine holds.
fn exactly(operator: Arithmetic, left: Number, right: Number) -> Option<Number> {
    let (a, b) = (left.decimal()?, right.decimal()?);
    let are_integers = matches!(
        [left.held, right.held],
        [Held::Integer(_), Held::Integer(_)]
    );
    let exact = match operator {
        Add => a.plus(b),
        Subtract => a.plus(b.negated()),
        Multiply => a.times(b),
        Divide => a.over(b),
        Modulus if are_integers => a.remainder(b),
        Modulus | Power => None,
    }?;
    let is_integer = |exact: Decimal| exact.places == 0 && i32::try_from(exact.digits).is_ok();
    let mut result = match are_integers && is_integer(exact) {
        true => Number::exact(exact, Held::Integer),
        false => Number::exact(exact, Held::Decimal),
    };
    // The engine drops leading zeros from a sum or a product of whole decimals, even the only one.
    if exact.digits == 0 && a.places + b.places == 0 && !are_integers && operator != Divide {
        result.width = Some(0);
    }
    Some(result)
}

fn in_doubles(
    operator: Arithmetic,
    left: Number,
    right: Number,
    settings: &Settings,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    let (profile, set) = (settings.profile, settings.decimals.into());
    let (a, b) = (left.value, right.value);
    let (value, decimals) = match operator {
        Add => (a + b, left.decimals.max(right.decimals).min(MOST_DECIMALS)),
        Subtract => (a - b, left.decimals.max(right.decimals).min(MOST_DECIMALS)),
        Multiply => (a * b, MOST_DECIMALS.min(left.decimals + right.decimals)),
        Divide => (a / b, set),
        Modulus => (libm::fmod(a, b), set),
        Power => (power(a, b, profile, trace), set),
    };
    let is_unsure = operator == Power && value != 0.0 && !doubles::is_sure_power(a, b, value);
    Ok(Number {
        is_blurred: left.is_blurred || right.is_blurred || is_unsure,
        ..Number::double(finite(value, trace)?, decimals)
    })
}

/// The engine goes on with infinity, which no case can expect.
pub(super) fn finite(number: f64, trace: &mut Trace) -> Result<f64, Refusal> {
    if !number.is_finite() {
        trace.unspecified("a result that is too large");
        return Err(ErrorKind::Arithmetic.because("the result is too large"));
    }
    Ok(number + 0.0)
}

fn power(base: f64, exponent: f64, profile: Profile, trace: &mut Trace) -> f64 {
    let has_no_value = match base {
        0.0 => exponent <= 0.0,
        _ => base < 0.0 && !doubles::is_whole(exponent),
    };
    profile.unstated("a power with no real value is 0", trace, || has_no_value);
    let is_past =
        |most_base, most_exponent| base.abs() > most_base && exponent.abs() > most_exponent;
    let is_large = is_past(1.0, 500.0) || is_past(10_000.0, 5.0);
    match has_no_value || (is_large && profile.chooses(LARGE_POWER_IS_ZERO, trace)) {
        true => 0.0,
        false => libm::pow(base, exponent),
    }
}
