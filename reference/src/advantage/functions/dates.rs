//! Functions that take dates apart, or turn them into text and back.

use super::call::{Call, Outcome, number, string};
use crate::advantage::date::Date;
use crate::advantage::datum::Datum;

pub(super) fn stod(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let digits = text
        .get(..8)
        .filter(|start| start.bytes().all(|b| b.is_ascii_digit()));
    let date = digits.map_or(Date::EMPTY, |digits| {
        from_parts(&digits[..4], &digits[4..6], &digits[6..])
    });
    call.trace
        .unspecified_if("text after a date is ignored", || {
            date != Date::EMPTY && text.len() != 8
        });
    Ok(Datum::Date(date))
}

/// Anything but a digit separates the month, the day and the year. The default epoch is 1900.
pub(super) fn ctod(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let mut parts = text
        .split(|c: char| !c.is_ascii_digit())
        .filter(|part| !part.is_empty());
    let (Some(month), Some(day)) = (parts.next(), parts.next()) else {
        return Ok(Datum::Date(Date::EMPTY));
    };
    let year = parts.next().unwrap_or_default();
    (call.trace).unspecified_if(
        "a date that is not laid out as MM/DD/YYYY or M/D/YY",
        || {
            let lengths = [month, day, year].map(str::len);
            !matches!(lengths, [1 | 2, 1 | 2, 2 | 4])
                || text.len() != lengths.iter().sum::<usize>() + 2
        },
    );
    Ok(Datum::Date(match year.len() {
        1 | 2 => from_parts(&format!("19{year:0>2}"), month, day),
        _ => from_parts(year, month, day),
    }))
}

fn from_parts(year: &str, month: &str, day: &str) -> Date {
    let date = || Date::from_ymd(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
    date().unwrap_or(Date::EMPTY)
}

pub(super) fn dtos(call: &mut Call) -> Outcome {
    string(match call.date(0).to_ymd() {
        Some((year, month, day)) => format!("{year:04}{month:02}{day:02}"),
        None => " ".repeat(8),
    })
}

pub(super) fn dtoc(call: &mut Call) -> Outcome {
    if call.number(1) == 1.0 {
        return dtos(call);
    }
    let has_format = call.has(1);
    (call.trace).unspecified_if("a format other than 1 is ignored", || has_format);
    string(as_text(call.date(0)))
}

pub(super) fn as_text(date: Date) -> String {
    match date.to_ymd() {
        Some((year, month, day)) => format!("{month:02}/{day:02}/{year:04}"),
        None => " ".repeat(10),
    }
}

pub(super) fn year(call: &mut Call) -> Outcome {
    number(call.date(0).to_ymd().unwrap_or_default().0)
}

pub(super) fn month(call: &mut Call) -> Outcome {
    number(call.date(0).to_ymd().unwrap_or_default().1)
}

pub(super) fn day(call: &mut Call) -> Outcome {
    number(call.date(0).to_ymd().unwrap_or_default().2)
}
