//! Exact decimal numbers of up to 32 characters.

use std::cmp::Ordering;
use std::fmt::{self, Display};

/// The most characters of an exact number, or of any that the engine writes.
pub(crate) const LONGEST_NUMBER: usize = 32;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Decimal {
    /// Zero has a sign too, which shows in a key.
    pub(crate) is_negative: bool,
    /// The digits without the point.
    pub(crate) digits: u128,
    /// How many of the digits follow the point.
    pub(crate) places: u32,
}

impl Decimal {
    /// Reads a sign, digits and a point, each of which may be absent. `None` is for too many.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let mut digits = text.chars().filter_map(|c| c.to_digit(10));
        let places = text.split_once('.').map_or(0, |(_, after)| after.len());
        (text.len() <= LONGEST_NUMBER).then(|| Self {
            is_negative: text.starts_with('-'),
            digits: (digits.by_ref()).fold(0, |sum, digit| sum * 10 + u128::from(digit)),
            places: places as u32,
        })
    }

    /// A result, which has no zeros at its end. `None` is for too many characters.
    fn result(units: i128, places: u32) -> Option<Self> {
        let result = Self {
            is_negative: units < 0,
            digits: units.unsigned_abs(),
            places,
        }
        .shortest();
        (result.width() <= LONGEST_NUMBER).then_some(result)
    }

    fn shortest(mut self) -> Self {
        while self.places > 0 && self.digits.is_multiple_of(10) {
            (self.digits, self.places) = (self.digits / 10, self.places - 1);
        }
        self
    }

    /// How many characters it needs, with no zero before the point.
    pub(crate) fn width(self) -> usize {
        let digits = self.digits.checked_ilog10().unwrap_or(0) + 1;
        let point = u32::from(self.places > 0);
        (u32::from(self.is_negative) + digits.max(self.places) + point) as usize
    }

    /// The number times ten to the power `places`, which is at least its own.
    pub(crate) fn units(self, places: u32) -> Option<i128> {
        let scale = 10_i128.checked_pow(places.checked_sub(self.places)?)?;
        let units = i128::try_from(self.digits).ok()?.checked_mul(scale)?;
        Some(if self.is_negative { -units } else { units })
    }

    /// Both numbers as whole counts of one unit, and the places of that unit.
    fn aligned(self, other: Self) -> Option<(i128, i128, u32)> {
        let (left, right) = (self.shortest(), other.shortest());
        let places = left.places.max(right.places);
        Some((left.units(places)?, right.units(places)?, places))
    }

    pub(crate) fn negated(mut self) -> Self {
        self.is_negative = !self.is_negative;
        self
    }

    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        let (left, right, places) = self.aligned(other)?;
        Self::result(left.checked_add(right)?, places)
    }

    pub(crate) fn times(self, other: Self) -> Option<Self> {
        let (left, right) = (self.shortest(), other.shortest());
        let units = (left.units(left.places)?).checked_mul(right.units(right.places)?)?;
        Self::result(units, left.places + right.places)
    }

    /// The quotient, if it ends.
    pub(crate) fn over(self, other: Self) -> Option<Self> {
        let (dividend, divisor, _) = self.aligned(other)?;
        let (mut units, mut rest) = (
            dividend.checked_div(divisor)?,
            dividend.checked_rem(divisor)?,
        );
        for places in 0..LONGEST_NUMBER as u32 {
            if rest == 0 {
                return Self::result(units, places);
            }
            let next = rest.checked_mul(10)?;
            units = units.checked_mul(10)?.checked_add(next / divisor)?;
            rest = next.checked_rem(divisor)?;
        }
        None
    }

    pub(crate) fn remainder(self, other: Self) -> Option<Self> {
        let (dividend, divisor, places) = self.aligned(other)?;
        Self::result(dividend.checked_rem(divisor)?, places)
    }

    /// `None` is for numbers so far apart that their doubles tell.
    pub(crate) fn order(self, other: Self) -> Option<Ordering> {
        self.aligned(other).map(|(left, right, _)| left.cmp(&right))
    }

    /// Rounds a half away from zero. The digits that go become zeros, and a zero keeps its
    /// minus unless whole digits went.
    pub(crate) fn rounded(mut self, places: i32) -> Self {
        if let Ok(dropped) = u32::try_from(i64::from(self.places) - i64::from(places)) {
            let step = 10_u128.checked_pow(dropped);
            self.digits = step.map_or(0, |step| (self.digits + step / 2) / step * step);
        }
        self.is_negative &= self.digits != 0 || places >= 0;
        self
    }

    pub(crate) fn to_double(self) -> f64 {
        self.to_string().parse::<f64>().unwrap_or(0.0) + 0.0
    }
}

impl Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = self.places as usize;
        let digits = format!("{:0>1$}", self.digits, places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let sign = if self.is_negative { "-" } else { "" };
        let point = if places > 0 { "." } else { "" };
        write!(f, "{sign}{whole}{point}{fraction}")
    }
}
