//! DATE, as far as it converts a date without a clock.

use jiff::SignedDuration;
use jiff::civil::{Date, date as calendar_date};

use super::argument::from_latin1;
use super::call::{Call, Outcome};
use crate::error::{ErrorKind, Refusal};
use crate::rexx::describe::literal;
use crate::rexx::profile::{DATE_SEPARATORS, MONTH_HAS_ONE_CAPITAL, MORE_DATE_FORMS};

const BASE: Date = calendar_date(1, 1, 1);

const MONTHS: [&[u8]; 12] = [
    b"Jan", b"Feb", b"Mar", b"Apr", b"May", b"Jun", b"Jul", b"Aug", b"Sep", b"Oct", b"Nov", b"Dec",
];

/// `DATE(output format, date, input format, output separator, input separator)`
pub(super) fn date(call: &mut Call) -> Outcome {
    let output = call.character(0).unwrap_or(b'N');
    let input = call.character(2).unwrap_or(b'N');
    check_options(call, output, input)?;
    // A year of two digits lies within 50 years of today, which only some formats show.
    let is_short = |format| b"EJOU".contains(&format);
    if !call.has(1) || b"CD".contains(&input) || is_short(input) && b"BNSW".contains(&output) {
        call.trace.unspecified("there is no clock");
        return Err(refusal("this form of DATE needs a clock"));
    }
    let (text, separator) = (call.text(1), separator(call, 4, input)?);
    let date = read(text, input, separator)
        .filter(|date| date.year().is_positive())
        .map(|date| (date, written(date, input, separator)))
        .filter(|(_, proper)| proper.eq_ignore_ascii_case(text));
    let is_miscased = date.as_ref().is_some_and(|(_, proper)| proper != text);
    call.rests_on(MONTH_HAS_ONE_CAPITAL, || is_miscased);
    let Some((date, _)) = date.filter(|_| !is_miscased) else {
        let text = literal(&from_latin1(text));
        let format = char::from(input);
        return Err(refusal(&format!("{text} is no date in format {format}")));
    };
    (call.trace).unspecified_if("the year 00 is 2000", || {
        is_short(input) && date.year() == 2000
    });
    let result = written(date, output, self::separator(call, 3, output)?);
    // What z/VM refuses, TSO/E refuses too, so only a value is in doubt.
    let has_separator = call.arguments.len() > 3;
    call.rests_on(DATE_SEPARATORS, || has_separator);
    Ok(result)
}

fn refusal(message: &str) -> Refusal {
    ErrorKind::Argument.because(message)
}

fn check_options(call: &mut Call, output: u8, input: u8) -> Result<(), Refusal> {
    let is_ibm_only = |format| b"CJ".contains(&format);
    if (is_ibm_only(output) || is_ibm_only(input)) && !call.chooses(MORE_DATE_FORMS) {
        return Err(refusal("ANSI's DATE has no format C or J"));
    }
    if call.arguments.len() > 3 && !call.settings.profile.has(DATE_SEPARATORS) {
        call.rests_on(DATE_SEPARATORS, || true);
        return Err(refusal("ANSI's DATE has no separators"));
    }
    if is_ibm_only(output) && call.arguments.len() > 1 {
        return Err(refusal("no date is converted to format C or J"));
    }
    if !call.has(1) && (call.has(2) || call.has(4)) {
        return Err(refusal("an input format or separator needs a date"));
    }
    Ok(())
}

fn separator<'a>(call: &mut Call<'a>, index: usize, format: u8) -> Result<&'a [u8], Refusal> {
    match format {
        b'E' | b'N' | b'O' | b'S' | b'U' if call.has(index) => Ok(call.text(index)),
        b'E' | b'O' | b'U' => Ok(b"/"),
        b'N' => Ok(b" "),
        _ if call.has(index) => {
            (call.trace).unspecified("a format without separators refuses one");
            Err(refusal(
                "only the formats E, N, O, S and U have a separator",
            ))
        }
        _ => Ok(b""),
    }
}

/// Reads loosely: the caller writes the date again, and compares.
fn read(text: &[u8], format: u8, separator: &[u8]) -> Option<Date> {
    let bare: Vec<u8> = (text.iter().copied())
        .filter(|code| !separator.contains(code))
        .collect();
    let number = |digits: &[u8]| str::from_utf8(digits).ok()?.parse::<i32>().ok();
    let pair = |index| number(bare.chunks(2).nth(index)?);
    let (year, month, day) = match format {
        b'B' => return days_after(BASE, number(&bare)?),
        b'J' => {
            let new_year = Date::new(2000 + i16::try_from(pair(0)?).ok()?, 1, 1).ok()?;
            return days_after(new_year, number(bare.get(2..)?)?.checked_sub(1)?);
        }
        b'E' => (2000 + pair(2)?, pair(1)?, pair(0)?),
        b'O' => (2000 + pair(0)?, pair(1)?, pair(2)?),
        b'U' => (2000 + pair(2)?, pair(0)?, pair(1)?),
        b'S' => (number(bare.get(..4)?)?, pair(2)?, pair(3)?),
        _ => {
            let (rest, year) = bare.split_last_chunk::<4>()?;
            let (day, name) = rest.split_last_chunk::<3>()?;
            let (month, _) = (1..)
                .zip(MONTHS)
                .find(|(_, month)| month.eq_ignore_ascii_case(name))?;
            (number(year)?, month, number(day)?)
        }
    };
    Date::new(
        year.try_into().ok()?,
        month.try_into().ok()?,
        day.try_into().ok()?,
    )
    .ok()
}

fn days_after(start: Date, days: i32) -> Option<Date> {
    let time = SignedDuration::from_hours(24 * i64::from(days));
    start.checked_add(time).ok()
}

fn written(date: Date, format: u8, separator: &[u8]) -> Vec<u8> {
    let (year, month, day) = (date.year(), date.month(), date.day());
    let yy = year % 100;
    let text = match format {
        b'B' => (date.duration_since(BASE).as_hours() / 24).to_string(),
        b'D' => date.day_of_year().to_string(),
        b'E' => format!("{day:02}/{month:02}/{yy:02}"),
        b'J' => format!("{yy:02}{:03}", date.day_of_year()),
        b'M' => date.strftime("%B").to_string(),
        b'O' => format!("{yy:02}/{month:02}/{day:02}"),
        b'S' => format!("{year:04}/{month:02}/{day:02}"),
        b'U' => format!("{month:02}/{day:02}/{yy:02}"),
        b'W' => date.strftime("%A").to_string(),
        _ => format!("{day}/{}/{year:04}", date.strftime("%b")),
    };
    let fields: Vec<_> = text.split('/').map(str::as_bytes).collect();
    fields.join(separator)
}
