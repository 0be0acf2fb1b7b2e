//! Spots results that rest on the last bits of a double.
//!
//! No page says when numbers are doubles, and the engine's powers are not always the nearest
//! double. Nothing here changes a value: it only decides which steps are marked as unspecified,
//! and it errs towards marking.

use super::operator::Arithmetic;

pub(super) const BINARY: &str = "the last bits of a double";

/// Whether two numbers differ by no more than earlier rounding could explain.
pub(super) fn are_close(left: f64, right: f64) -> bool {
    let both_exact = is_exact(left) && is_exact(right);
    left != right && !both_exact && (left - right).abs() <= 1e-9 * left.abs().max(right.abs())
}

pub(super) fn shows_rounding(operator: Arithmetic, left: f64, right: f64, result: f64) -> bool {
    if is_extreme(result) {
        return whole_result(operator, left, right)
            .is_none_or(|true_result| Some(true_result) != as_integer(result));
    }
    if is_exact(left) && is_exact(right) {
        // A power may underflow to zero.
        return operator == Arithmetic::Power && result == 0.0 && left != 0.0;
    }
    match operator {
        Arithmetic::Modulus => true,
        Arithmetic::Add | Arithmetic::Subtract if result.abs() < 1e-2 * left.abs() => true,
        Arithmetic::Power if right.abs() > 64.0 => true,
        // A whole expected value must be met exactly, which `0.1 * 30` does only by luck.
        _ => result != 0.0 && (is_whole(result) || are_close(result, libm::round(result))),
    }
}

/// The true result of an operation on whole numbers, if that is whole too.
fn whole_result(operator: Arithmetic, left: f64, right: f64) -> Option<i128> {
    let (left, right) = (as_integer(left)?, as_integer(right)?);
    match operator {
        Arithmetic::Add => Some(left + right),
        Arithmetic::Subtract => Some(left - right),
        Arithmetic::Multiply => left.checked_mul(right),
        Arithmetic::Divide => (left.checked_rem(right)? == 0).then(|| left / right),
        Arithmetic::Modulus => left.checked_rem(right),
        Arithmetic::Power => left.checked_pow(right.try_into().ok()?),
    }
}

/// Whether a power is so near `nearest` that the engine gives that double too.
///
/// Its answer was seen to be the other neighbour only from 0.35 of the gap between the two.
pub(super) fn is_sure_power(base: f64, exponent: f64, nearest: f64) -> bool {
    if !is_whole(exponent) || exponent.abs() > 500.0 {
        return exponent == 0.5 && libm::fma(nearest, nearest, -base) == 0.0;
    }
    // The product is kept as two doubles, the second holding what the first cannot.
    let (high, low) = (0..exponent.abs() as u32).fold((1.0, 0.0), |(high, low), _| {
        let product: f64 = high * base;
        (product, libm::fma(high, base, -product) + low * base)
    });
    let error = match exponent < 0.0 {
        true => (libm::fma(nearest, high, -1.0) + nearest * low) * nearest,
        false => (high - nearest) + low,
    };
    error.abs() < 0.3 * (nearest.abs() - nearest.abs().next_down())
}

/// A whole number that fits the help's widest numeric field, which has 32 digits.
pub(super) fn as_integer(number: f64) -> Option<i128> {
    (is_whole(number) && number.abs() < 1e32).then_some(number as i128)
}

pub(super) fn is_whole(number: f64) -> bool {
    libm::trunc(number) == number
}

/// What follows the point, with the number's sign.
pub(super) fn fraction(number: f64) -> f64 {
    number - libm::trunc(number)
}

/// Whether `number`, rounded to `places`, is so near a half that its last bits decide.
pub(super) fn is_near_half(number: f64, places: i32) -> bool {
    let scaled = number.abs() * libm::exp10(places.into());
    !is_exact(number) && (fraction(scaled) - 0.5).abs() <= 1e-9 * scaled.max(1.0)
}

/// Whether showing `places` decimals of `number` goes past what a double holds.
pub(super) fn is_past_precision(number: f64, places: i32) -> bool {
    number.abs() * libm::exp10(places.into()) >= 1e15
}

pub(super) fn is_extreme(number: f64) -> bool {
    number != 0.0 && !(1e-15..1e15).contains(&number.abs())
}

/// Whether a number is the same in binary as in a few decimal places.
pub(super) fn is_exact(number: f64) -> bool {
    is_whole(number * 1024.0)
}
