//! Decimal numbers: reading, rounding and writing them.

use std::cmp::Ordering;
use std::ops::Neg;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::profile::{Profile, SMALL_BY_FIRST_DIGIT};
use super::settings::{Form, Settings};
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

/// The largest exponent.
pub(super) const NINE_DIGITS: i64 = 999_999_999;

/// `coefficient × 10^exponent`. Trailing zeros count: 1.50 is 150 × 10⁻².
///
/// A *place* is a power of ten: the units are place 0, and the tenths place -1.
#[derive(Clone, PartialEq)]
pub(super) struct Number {
    pub(super) coefficient: IBig,
    pub(super) exponent: i64,
}

/// Whether text is digits with at most one point among them.
pub(super) fn is_mantissa(text: &str) -> bool {
    matches!(split_mantissa(text), Some((_, _, "")))
}

/// The digits before the point, the digits after it, and the rest of the text.
fn split_mantissa(text: &str) -> Option<(&str, &str, &str)> {
    let (whole, rest) = split_digits(text);
    let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
    ((whole, fraction) != ("", "")).then_some((whole, fraction, rest))
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Reads what follows a mantissa.
fn read_exponent(text: &str, trace: &mut Trace) -> Option<i64> {
    if text.is_empty() {
        return Some(0);
    }
    let text = text.strip_prefix(['E', 'e'])?;
    let exponent = text
        .parse()
        .ok()
        .filter(|e| (-NINE_DIGITS..=NINE_DIGITS).contains(e))?;
    trace.unspecified_if("an exponent's leading zeros do not count", || {
        text.trim_start_matches(['+', '-']).len() > 9
    });
    Some(exponent)
}

pub(super) fn out_of_range(trace: &mut Trace) -> Refusal {
    trace.cite("rexx/arithmetic/overflow");
    ErrorKind::Arithmetic.because("the result's exponent needs more than nine digits")
}

pub(super) fn power_of_ten(exponent: i64) -> IBig {
    IBig::from(10).pow(exponent as usize)
}

impl Number {
    pub(super) const ZERO: Self = Self::whole(IBig::ZERO);
    pub(super) const ONE: Self = Self::whole(IBig::ONE);

    pub(super) const fn whole(coefficient: IBig) -> Self {
        Self {
            coefficient,
            exponent: 0,
        }
    }

    /// Reads an operand, truncated to one digit more than the precision.
    pub(super) fn read(text: &str, digits: i64, trace: &mut Trace) -> Option<Self> {
        let text = text.trim_matches(' ');
        let unsigned = text
            .strip_prefix(['+', '-'])
            .unwrap_or(text)
            .trim_start_matches(' ');
        let (whole, fraction, exponent) = split_mantissa(unsigned)?;
        let exponent = read_exponent(exponent, trace)? - fraction.len() as i64;

        let all = [whole, fraction].concat();
        let significant = all.trim_start_matches('0');
        let (kept, cut) = significant.split_at(significant.len().min(digits as usize + 1));
        let number = Self {
            // Zero has no significant digits to read.
            coefficient: kept.parse().unwrap_or(IBig::ZERO),
            exponent: exponent + cut.len() as i64,
        };
        trace.unspecified_if(
            "an operand may be larger or smaller than any result",
            || number.first_place().abs() > NINE_DIGITS,
        );
        Some(if text.starts_with('-') {
            -number
        } else {
            number
        })
    }

    pub(super) fn sign(&self) -> Ordering {
        self.coefficient.cmp(&IBig::ZERO)
    }

    pub(super) fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    /// The number of digits in the coefficient.
    pub(super) fn length(&self) -> i64 {
        match self.is_zero() {
            true => 1,
            false => self.coefficient.ilog(&UBig::from(10_u8)) as i64 + 1,
        }
    }

    /// The place of the first digit.
    pub(super) fn first_place(&self) -> i64 {
        self.exponent + self.length() - 1
    }

    /// The coefficient for a last digit in `place`: extended with zeros, or truncated.
    pub(super) fn aligned(&self, place: i64) -> IBig {
        let shift = self.exponent - place;
        match shift.cmp(&0) {
            Ordering::Equal => self.coefficient.clone(),
            Ordering::Greater => &self.coefficient * power_of_ten(shift),
            Ordering::Less if self.first_place() < place => IBig::ZERO,
            Ordering::Less => &self.coefficient / power_of_ten(-shift),
        }
    }

    /// Rounds half up to `digits`, counted from the number's own first digit.
    pub(super) fn rounded(self, digits: i64) -> Self {
        let first_place = self.first_place();
        self.rounded_from(first_place, digits)
    }

    /// Rounds half up to `digits`, counted from `first_place`.
    pub(super) fn rounded_from(self, first_place: i64, digits: i64) -> Self {
        let guard_place = first_place - digits;
        if self.exponent > guard_place {
            return self;
        }
        let half = self.coefficient.signum() * 5;
        let rounded = Self {
            coefficient: (self.aligned(guard_place) + half) / 10,
            exponent: guard_place + 1,
        };
        // 99.96 rounds to 100.0, which has a digit too many.
        if rounded.length() > digits {
            rounded.rounded(digits)
        } else {
            rounded
        }
    }

    pub(super) fn without_trailing_zeros(mut self) -> Self {
        if self.is_zero() {
            return Self::ZERO;
        }
        // Large strides first, or 1/1 at 10,000 digits would take 10,000 divisions.
        for (zeros, power) in [(18, 1_000_000_000_000_000_000_i64), (4, 10_000), (1, 10)] {
            while &self.coefficient % power == 0 {
                self.coefficient /= power;
                self.exponent += zeros;
            }
        }
        self
    }

    pub(super) fn is_exponential(&self, settings: &Settings, trace: &mut Trace) -> bool {
        let digits = i64::from(settings.digits);
        self.first_place() >= digits || self.is_too_small(digits, settings.profile, trace)
    }

    /// Whether it is too small for plain form, which allows `digits` places before the point.
    pub(super) fn is_too_small(&self, digits: i64, profile: Profile, trace: &mut Trace) -> bool {
        let (by_first_digit, by_last_digit) =
            (self.first_place() < -6, -self.exponent > 2 * digits);
        match by_first_digit != by_last_digit && profile.chooses(SMALL_BY_FIRST_DIGIT, trace) {
            true => by_first_digit,
            false => by_last_digit,
        }
    }

    /// The exponent that exponential form shows.
    pub(super) fn exponent_in(&self, form: Form) -> i64 {
        let first_place = self.first_place();
        match form {
            Form::Scientific => first_place,
            Form::Engineering => first_place - first_place.rem_euclid(3),
        }
    }

    /// Writes a result.
    pub(super) fn written(
        &self,
        settings: &Settings,
        trace: &mut Trace,
    ) -> Result<String, Refusal> {
        if self.is_zero() {
            return Ok("0".to_owned());
        }
        let shown_exponent = if self.is_exponential(settings, trace) {
            self.exponent_in(settings.form)
        } else {
            0
        };
        if shown_exponent.abs() > NINE_DIGITS {
            return Err(out_of_range(trace));
        }
        let mut text = with_point(
            (&self.coefficient).unsigned_abs().to_string(),
            self.exponent - shown_exponent,
        );
        if self.sign().is_lt() {
            text.insert(0, '-');
        }
        if shown_exponent != 0 {
            text += &format!("E{shown_exponent:+}");
        }
        Ok(text)
    }
}

impl Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        Self {
            coefficient: -self.coefficient,
            ..self
        }
    }
}

/// `digits × 10^exponent` in plain notation.
fn with_point(mut digits: String, exponent: i64) -> String {
    let places = exponent.unsigned_abs() as usize;
    if !exponent.is_negative() {
        digits.extend(std::iter::repeat_n('0', places));
        return digits;
    }
    if digits.len() > places {
        digits.insert(digits.len() - places, '.');
        return digits;
    }
    format!("0.{}{digits}", "0".repeat(places - digits.len()))
}
