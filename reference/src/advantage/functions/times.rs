//! The functions of the extended library, which all but `COLLATE` work on times.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome};
use super::row::Body::{Plain, TakesNull};
use super::row::Function;
use super::row::Parameter::{self, Mode, Notation, Of};
use super::table::full;
use crate::advantage::date::Date;
use crate::advantage::date_text;
use crate::advantage::datum::Datum;
use crate::advantage::describe::wrong_values;
use crate::advantage::misfit::suspect;
use crate::advantage::settings::Settings;
use crate::advantage::special::Special;
use crate::advantage::time::{self, Moment};
use crate::error::{ErrorKind, Refusal};
use crate::types::Type::{self, Bytes, Number};
use crate::working::Trace;

/// To the released [`Type`], a time is bytes.
const MOMENT: Parameter = Of(&[Bytes]);
const NUMBER: Parameter = Of(&[Number]);
const TEXT: Parameter = Of(&[Type::String]);
const COLLATIONS: &[&str] = &["ads_default_cs", "ads_default_ci"];

#[rustfmt::skip]
pub(super) static FUNCTIONS: &[Function] = &[
    full(&["COLLATE"],         &[TEXT, Notation(COLLATIONS)], 2, Some(Type::String), "advantage/extended/collate",         Plain(collate)),
    full(&["CREATETIMESTAMP"], &[NUMBER; 7],                7, Some(Bytes),        "advantage/extended/createtimestamp", Plain(createtimestamp)).new_in_12(),
    full(&["CTOT"],            &[TEXT],                     1, Some(Bytes),        "advantage/extended/ctot",            Plain(ctot)),
    full(&["CTOTS"],           &[TEXT],                     1, Some(Bytes),        "advantage/extended/ctots",           Plain(ctots)),
    full(&["FRAC_SECOND"],     &[MOMENT],                   1, Some(Number),       "advantage/extended/frac-second",     TakesNull(part::<3>)).new_in_12(),
    full(&["HOUR"],            &[MOMENT],                   1, Some(Number),       "advantage/extended/time-parts",      TakesNull(part::<0>)),
    full(&["MINUTE"],          &[MOMENT],                   1, Some(Number),       "advantage/extended/time-parts",      TakesNull(part::<1>)),
    full(&["SECOND"],          &[MOMENT],                   1, Some(Number),       "advantage/extended/time-parts",      TakesNull(part::<2>)),
    full(&["STOTS"],           &[TEXT],                     1, Some(Bytes),        "advantage/extended/stots",           Plain(stots)),
    full(&["TSTOD"],           &[MOMENT],                   1, Some(Type::Date),   "advantage/extended/tstod",           TakesNull(tstod)),
    full(&["TTOC"],            &[MOMENT, Mode(&[1, 2, 3])], 2, Some(Type::String), "advantage/extended/ttoc",            TakesNull(ttoc)),
];

/// The text is unchanged. Its collation is read from the shape of the expression.
fn collate(call: &mut Call) -> Outcome {
    let name = call.text(1);
    call.mark(
        Recorded,
        "the name of a collation may be cut, or in upper case",
        || {
            let starts_so = |own: &&str| own.starts_with(&name.to_ascii_lowercase());
            COLLATIONS.iter().any(starts_so) && !COLLATIONS.contains(&name)
        },
    );
    Ok(call.arguments[0].clone())
}

fn gives(moment: Moment) -> Outcome {
    Ok(Datum::Special(Special::Moment(moment)))
}

fn ctot(call: &mut Call) -> Outcome {
    let read = time::read(call.text(0), call.settings.profile, call.trace);
    gives(Moment::time(read.unwrap_or(0)))
}

fn ctots(call: &mut Call) -> Outcome {
    gives(timestamp_in(call.text(0), call.settings, call.trace))
}

