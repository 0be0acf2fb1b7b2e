//! Dates as text: how the engine writes them in a date format, and reads them back.

use super::date::Date;
use super::profile::SPACES_IN_DATES_VANISH;
use super::settings::Settings;
use crate::working::Trace;

/// The format of `DTOS` and `STOD`.
pub(super) const DIGITS: &str = "YYYYMMDD";
/// The engine writes a negative Julian day as the one that is this many days later.
const NEGATIVE_DAY_SHIFT: f64 = 2_250_343.0;
/// Beyond these days the engine's year of 16 bits overflows, and it may give anything.
const CHARTED_DAYS: std::ops::RangeInclusive<i32> = -10_000_000..=13_689_325;

/// How a connection writes and reads dates.
pub(super) struct Notation<'s> {
    pub(super) format: &'s str,
    /// The first of the hundred years that a year of two digits can mean.
    pub(super) epoch: i32,
}

impl<'s> Notation<'s> {
    pub(super) fn of(settings: &'s Settings) -> Self {
        Self {
            format: &settings.date_format,
            epoch: settings.epoch.into(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Year { digits: usize },
    Month,
    Day,
    Separator(char),
}

fn parts_of(format: &str) -> Vec<Part> {
    let format = format.to_ascii_uppercase().replace("CCYY", "YYYY");
    let letters = Vec::from_iter(format.chars());
    let runs = letters.chunk_by(|a, b| a == b && matches!(a, 'Y' | 'M' | 'D'));
    Vec::from_iter(runs.map(|run| match run[0] {
        'Y' => Part::Year { digits: run.len() },
        'M' => Part::Month,
        'D' => Part::Day,
        other => Part::Separator(other),
    }))
}

pub(super) fn mark_if_far(date: Date, trace: &mut Trace) {
    trace.unspecified_if("a date more than 30,000 years away", || {
        !CHARTED_DAYS.contains(&date.whole_day())
    });
}

/// The year, month and day that the engine writes. All are 0 before the year 1.
pub(super) fn written_parts(date: Date, trace: &mut Trace) -> (i32, i8, i8) {
    mark_if_far(date, trace);
    let day = date.julian_day();
    let shift = if day < 0.0 { NEGATIVE_DAY_SHIFT } else { 0.0 };
    match Date::from_julian_day(day + shift).gregorian() {
        (..=0, ..) => (0, 0, 0),
        parts => parts,
    }
}

/// The empty date has spaces for digits, and a year past 9999 has asterisks.
pub(super) fn write(date: Date, format: &str, trace: &mut Trace) -> String {
    let (year, month, day) = written_parts(date, trace);
    let digits = |number: i32, count: usize| match number {
        _ if date == Date::EMPTY => " ".repeat(count),
        10_000.. => "*".repeat(count),
        _ => format!("{number:04}").split_off(4 - count.min(4)),
    };
    String::from_iter(parts_of(format).into_iter().map(|part| match part {
        Part::Year { digits: count } => digits(year, count),
        Part::Month => digits(month.into(), 2),
        Part::Day => digits(day.into(), 2),
        Part::Separator(separator) => separator.into(),
    }))
}

/// Reads text as `CTOD` does. Text that is no date gives the empty date.
pub(super) fn read(text: &str, settings: &Settings, trace: &mut Trace) -> Date {
    read_parts(text, settings, trace).unwrap_or(Date::EMPTY)
}

/// As [`read`], but `None` if the text has a year, a month and a day, and there is no such day.
pub(super) fn read_parts(text: &str, settings: &Settings, trace: &mut Trace) -> Option<Date> {
    let (Notation { format, epoch }, profile) = (Notation::of(settings), settings.profile);
    let parts = parts_of(format);
    let is_laid_out = is_laid_out(text, &parts);
    let spaces_separate =
        is_laid_out && text.contains(' ') && !profile.chooses(SPACES_IN_DATES_VANISH, trace);
    let kept = text.chars().filter(|&c| c != ' ' || spaces_separate);
    let date = scan(kept, &parts, epoch);
    trace.unspecified_if("a date format with spare separators", || {
        let is_separator = |part: &Part| matches!(part, Part::Separator(_));
        parts.split(is_separator).any(<[Part]>::is_empty)
    });
    profile.unstated(
        "a date that is not laid out as its format is",
        trace,
        || {
            let could_be_a_date = date != Some(Date::EMPTY) || numerals(text).nth(1).is_some();
            !is_laid_out && could_be_a_date
        },
    );
    date
}

/// Each part takes what digits it has room for. A separator skips one character, even a digit.
fn scan(text: impl Iterator<Item = char>, parts: &[Part], epoch: i32) -> Option<Date> {
    let mut text = text.peekable();
    let (mut year, mut month, mut day) = (0, 0, 0);
    for part in parts {
        let mut digits = |most| {
            let digits = std::iter::from_fn(|| text.next_if(char::is_ascii_digit));
            String::from_iter(digits.take(most))
        };
        match part {
            Part::Year { .. } => {
                let digits = digits(4);
                year = leading_integer(&digits);
                if digits.len() <= 2 {
                    year = epoch + (year - epoch).rem_euclid(100);
                }
            }
            Part::Month => month = leading_integer(&digits(2)),
            Part::Day => day = leading_integer(&digits(2)),
            Part::Separator(_) => drop(text.next()),
        }
    }
    match [year, month, day].contains(&0) {
        true => Some(Date::EMPTY),
        false => date_of(year, month, day),
    }
}

/// Whether the help says how the text is read: it is as the format writes a date, or it is three
/// numbers in the format's order with one character between each two.
fn is_laid_out(text: &str, parts: &[Part]) -> bool {
    let numbers = (parts.iter()).filter(|part| !matches!(part, Part::Separator(_)));
    let lengths = Vec::from_iter(text.split(|c: char| !c.is_ascii_digit()).map(str::len));
    if parts.len() == 3 {
        let room = |part: &Part| match part {
            Part::Year { digits } => *digits,
            _ => 2,
        };
        return lengths == [numbers.map(room).sum::<usize>()];
    }
    let fits = |(part, length): (&Part, &usize)| match part {
        Part::Year { .. } => matches!(length, 2 | 4),
        _ => matches!(length, 1 | 2),
    };
    (parts.len(), lengths.len()) == (5, 3) && numbers.zip(&lengths).all(fits)
}

fn numerals(text: &str) -> impl Iterator<Item = &str> {
    (text.split(|c: char| !c.is_ascii_digit())).filter(|numeral| !numeral.is_empty())
}

/// Reads text as `STOD` does: four columns, two and two, each as far as it is a number.
pub(super) fn read_digits(text: &str) -> Date {
    let columns = |from, count| String::from_iter(text.chars().skip(from).take(count));
    let [year, month, day] = [columns(0, 4), columns(4, 2), columns(6, 2)];
    let [year, month, day] = [year, month, day].map(|part| leading_integer(&part));
    date_of(year, month, day).unwrap_or(Date::EMPTY)
}

/// The number at the start of the text, after any blanks and a plus sign, or else 0.
fn leading_integer(text: &str) -> i32 {
    let text = text.trim_start_matches(|c| matches!(c, ' ' | '\t'..='\r'));
    let text = text.strip_prefix('+').unwrap_or(text);
    let digits = text.split(|c: char| !c.is_ascii_digit()).next();
    digits.and_then(|digits| digits.parse().ok()).unwrap_or(0)
}

fn date_of(year: i32, month: i32, day: i32) -> Option<Date> {
    Date::from_ymd(year.try_into().ok()?, month as i8, day as i8)
}
