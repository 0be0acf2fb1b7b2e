//! Times and timestamps, and how text is read as one.

use std::fmt::{self, Display};

use super::date::Date;
use super::profile::{Profile, TIMES_ARE_NOT_CHECKED};
use super::settings::Table;
use crate::working::Trace;

pub(super) const SECOND: u32 = 1000;
const MINUTE: u32 = 60 * SECOND;
const HOUR: u32 = 60 * MINUTE;
pub(super) const DAY: u32 = 24 * HOUR;

/// A time of day, or with a date a timestamp.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    pub(super) date: Option<Date>,
    /// Since midnight. The engine lets them pass a day's.
    pub(super) milliseconds: u32,
}

impl Moment {
    pub(super) fn time(milliseconds: u32) -> Self {
        Self {
            date: None,
            milliseconds,
        }
    }

    pub(super) fn timestamp(date: Date, milliseconds: u32) -> Self {
        Self {
            date: Some(date),
            milliseconds,
        }
    }

    /// Reads `13:05:09.250`.
    pub(super) fn of_time_field(text: &str) -> Self {
        Self::time(Clock::read(text).milliseconds())
    }

    /// Reads `2024-02-29 13:05:09.250`, or nothing for the empty timestamp.
    pub(super) fn of_timestamp_field(text: &str, table: Table) -> Option<Self> {
        if text.is_empty() {
            return Some(Self::timestamp(Date::EMPTY, 0));
        }
        let (date, time) = text.split_once(' ')?;
        let (year, rest) = date.split_once('-')?;
        let (month, day) = rest.split_once('-')?;
        let date = Date::from_ymd(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)?;
        let exact = Clock::read(time).milliseconds();
        // Visual FoxPro rounds to the second, and does not carry into the date.
        let rounded = exact.saturating_add(SECOND / 2) / SECOND * SECOND;
        Some(Self::timestamp(
            date,
            if table == Table::Adt { exact } else { rounded },
        ))
    }

    /// The hour, the minute, the second and the millisecond.
    pub(super) fn parts(self) -> [u32; 4] {
        let all = self.milliseconds;
        [
            all / HOUR,
            all % HOUR / MINUTE,
            all % MINUTE / SECOND,
            all % SECOND,
        ]
    }

    pub(super) fn is_empty(self) -> bool {
        self.milliseconds == 0 && self.date.is_none_or(|date| date == Date::EMPTY)
    }
}

impl Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(date) = self.date {
            let (year, month, day) = date.to_ymd().unwrap_or_default();
            write!(f, "{year:04}-{month:02}-{day:02} ")?;
        }
        let [hour, minute, second, milli] = self.parts();
        write!(f, "{hour:02}:{minute:02}:{second:02}.{milli:03}")
    }
}

/// What text says of a time.
struct Clock<'t> {
    /// The digits of the hour, the minute, the second and the millisecond, as far as it has them.
    parts: Vec<&'t str>,
    is_afternoon: Option<bool>,
    /// Whether the text holds nothing else, and has just one character between two parts.
    is_plain: bool,
}

impl<'t> Clock<'t> {
    /// Anything but a digit parts two numbers. An `a` or a `p` ends the time, unless it ends the text.
    fn read(text: &'t str) -> Self {
        let is_digit = |c: char| c.is_ascii_digit();
        let is_half = |c: char| "apAP".contains(c);
        let mut rest = text.trim_start_matches(|c| !is_digit(c));
        let (mut parts, mut is_plain) = (Vec::new(), rest.len() == text.trim_start().len());
        while rest.starts_with(is_digit) && parts.len() < 4 {
            let after = rest.trim_start_matches(is_digit);
            parts.push(&rest[..rest.len() - after.len()]);
            rest = match parts.len() {
                4 => after.trim_start_matches(' '),
                _ => after.trim_start_matches(|c| !is_digit(c) && !is_half(c)),
            };
            let gap = &after[..after.len() - rest.len()];
            is_plain &= if rest.starts_with(is_digit) {
                gap.len() == 1
            } else {
                gap.trim().is_empty()
            };
        }
        let ending = rest.trim_end().to_ascii_lowercase();
        Self {
            parts,
            is_afternoon: (rest.starts_with(is_half) && rest.len() > 1)
                .then(|| ending.starts_with('p')),
            is_plain: is_plain && ["", "am", "pm"].contains(&ending.as_str()),
        }
    }

    fn numbers(&self) -> [u32; 4] {
        let number = |digits: &&str| digits.parse().unwrap_or(u32::MAX);
        [0, 1, 2, 3].map(|index| self.parts.get(index).map_or(0, number))
    }

    fn milliseconds(&self) -> u32 {
        let [hour, minute, second, milli] = self.numbers();
        let hour = match self.is_afternoon {
            Some(true) if hour < 12 => hour + 12,
            Some(false) if hour >= 12 => hour - 12,
            _ => hour,
        };
        let units = [(hour, HOUR), (minute, MINUTE), (second, SECOND)];
        (units.iter()).fold(milli, |sum, (count, unit)| {
            sum.saturating_add(count.saturating_mul(*unit))
        })
    }

    fn is_valid(&self) -> bool {
        let [hour, minute, second, _] = self.numbers();
        let hours = if self.is_afternoon.is_some() {
            1..13
        } else {
            0..24
        };
        hours.contains(&hour) && minute < 60 && second < 60
    }
}

/// The milliseconds that `CTOT` reads in text. `None` is a time that the profile finds invalid.
pub(super) fn read(text: &str, profile: Profile, trace: &mut Trace) -> Option<u32> {
    let clock = Clock::read(text);
    profile.unstated("a time among other characters", trace, || {
        !clock.is_plain && !clock.parts.is_empty()
    });
    profile.unstated(
        "the digits after the seconds count milliseconds",
        trace,
        || clock.parts.get(3).is_some_and(|digits| digits.len() != 3),
    );
    if !clock.is_valid() && !profile.chooses(TIMES_ARE_NOT_CHECKED, trace) {
        return None;
    }
    let milliseconds = clock.milliseconds();
    trace.unspecified_if("a time of 100 hours or more", || milliseconds >= 100 * HOUR);
    Some(milliseconds)
}

/// The timestamp of a date and the text of a time.
pub(super) fn read_with_date(
    date: Date,
    time: &str,
    profile: Profile,
    trace: &mut Trace,
) -> Moment {
    match read(time, profile, trace) {
        Some(milliseconds)
            if date != Date::EMPTY
                || milliseconds == 0
                || profile.chooses(TIMES_ARE_NOT_CHECKED, trace) =>
        {
            Moment::timestamp(date, milliseconds)
        }
        _ => Moment::timestamp(Date::EMPTY, 0),
    }
}
