//! Arithmetic operators, by IBM's rules. `digits` is always NUMERIC DIGITS.

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::describe::literal;
use super::number::{NINE_DIGITS, Number, out_of_range, power_of_ten};
use super::operator::Arithmetic;
use super::profile::{POWER_HAS_NINE_DIGITS, TEXT_POWER_IS_NOT_WHOLE};
use super::settings::Settings;
use crate::error::{ErrorKind, Refusal};
use crate::limits::Work;
use crate::working::Trace;

pub(super) fn apply(
    left: &str,
    operator: Arithmetic,
    right: &str,
    settings: &Settings,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<String, Refusal> {
    let digits = i64::from(settings.digits);
    let no_number = |text, kind: ErrorKind, rule, trace: &mut Trace| {
        trace.cite(rule);
        Err(kind.because(format!("{} is not a number", literal(text))))
    };
    let Some(left) = Number::read(left, digits, trace) else {
        return no_number(left, ErrorKind::Type, "rexx/arithmetic/non-numeric", trace);
    };
    let Some(right) = Number::read(right, digits, trace) else {
        if operator == Arithmetic::Power && settings.profile.chooses(TEXT_POWER_IS_NOT_WHOLE, trace)
        {
            return no_number(
                right,
                ErrorKind::Arithmetic,
                "rexx/ansi/power-non-numeric",
                trace,
            );
        }
        return no_number(right, ErrorKind::Type, "rexx/arithmetic/non-numeric", trace);
    };
    calculate(left, operator, right, settings, work, trace)
}

pub(super) fn calculate(
    left: Number,
    operator: Arithmetic,
    right: Number,
    settings: &Settings,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<String, Refusal> {
    let digits = i64::from(settings.digits);
    let result = match operator {
        Arithmetic::Add => sum(left, right, digits, trace),
        Arithmetic::Subtract => sum(left, -right, digits, trace),
        Arithmetic::Multiply => {
            trace.because(|| format!("the exact product, rounded to {digits} digits"));
            multiply(&left, &right, digits)
        }
        Arithmetic::Divide => {
            trace.because(|| {
                format!("the quotient rounded to {digits} digits, less its trailing zeros")
            });
            work.on_digits(digits as usize, 1)?;
            divide(&left, &right, digits, trace)?.without_trailing_zeros()
        }
        Arithmetic::IntegerDivide => {
            trace.because(|| "the whole part of the quotient");
            whole_quotient(&left, &right, digits, trace)?
        }
        Arithmetic::Remainder => remainder(left, &right, digits, trace)?,
        Arithmetic::Power => power(
            &left,
            whole_power(right, settings, trace)?,
            digits,
            work,
            trace,
        )?,
    };
    let text = result.written(settings, trace)?;
    work.on_digits(text.len(), 1)?;
    Ok(text)
}

fn sum(left: Number, right: Number, digits: i64, trace: &mut Trace) -> Number {
    trace.because(|| {
        format!(
            "lined up in {} digits, then rounded to {digits}",
            digits + 1
        )
    });
    add(left, right, digits)
}

pub(super) fn add(left: Number, right: Number, digits: i64) -> Number {
    if left.is_zero() {
        return right.rounded(digits);
    }
    if right.is_zero() {
        return left.rounded(digits);
    }
    let first_place = left.first_place().max(right.first_place());
    let sum = lined_up_sum(&left, &right, first_place - digits);
    // A carry moves the count left, but digits that cancel do not move it right.
    let first_place = first_place.max(sum.first_place());
    sum.rounded_from(first_place, digits)
}

/// The sum of the operands' digits as far as `guard_place`.
pub(super) fn lined_up_sum(left: &Number, right: &Number, guard_place: i64) -> Number {
    let last_place = left.exponent.min(right.exponent).max(guard_place);
    Number {
        coefficient: left.aligned(last_place) + right.aligned(last_place),
        exponent: last_place,
    }
}

fn multiply(left: &Number, right: &Number, digits: i64) -> Number {
    let exact = Number {
        coefficient: &left.coefficient * &right.coefficient,
        exponent: left.exponent + right.exponent,
    };
    exact.rounded(digits)
}

/// The quotient, rounded to exactly `digits` digits.
fn divide(
    dividend: &Number,
    divisor: &Number,
    digits: i64,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    check_divisor(divisor, trace)?;
    let shift = digits + 1 + divisor.length() - dividend.length();
    let truncated = Number {
        coefficient: &dividend.coefficient * power_of_ten(shift) / &divisor.coefficient,
        exponent: dividend.exponent - shift - divisor.exponent,
    };
    Ok(truncated.rounded(digits))
}

fn check_divisor(divisor: &Number, trace: &mut Trace) -> Result<(), Refusal> {
    if divisor.is_zero() {
        trace.cite("rexx/arithmetic/zero-divisor");
        return Err(ErrorKind::Arithmetic.because("division by zero"));
    }
    Ok(())
}

fn whole_quotient(
    dividend: &Number,
    divisor: &Number,
    digits: i64,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    check_divisor(divisor, trace)?;
    let gap = dividend.first_place() - divisor.first_place();
    if dividend.is_zero() || gap.is_negative() {
        return Ok(Number::ZERO);
    }
    // The gap is tested first, so that 1E999999999 is never written out.
    let place = dividend.exponent.min(divisor.exponent);
    (gap <= digits)
        .then(|| Number::whole(dividend.aligned(place) / divisor.aligned(place)))
        .filter(|quotient| quotient.length() <= digits)
        .ok_or_else(|| {
            trace.cite("rexx/arithmetic/quotient-too-long");
            ErrorKind::Arithmetic.because(format!(
                "the whole quotient needs more than {digits} digits"
            ))
        })
}

fn remainder(
    dividend: Number,
    divisor: &Number,
    digits: i64,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    trace.because(|| "what the whole quotient leaves, with the dividend's sign");
    if whole_quotient(&dividend, divisor, digits, trace)?.is_zero() {
        trace.unspecified_if(
            "a smaller dividend is its own remainder, with no zeros added",
            || !dividend.is_zero() && divisor.exponent < dividend.exponent,
        );
        return Ok(dividend.rounded(digits));
    }
    let place = dividend.exponent.min(divisor.exponent);
    let remainder = Number {
        coefficient: dividend.aligned(place) % divisor.aligned(place),
        exponent: place,
    };
    Ok(remainder.rounded(digits))
}

/// A whole number fits in DIGITS digits.
fn whole_power(power: Number, settings: &Settings, trace: &mut Trace) -> Result<IBig, Refusal> {
    let (digits, profile) = (i64::from(settings.digits), settings.profile);
    let bare = power.rounded(digits).without_trailing_zeros();
    let longest = if profile.has(POWER_HAS_NINE_DIGITS) {
        digits.min(9)
    } else {
        digits
    };
    profile.rests_on(POWER_HAS_NINE_DIGITS, trace, || {
        (9..digits).contains(&bare.first_place())
    });
    if bare.exponent.is_negative() || bare.first_place() >= longest {
        trace.cite(match bare.exponent.is_negative() {
            true => "rexx/arithmetic/power-not-whole",
            false if profile.has(POWER_HAS_NINE_DIGITS) => "rexx/arithmetic/power-limit",
            false => "rexx/ansi/power-limit",
        });
        let message = format!("a power must be a whole number, of {longest} or fewer digits");
        return Err(ErrorKind::Arithmetic.because(message));
    }
    Ok(bare.aligned(0))
}

fn power(
    base: &Number,
    power: IBig,
    digits: i64,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    let power = Number::whole(power);
    let working_digits = digits + power.length() + 1;
    trace.because(|| {
        format!("worked at {working_digits} digits, rounded to {digits}, less its trailing zeros")
    });
    let times = (&power.coefficient).unsigned_abs();
    let mut result = square_and_multiply(base, &times, working_digits, work, trace)?;
    if power.sign().is_lt() {
        work.on_digits(working_digits as usize, 1)?;
        result = divide(&Number::ONE, &result, working_digits, trace)?;
    }
    Ok(result.rounded(digits).without_trailing_zeros())
}

/// Takes the bits of `times` from the left, rounding each product.
fn square_and_multiply(
    base: &Number,
    times: &UBig,
    digits: i64,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<Number, Refusal> {
    let mut product = Number::ONE;
    for bit in (0..times.bit_len()).rev() {
        product = multiply(&product, &product, digits);
        if times.bit(bit) {
            product = multiply(&product, base, digits);
        }
        if product.is_zero() {
            return Ok(Number::ZERO);
        }
        // Each step moves further from 1, so this far out there is no way back into range.
        if product.exponent.abs() / NINE_DIGITS > 1 {
            return Err(out_of_range(trace));
        }
        work.on_digits(product.length() as usize, 2)?;
    }
    Ok(product)
}
