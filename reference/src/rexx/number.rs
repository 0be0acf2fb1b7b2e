//! Decimal numbers: reading, rounding and writing them.

use std::cmp::Ordering;
use std::f64::consts::LOG10_2;
use std::ops::Neg;

use dashu_int::ops::{EstimatedLog2, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::settings::{Form, Profile, Settings};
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
pub(super) fn split_mantissa(text: &str) -> Option<(&str, &str, &str)> {
    let (whole, rest) = split_digits(text);
    let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
    ((whole, fraction) != ("", "")).then_some((whole, fraction, rest))
}

fn split_digits(text: &str) -> (&str, &str) {
    // A block that is tested whole, with no early exit, takes the processor one step.
    const BLOCK: usize = 32;
    let is_digits =
        |block: &&[u8; BLOCK]| block.iter().fold(true, |all, b| all & b.is_ascii_digit());
    let in_blocks = text
        .as_bytes()
        .as_chunks()
        .0
        .iter()
        .take_while(is_digits)
        .count()
        * BLOCK;
    let others = text.as_bytes()[in_blocks..]
        .iter()
        .take_while(|b| b.is_ascii_digit());
    text.split_at(in_blocks + others.count())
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

pub(super) fn out_of_range() -> Refusal {
    ErrorKind::Arithmetic.because("the result's exponent needs more than nine digits")
}

pub(super) fn power_of_ten(exponent: i64) -> IBig {
    match 10_u64.checked_pow(exponent as u32) {
        Some(small) => small.into(),
        None => IBig::from(10).pow(exponent as usize),
    }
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

        let whole = whole.trim_start_matches('0');
        let significant = match whole {
            "" => [fraction.trim_start_matches('0'), ""],
            _ => [whole, fraction],
        };
        let (mut magnitude, mut room, mut cut) = (UBig::ZERO, digits as usize + 1, 0);
        for part in significant {
            let (kept, lost) = part.split_at(room.min(part.len()));
            append_digits(&mut magnitude, kept);
            (room, cut) = (room - kept.len(), cut + lost.len());
        }
        let number = Self {
            coefficient: magnitude.into(),
            exponent: exponent + cut as i64,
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
        let log = match i64::try_from(&self.coefficient) {
            Ok(small) => small.unsigned_abs().checked_ilog10().unwrap_or(0) as usize,
            Err(_) => log10(&self.coefficient),
        };
        log as i64 + 1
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

    pub(super) fn is_exponential(&self, settings: &Settings) -> bool {
        let digits = i64::from(settings.digits);
        let is_small = match settings.profile {
            Profile::Ibm => -self.exponent > 2 * digits,
            Profile::Ansi => self.first_place() < -6,
        };
        is_small || self.first_place() >= digits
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
    pub(super) fn written(&self, settings: &Settings) -> Result<String, Refusal> {
        if self.is_zero() {
            return Ok("0".to_owned());
        }
        let shown_exponent = if self.is_exponential(settings) {
            self.exponent_in(settings.form)
        } else {
            0
        };
        if shown_exponent.abs() > NINE_DIGITS {
            return Err(out_of_range());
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

/// Takes the digits two machine words at a time.
fn append_digits(number: &mut UBig, digits: &str) {
    const WORD: usize = 19;
    const BASE: u128 = 10_u128.pow(WORD as u32);
    let value = |digits: &[u8]| {
        (digits.iter()).fold(0, |value, digit| value * 10 + u64::from(digit - b'0'))
    };
    let (pairs, rest) = digits.as_bytes().as_chunks::<{ 2 * WORD }>();
    for pair in pairs {
        *number *= BASE * BASE;
        *number += u128::from(value(&pair[..WORD])) * BASE + u128::from(value(&pair[WORD..]));
    }
    for word in rest.chunks(WORD) {
        *number *= 10_u64.pow(word.len() as u32);
        *number += value(word);
    }
}

/// The exact logarithm builds a power of ten, so it is kept for a number very near to one.
fn log10(number: &IBig) -> usize {
    const MARGIN: f64 = 0.001;
    let (low, high) = number.log2_bounds();
    let low = (f64::from(low) * LOG10_2 - MARGIN) as usize;
    let high = (f64::from(high) * LOG10_2 + MARGIN) as usize;
    if low == high {
        return low;
    }
    number.ilog(&UBig::from(10_u8))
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