/// The date is what `CTOD` reads in the first three runs of digits, and the time is the rest.
pub(crate) fn timestamp_in(text: &str, settings: &Settings, trace: &mut Trace) -> Moment {
    let is_digit = |c: char| c.is_ascii_digit();
    let time = (0..3).fold(text, |rest, _| {
        rest.trim_start_matches(|c| !is_digit(c))
            .trim_start_matches(is_digit)
    });
    let date = date_text::read(&text[..text.len() - time.len()], settings, trace);
    settings.profile.unstated(
        "a date with no separators takes the time's digits",
        trace,
        || {
            settings
                .date_format
                .chars()
                .all(|c| c.is_ascii_alphabetic())
        },
    );
    // The engine's key for such a timestamp is a little short of the whole days.
    suspect(
        "a day or more of time on the empty date",
        settings.profile,
        trace,
        || {
            let hours = time.split(|c| !is_digit(c)).find(|part| !part.is_empty());
            date == Date::EMPTY
                && hours.is_some_and(|hours| !matches!(hours.parse::<u8>(), Ok(..24)))
        },
    );
    time::read_with_date(date, time, settings.profile, trace)
}

/// The date is what `STOD` reads after any blanks, and the time is what follows the next blank.
fn stots(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let trimmed = text.trim_start_matches(' ');
    let (digits, time) = trimmed.split_once(' ').unwrap_or((trimmed, ""));
    call.mark(Recorded, "STOTS of a date that is not eight digits", || {
        let are_digits = digits.len() == 8 && digits.bytes().all(|it| it.is_ascii_digit());
        !(text.is_empty() || (text == trimmed && are_digits))
    });
    let date = date_text::read_digits(trimmed);
    gives(time::read_with_date(
        date,
        time,
        call.settings.profile,
        call.trace,
    ))
}

fn createtimestamp(call: &mut Call) -> Outcome {
    let [year, month, day, hour, minute, second, milli] =
        [0, 1, 2, 3, 4, 5, 6].map(|index| call.whole(index, Chosen));
    let moment = || {
        let date = Date::from_ymd(
            year.try_into().ok()?,
            month.try_into().ok()?,
            day.try_into().ok()?,
        )?;
        let mut units = [(hour, 24), (minute, 60), (second, 60), (milli, 1000)].into_iter();
        let milliseconds = units.try_fold(0, |sum, (count, bound)| {
            (0..bound).contains(&count).then(|| sum * bound + count)
        })?;
        Some(Moment::timestamp(date, milliseconds.unsigned_abs()))
    };
    call.mark(Chosen, "CREATETIMESTAMP of a part out of range", || {
        moment().is_none()
    });
    gives(moment().ok_or_else(|| ErrorKind::Argument.because("there is no such day or time"))?)
}

fn moment(call: &mut Call) -> Result<Moment, Refusal> {
    match call.arguments[0].stand_in() {
        Datum::Special(Special::Moment(moment)) => Ok(*moment),
        other => Err(wrong_values("a function on times", [other])),
    }
}

fn date(call: &mut Call) -> Result<Date, Refusal> {
    let date = moment(call)?.date;
    date.ok_or_else(|| wrong_values("a function on timestamps", &call.arguments[..1]))
}

fn part<const INDEX: usize>(call: &mut Call) -> Outcome {
    let part = moment(call)?.parts()[INDEX];
    Ok(Datum::number(part.into()).null_if(call.has_null()))
}

fn tstod(call: &mut Call) -> Outcome {
    Ok(Datum::Date(date(call)?).null_if(call.has_null()))
}

fn ttoc(call: &mut Call) -> Outcome {
    let date = date(call)?;
    let ([hour, minute, second, _], has_null) = (moment(call)?.parts(), call.has_null());
    call.mark(Recorded, "TTOC writes the empty date as zeros", || {
        date == Date::EMPTY && !has_null
    });
    call.mark(Chosen, "TTOC with a NULL format", || {
        call.arguments[1].is_null()
    });
    let (year, month, day) = date_text::written_parts(date, call.trace);
    let text = match call.whole(1, Recorded) {
        1 => format!("{year:04}{month:02}{day:02}{hour:02}{minute:02}{second:02}"),
        2 => format!("{hour:02}{minute:02}{second:02}"),
        3 => format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"),
        _ => return Err(ErrorKind::Argument.because("the format of TTOC is 1, 2 or 3")),
    };
    Ok(Datum::string(text).null_if(has_null))
}
