//! Dates, and the Date Operators.

use jiff::civil::{self, date};
use jiff::{Span, ToSpan};

use super::profile::Profile;
use crate::working::Trace;

/// A day, or the empty date, which sorts before the year 1.
// The engine holds a Julian day in a double, and the empty date is day 0. Arithmetic can reach any
// other number. The double is held in two integers so that `EMPTY` can stand in a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    day: i64,
    /// The bits of the part of a day that has passed.
    fraction: u64,
}

/// The calendar repeats every 400 years, and one such cycle starts on this day.
const CYCLE_START: civil::Date = date(2000, 1, 1);
const CYCLE_START_JULIAN_DAY: i64 = 2_451_545;
const DAYS_IN_CYCLE: i64 = 146_097;
const FIRST_GREGORIAN_YEAR: i16 = 1583;

impl Date {
    /// The value of a blank date field.
    pub const EMPTY: Self = Self {
        day: 0,
        fraction: 0,
    };

    /// The given day, if the Gregorian years 1 to 9999 have it.
    pub fn from_ymd(year: i16, month: i8, day: i8) -> Option<Self> {
        let days = (civil::Date::new(year, month, day).ok()? - CYCLE_START).get_days();
        (year.is_positive())
            .then(|| Self::from_julian_day((i64::from(days) + CYCLE_START_JULIAN_DAY) as f64))
    }

    /// The year, month and day; `None` for the empty date.
    pub fn to_ymd(self) -> Option<(i16, i8, i8)> {
        let (year, month, day) = self.gregorian();
        (1..=9999)
            .contains(&year)
            .then_some((year as i16, month, day))
    }

    pub(super) fn from_julian_day(number: f64) -> Self {
        let day = libm::floor(number);
        let fraction = if day.is_finite() { number - day } else { 0.0 };
        Self {
            day: day as i64,
            fraction: fraction.to_bits(),
        }
    }

    pub(super) fn julian_day(self) -> f64 {
        self.day as f64 + f64::from_bits(self.fraction)
    }

    /// The Julian day with no fraction, in the engine's 32 bits. One that does not fit is the least.
    pub(super) fn whole_day(self) -> i32 {
        i32::try_from(self.julian_day() as i64).unwrap_or(i32::MIN)
    }

    /// Whether arithmetic has left the years 1 to 9999.
    pub(super) fn is_out_of_range(self) -> bool {
        self != Self::EMPTY && self.to_ymd().is_none()
    }

    /// The year, month and day, with the calendar carried as far as is needed either way.
    pub(super) fn gregorian(self) -> (i32, i8, i8) {
        let days = i64::from(self.whole_day()) - CYCLE_START_JULIAN_DAY;
        let within: Span = days.rem_euclid(DAYS_IN_CYCLE).days();
        let day = CYCLE_START.saturating_add(within);
        let years = 400 * days.div_euclid(DAYS_IN_CYCLE) as i32;
        (years + i32::from(day.year()), day.month(), day.day())
    }

    pub(super) fn is_before_1583(self) -> bool {
        (self.to_ymd()).is_some_and(|(year, ..)| year < FIRST_GREGORIAN_YEAR)
    }
}

pub(super) fn moved(from: Date, days: f64, profile: Profile, trace: &mut Trace) -> Date {
    let result = Date::from_julian_day(from.julian_day() + days);
    trace.because(|| format!("a date and a number: moved by {days} days"));
    profile.unstated("a date keeps a fraction of a day", trace, || {
        libm::trunc(days) != days
    });
    mark_uncharted(from, profile, trace);
    mark_uncharted(result, profile, trace);
    trace.unspecified_if("a Julian day past 63 bits", || {
        matches!(result.day, i64::MIN | i64::MAX)
    });
    result
}

/// Only the real engine adds two dates.
pub(super) fn sum(left: Date, right: Date, profile: Profile, trace: &mut Trace) -> Date {
    let result = moved(left, right.julian_day(), profile, trace);
    trace.because(|| "both are dates: their Julian days are added");
    result
}

pub(super) fn days_between(left: Date, right: Date, profile: Profile, trace: &mut Trace) -> f64 {
    trace.because(|| "both are dates: the days from the right to the left");
    mark_uncharted(left.min(right), profile, trace);
    left.julian_day() - right.julian_day()
}

/// Marks arithmetic on a day of which no page speaks.
pub(super) fn mark_uncharted(date: Date, profile: Profile, trace: &mut Trace) {
    profile.unstated("the empty date is Julian day 0", trace, || {
        date == Date::EMPTY
    });
    profile.unstated("a date outside the years 1 to 9999", trace, || {
        date.is_out_of_range()
    });
    profile.unstated("the Gregorian calendar holds before 1583", trace, || {
        date.is_before_1583()
    });
}
