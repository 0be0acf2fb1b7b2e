//! Functions that place a date in its week and its year.
//!
//! The engine works these out by a calendar of their own, which does not know the empty date
//! and misplaces some days. The help gives 0, or no name, for the empty date.

use jiff::civil;

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, number, string};
use crate::advantage::date::{self, Date};
use crate::advantage::date_text;
use crate::advantage::datum::Datum;
use crate::advantage::misfit::{self, NULL_WIDTH};
use crate::advantage::number::{Number, fixed};
use crate::advantage::profile::{
    EMPTY_DATE_IS_A_DAY, NEW_YEAR_COMES_LATE, NULL_COUNT_IS_ZERO, WEEK_54,
};
use crate::error::ErrorKind;

const DAY_NAMES: [&str; 7] = [
    "Sunday",
    "Monday",
    "Tuesday",
    "Wednesday",
    "Thursday",
    "Friday",
    "Saturday",
];
const MONTH_NAMES: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
/// As long as Wednesday and September.
const NAME_LENGTH: usize = 9;
const JULIAN_DAY_BEFORE_YEAR_1: i64 = 1_721_425;
/// The engine takes the empty date for 23 November 4714 BC, which it puts in this ISO week.
const EMPTY_ISO_WEEK: i8 = 47;
const SATURDAY: i64 = 6;

/// A day as a count within its year.
struct Place {
    year: i64,
    day: i64,
}

impl Place {
    /// The first argument's, or `None` if it is the empty date and the help holds.
    fn of(call: &mut Call) -> Option<Self> {
        let days = days_since_year_1(call)?;
        let in_year = |year| Self {
            year,
            day: days - days_before(year),
        };
        // The engine guesses the year from its mean length, and mends only a guess that is high.
        let guess = in_year(days * 10_000 / 3_652_425 + 1);
        Some(match guess {
            Self { year, day: ..=0 } => in_year(year - 1),
            _ if guess.is_past_the_year() && !call.chooses(NEW_YEAR_COMES_LATE) => {
                in_year(guess.year + 1)
            }
            _ => guess,
        })
    }

    fn is_leap_year(&self) -> bool {
        let year = self.year.unsigned_abs();
        year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400))
    }

    fn is_past_the_year(&self) -> bool {
        self.day > 365 + i64::from(self.is_leap_year())
    }

    /// From 1 to 12.
    fn month(&self, call: &mut Call) -> usize {
        self.mark_failure(call);
        let leap_day = i64::from(self.is_leap_year());
        let ends_after_january = [59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
        let ended = (ends_after_january.iter()).filter(|&end| end + leap_day < self.day);
        match self.is_past_the_year() {
            true => 1,
            false => 1 + usize::from(self.day > 31) + ended.count(),
        }
    }

    /// The engine fails on a day that has no month, with a code that is no error of an expression.
    fn mark_failure(&self, call: &mut Call) {
        call.mark(Chosen, "the month of a misplaced 1 January", || {
            self.is_past_the_year()
        });
    }
}

/// The days of all the years before this one. The divisions round towards zero, as the engine's do.
fn days_before(year: i64) -> i64 {
    let years = year - 1;
    365 * years + years / 4 - years / 100 + years / 400
}

/// 1 for the first day of the year 1.
fn days_since_year_1(call: &mut Call) -> Option<i64> {
    let date = call.date(0);
    if date == Date::EMPTY && !call.chooses(EMPTY_DATE_IS_A_DAY) {
        return None;
    }
    date_text::mark_if_far(date, call.trace);
    Some(i64::from(date.whole_day()) - JULIAN_DAY_BEFORE_YEAR_1)
}

/// Marks a result that rests on which days the calendar has.
fn mark_early(call: &mut Call) {
    let date = call.date(0);
    call.mark(Recorded, "the Gregorian calendar holds before 1583", || {
        date.is_before_1583()
    });
}

/// From 0 for Sunday, but negative before the year 1.
fn weekday(call: &mut Call) -> Option<i64> {
    mark_early(call);
    Some(days_since_year_1(call)?.wrapping_rem(7))
}

pub(super) fn dayofweek(call: &mut Call) -> Outcome {
    let mut day = Number::double(weekday(call).map_or(0, |day| day + 1) as f64, 0);
    day.width = Some(1);
    Ok(Datum::Number(day))
}

pub(super) fn dayofyear(call: &mut Call) -> Outcome {
    mark_early(call);
    number(Place::of(call).map_or(0, |place| place.day as i32))
}

pub(super) fn quarter(call: &mut Call) -> Outcome {
    let month = Place::of(call).map_or(0, |place| place.month(call));
    number(month.div_ceil(3) as f64)
}

pub(super) fn week(call: &mut Call) -> Outcome {
    let Some(Place { year, day }) = Place::of(call) else {
        return number(0);
    };
    call.mark(Recorded, "weeks start on Sunday and on 1 January", || true);
    call.mark(Chosen, BEFORE_YEAR_1, || day <= 0);
    // The engine finds the weekday in 16 bits, so it is right only from October 1974 to June 2064.
    let new_year = match (days_before(year) + day + 1) as i16 {
        ..0 => SATURDAY,
        days => (i64::from(days) - day + 1).rem_euclid(7),
    };
    let week = (day - 1 + new_year) / 7 + 1;
    let is_past_the_help = week > 53 && !call.chooses(WEEK_54);
    number(if is_past_the_help { 53 } else { week as i32 })
}

const BEFORE_YEAR_1: &str = "the week of a day outside the years 1 to 9999";

pub(super) fn isoweek(call: &mut Call) -> Outcome {
    mark_early(call);
    let Some(place) = Place::of(call) else {
        return number(0);
    };
    place.mark_failure(call);
    let date = call.date(0);
    call.mark(Chosen, BEFORE_YEAR_1, || date.is_out_of_range());
    let day =
        (date.to_ymd()).and_then(|(year, month, day)| civil::Date::new(year, month, day).ok());
    number(day.map_or(EMPTY_ISO_WEEK, |day| day.iso_week_date().week()))
}

pub(super) fn dayname(call: &mut Call) -> Outcome {
    match weekday(call) {
        Some(day) => name(call, usize::try_from(day).map_or("", |day| DAY_NAMES[day])),
        None => string(""),
    }
}

pub(super) fn monthname(call: &mut Call) -> Outcome {
    match Place::of(call).map(|place| place.month(call)) {
        Some(month) => name(call, MONTH_NAMES[month - 1]),
        None => string(""),
    }
}

fn name(call: &mut Call, name: &str) -> Outcome {
    call.mark(Recorded, "a name is padded to 9 characters", || {
        name.len() != NAME_LENGTH
    });
    string(format!("{name:NAME_LENGTH$}"))
}

pub(super) fn sys(call: &mut Call) -> Outcome {
    let is_refused = match call.is_null(0) {
        true => call.chooses(NULL_COUNT_IS_ZERO),
        false => call.short(0) != 11,
    };
    if is_refused {
        return Err(ErrorKind::Argument.because("SYS has only the function 11"));
    }
    if call.has_null() {
        misfit::suspect(NULL_WIDTH, call.settings.profile, call.trace, || true);
        return Ok(Datum::string("0").into_null());
    }
    string(fixed(julian_day(call, 1), 0))
}

pub(super) fn julian_day(call: &mut Call, index: usize) -> f64 {
    let date = call.date(index);
    date::mark_uncharted(date, call.settings.profile, call.trace);
    date.julian_day()
}
