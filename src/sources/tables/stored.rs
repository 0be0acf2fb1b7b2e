//! The value that a field's bytes stand for.

use conform_runner::{Type, Value};
use jiff::Span;
use jiff::civil::{Date, date};

use super::code_page::CodePage;
use super::field::{Field, Null, Storage};
use crate::sources::binary::{big, little};

const MONEY_DECIMALS: u8 = 4;
pub(crate) const JULIAN_DAY_OF_2000: i32 = 2_451_545;
const MILLISECONDS_A_DAY: u64 = 86_400_000;
/// An ADT table's NULL is this double, which is tiny and negative.
const NULL_DOUBLE: u64 = 0x8000_0000_0000_0020;

fn is_set(record: &[u8], bit: usize) -> bool {
    (record.get(bit / 8)).is_some_and(|byte| byte >> (bit % 8) & 1 == 1)
}

pub(super) fn bytes<'a>(field: &Field, record: &'a [u8]) -> &'a [u8] {
    record.get(field.span.clone()).unwrap_or_default()
}

pub(super) fn is_null(field: &Field, record: &[u8]) -> bool {
    let bytes = bytes(field, record);
    match (field.null, &field.storage) {
        (Null::Never, _) | (Null::Pattern, Storage::Counter) => false,
        (Null::Bit(bit), _) => is_set(record, bit),
        (_, Storage::Integer | Storage::Money) => {
            matches!(bytes.split_last(), Some((0x80, rest)) if rest.iter().all(|&byte| byte == 0))
        }
        (_, Storage::Double) => little(bytes, 0, 8) == NULL_DOUBLE,
        (_, Storage::Logical) => matches!(bytes, b" " | b"\0"),
        (_, Storage::CountedText | Storage::Time) => bytes.ends_with(&[0xff, 0xff]),
        (_, Storage::Timestamp) => little(bytes, 0, 4) == 0,
        (_, Storage::Memo) => little(bytes, 4, 4) == 0,
        _ => bytes.iter().all(|&byte| byte == 0),
    }
}

/// The value of a field that is neither NULL nor a memo, or what is wrong with its bytes.
pub(super) fn value(field: &Field, record: &[u8], page: CodePage) -> Result<Value, String> {
    let (of, bytes) = (field.type_of()?, bytes(field, record));
    let text = |bytes: &[u8]| page.decode(bytes).map(Value::String);
    let counted = |width: usize| {
        let (text, count) = bytes.split_at_checked(bytes.len().checked_sub(width)?)?;
        text.get(..little(count, 0, width) as usize)
    };
    let value = match field.storage {
        _ if field.length_bit.is_some_and(|bit| is_set(record, bit)) => counted(1).and_then(text),
        Storage::Text | Storage::CaselessText => text(bytes),
        Storage::CountedText => counted(2).and_then(text),
        Storage::Raw => Some(Value::Bytes(bytes.to_vec())),
        Storage::Digits => written(bytes).and_then(number),
        Storage::Integer => scaled(bytes, field.decimals),
        Storage::Counter => Some(Value::Number(little(bytes, 0, 4) as f64)),
        Storage::Money => scaled(bytes, MONEY_DECIMALS),
        Storage::Double => double(bytes),
        Storage::Logical => written(bytes).and_then(logical),
        Storage::DateDigits => written(bytes).and_then(written_date),
        Storage::JulianDay | Storage::ShortDate if is_unfilled(bytes) => field.blank().ok(),
        Storage::JulianDay => day(little(bytes, 0, 4)).map(Value::Date),
        Storage::ShortDate => short_date(big(bytes, 0, 3)),
        Storage::Time => time(little(bytes, 0, 4)).map(Value::String),
        Storage::Timestamp if bytes.get(..4).is_some_and(is_unfilled) => field.blank().ok(),
        Storage::Timestamp => (day(little(bytes, 0, 4)).zip(time(little(bytes, 4, 4))))
            .map(|(day, time)| Value::String(format!("{day} {time}"))),
        Storage::Memo | Storage::Other(_) => None,
    };
    value.ok_or_else(|| {
        let shown = bytes[..bytes.len().min(40)].escape_ascii();
        let what = match (&field.storage, of) {
            (Storage::Time | Storage::Timestamp, _) => "time".to_owned(),
            (_, Type::String) => format!("text in {page}"),
            _ => of.to_string(),
        };
        format!("holds `{shown}`, which is no {what}")
    })
}

fn is_unfilled(bytes: &[u8]) -> bool {
    [0, b' '].map(|fill| bytes.iter().all(|&byte| byte == fill)) != [false; 2]
}

/// Writers pad with blanks or with zero bytes.
pub(super) fn written(bytes: &[u8]) -> Option<&str> {
    Some(str::from_utf8(bytes).ok()?.trim_matches([' ', '\0']))
}

/// Engines read 0 where a number was never filled in, or was too wide and became asterisks.
fn number(text: &str) -> Option<Value> {
    match text.trim_matches(['*', '.']) {
        "" => Some(Value::Number(0.0)),
        _ => Value::parse("number", text).ok(),
    }
}

/// A signed whole number, of which so many digits are decimals.
fn scaled(bytes: &[u8], decimals: u8) -> Option<Value> {
    let (&high, rest) = bytes.split_last()?;
    let whole = (rest.iter()).rfold(i64::from(high.cast_signed()), |sum, &byte| {
        sum << 8 | i64::from(byte)
    });
    number(&format!("{whole}e-{decimals}"))
}

fn double(bytes: &[u8]) -> Option<Value> {
    let number = f64::from_le_bytes(bytes.try_into().ok()?);
    number.is_finite().then_some(Value::Number(number))
}

fn logical(text: &str) -> Option<Value> {
    match text {
        "T" | "t" | "Y" | "y" | "1" => Some(Value::Logical(true)),
        "F" | "f" | "N" | "n" | "0" | "?" | "" => Some(Value::Logical(false)),
        _ => None,
    }
}

fn written_date(text: &str) -> Option<Value> {
    if ["", "00000000"].contains(&text) {
        return Some(Value::Date(String::new()));
    }
    let (year, month, day) = (text.get(..4)?, text.get(4..6)?, text.get(6..)?);
    Value::parse("date", &format!("{year}-{month}-{day}")).ok()
}

fn short_date(bits: u64) -> Option<Value> {
    let (year, month, day) = (bits >> 9, bits >> 5 & 0xf, bits & 0x1f);
    Value::parse("date", &format!("{year:04}-{month:02}-{day:02}")).ok()
}

fn day(julian: u64) -> Option<String> {
    let days = Span::new().try_days(julian as i64 - i64::from(JULIAN_DAY_OF_2000));
    let day: Date = date(2000, 1, 1).checked_add(days.ok()?).ok()?;
    (day.year() > 0).then(|| day.to_string())
}

fn time(milliseconds: u64) -> Option<String> {
    let (seconds, rest) = (milliseconds / 1000, milliseconds % 1000);
    let (hour, minute, second) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
    (milliseconds < MILLISECONDS_A_DAY)
        .then(|| format!("{hour:02}:{minute:02}:{second:02}.{rest:03}"))
}
