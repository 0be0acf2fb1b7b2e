//! Dates, and the Date Operators.

use jiff::Span;
use jiff::civil::{self, date};

use super::profile::Profile;
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

/// A day of the Gregorian years 1 to 9999, or the empty date, which sorts before them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(Option<civil::Date>);

const EPOCH: civil::Date = date(2000, 1, 1);
const EPOCH_JULIAN_DAY: i32 = 2_451_545;
const FIRST_GREGORIAN_YEAR: i16 = 1583;

impl Date {
    /// The value of a blank date field.
    pub const EMPTY: Self = Self(None);

    /// The given day, if there is one.
    pub fn from_ymd(year: i16, month: i8, day: i8) -> Option<Self> {
        civil::Date::new(year, month, day)
            .ok()
            .and_then(Self::in_range)
    }

    /// The year, month and day; `None` for the empty date.
    pub fn to_ymd(self) -> Option<(i16, i8, i8)> {
        self.0.map(|day| (day.year(), day.month(), day.day()))
    }

    /// The Julian day number, which is 0 for the empty date.
    pub(super) fn julian_day(self) -> i32 {
        self.0
            .map_or(0, |day| (day - EPOCH).get_days() + EPOCH_JULIAN_DAY)
    }

    fn in_range(day: civil::Date) -> Option<Self> {
        day.year().is_positive().then_some(Self(Some(day)))
    }
}

pub(super) fn moved(
    from: Date,
    days: f64,
    profile: Profile,
    trace: &mut Trace,
) -> Result<Date, Refusal> {
    trace.because(|| format!("a date and a number: moved by {} days", libm::trunc(days)));
    trace.unspecified_if("a fraction of a day is dropped", || {
        libm::trunc(days) != days && profile.leaves_open(days > 0.0)
    });
    add_days(from, days as i64, trace)
}

fn add_days(from: Date, days: i64, trace: &mut Trace) -> Result<Date, Refusal> {
    mark_uncharted(from, trace);
    let Some(day) = from.0 else {
        return Ok(Date::EMPTY);
    };
    let result = Span::new()
        .try_days(days)
        .and_then(|span| day.checked_add(span));
    let Some(result) = result.ok().and_then(Date::in_range) else {
        trace.cite("advantage/date/range");
        trace.unspecified("a date outside the years 1 to 9999");
        return Err(ErrorKind::Arithmetic.because("the date is outside the years 1 to 9999"));
    };
    mark_uncharted(result, trace);
    Ok(result)
}

pub(super) fn sum(left: Date, right: Date, trace: &mut Trace) -> Result<Date, Refusal> {
    mark_uncharted(right, trace);
    trace.cite("advantage/ace12/date-plus-date");
    trace.because(|| "both are dates: their Julian days are added");
    add_days(left, right.julian_day().into(), trace)
}

pub(super) fn days_between(left: Date, right: Date, trace: &mut Trace) -> f64 {
    trace.cite("advantage/date/difference");
    trace.because(|| "both are dates: the days from the right to the left");
    mark_uncharted(left.min(right), trace);
    f64::from(left.julian_day() - right.julian_day())
}

fn mark_uncharted(date: Date, trace: &mut Trace) {
    match date.0 {
        None => trace.unspecified("arithmetic on the empty date"),
        Some(day) => trace.unspecified_if("the Gregorian calendar holds before 1583", || {
            day.year() < FIRST_GREGORIAN_YEAR
        }),
    }
}
