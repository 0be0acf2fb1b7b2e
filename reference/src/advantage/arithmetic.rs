//! Numeric Operators.

use super::datum::{DEFAULT_COLUMNS, Number};
use super::doubles::{self, BINARY};
use super::operator::Arithmetic;
use super::profile::Profile;
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

pub(super) fn apply(
    operator: Arithmetic,
    left: Number,
    right: Number,
    profile: Profile,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    use Arithmetic::{Add, Multiply, Subtract};
    let value = calculate(operator, left.value, right.value, profile, trace)?;
    // `AdsSetDecimals` gives decimals to a quotient, a remainder and a power, even to a whole one.
    Ok(match (operator, left.decimals, right.decimals) {
        (Add | Subtract | Multiply, Some(0), Some(0)) => {
            Number::in_columns(value, DEFAULT_COLUMNS, 0)
        }
        _ => Number::bare(value),
    })
}

fn calculate(
    operator: Arithmetic,
    left: f64,
    right: f64,
    profile: Profile,
    trace: &mut Trace,
) -> Result<f64, Refusal> {
    trace.because(|| "both are numbers");
    let result = match operator {
        Arithmetic::Add => left + right,
        Arithmetic::Subtract => left - right,
        Arithmetic::Multiply => left * right,
        Arithmetic::Divide => left / divisor(right, trace)?,
        Arithmetic::Modulus => modulus(left, divisor(right, trace)?, profile, trace),
        Arithmetic::Power => power(left, right, trace),
    };
    trace.unspecified_if(BINARY, || {
        doubles::shows_rounding(operator, left, right, result)
    });
    finite(result, trace)
}

pub(super) fn finite(number: f64, trace: &mut Trace) -> Result<f64, Refusal> {
    if !number.is_finite() {
        trace.unspecified("a result that is too large, or not real");
        return Err(ErrorKind::Arithmetic.because("the result is too large, or not a real number"));
    }
    Ok(if number == 0.0 { 0.0 } else { number })
}

fn divisor(number: f64, trace: &mut Trace) -> Result<f64, Refusal> {
    if number == 0.0 {
        trace.cite("advantage/numeric/zero-divisor");
        return Err(ErrorKind::Arithmetic.because("division by zero"));
    }
    Ok(number)
}

fn modulus(dividend: f64, divisor: f64, profile: Profile, trace: &mut Trace) -> f64 {
    let remainder = libm::fmod(dividend, divisor);
    trace.unspecified_if("a remainder takes the dividend's sign", || {
        remainder != 0.0 && dividend.min(divisor) < 0.0 && profile.leaves_open(divisor > 0.0)
    });
    remainder
}

fn power(base: f64, exponent: f64, trace: &mut Trace) -> f64 {
    trace.unspecified_if("zero to the power of zero", || {
        (base, exponent) == (0.0, 0.0)
    });
    libm::pow(base, exponent)
}
