//! A table's field, and the value that its bytes stand for.

use std::ops::Range;

use conform_runner::{Declaration, Type, Value};

use super::code_page::CodePage;

/// Currency is a whole number of ten-thousandths.
const CURRENCY_DECIMALS: u8 = 4;

#[derive(Clone)]
pub(crate) struct Field {
    /// In upper case.
    pub(crate) name: String,
    /// The name's bytes, which are in the table's code page.
    pub(super) stored_name: Vec<u8>,
    /// The type's letter.
    pub(super) kind: u8,
    /// Its bytes in a record.
    pub(super) span: Range<usize>,
    pub(super) decimals: u8,
    /// The bit of a record that makes the field NULL, if it can be.
    pub(super) null_bit: Option<usize>,
    /// The bit of a record that says that the field's last byte is its length, if it varies.
    pub(super) length_bit: Option<usize>,
}

impl Field {
    /// The field, with the letters of its name read in this code page.
    pub(crate) fn named_in(&self, page: CodePage) -> Self {
        let mut field = self.clone();
        if let Some(name) = page.decode(&self.stored_name) {
            field.name = name.trim().to_uppercase();
        }
        field
    }

    /// The type of its values, or why the dialect has none for them.
    pub(crate) fn type_of(&self) -> Result<Type, String> {
        let what = match (self.kind, self.span.len()) {
            (b'C', _) => return Ok(Type::String),
            (b'V', _) if self.length_bit.is_some() => return Ok(Type::String),
            (b'N' | b'F', _) | (b'I', 1..=4) | (b'B' | b'Y', 8) => return Ok(Type::Number),
            (b'L', 1) => return Ok(Type::Logical),
            (b'D', 8) => return Ok(Type::Date),
            (b'M', _) => "a memo".to_owned(),
            (b'T' | b'@', _) => "a timestamp".to_owned(),
            (kind, width) => format!("of the type {} and the width {width}", kind.escape_ascii()),
        };
        let name = &self.name;
        Err(format!(
            "the field {name} is {what}, which cannot be read: --var {name}=VALUE stands in for it"
        ))
    }

    /// Only a number that is stored as text has a width in characters.
    pub(crate) fn declaration(&self) -> Option<Declaration> {
        let width = u8::try_from(self.span.len()).ok()?;
        let decimals = self.decimals;
        (matches!(self.kind, b'N' | b'F') && decimals < width)
            .then_some(Declaration { width, decimals })
    }

    /// Its value in a record, or what is wrong with its bytes.
    pub(super) fn value(&self, record: &[u8], page: CodePage) -> Result<Value, String> {
        let of = self.type_of()?;
        let is_set = |bit: Option<usize>| {
            bit.is_some_and(|bit| {
                (record.get(bit / 8)).is_some_and(|byte| byte >> (bit % 8) & 1 == 1)
            })
        };
        if is_set(self.null_bit) {
            return Ok(Value::Null(of));
        }
        let bytes = record.get(self.span.clone()).unwrap_or_default();
        let value = match self.kind {
            b'V' if is_set(self.length_bit) => (bytes.split_last())
                .and_then(|(&length, rest)| page.decode(rest.get(..length.into())?))
                .map(Value::String),
            b'C' | b'V' => page.decode(bytes).map(Value::String),
            b'N' | b'F' => written(bytes).and_then(number),
            b'I' => scaled(bytes, self.decimals),
            b'Y' => scaled(bytes, CURRENCY_DECIMALS),
            b'B' => double(bytes),
            b'L' => written(bytes).and_then(logical),
            _ => written(bytes).and_then(date),
        };
        value.ok_or_else(|| {
            let shown = bytes[..bytes.len().min(40)].escape_ascii();
            match of {
                Type::String => format!("holds `{shown}`, which is no text in {page}"),
                _ => format!("holds `{shown}`, which is no {of}"),
            }
        })
    }
}

/// Writers pad with blanks or with zero bytes.
fn written(bytes: &[u8]) -> Option<&str> {
    Some(str::from_utf8(bytes).ok()?.trim_matches([' ', '\0']))
}

/// A number that was never filled in is 0, with or without its point.
fn number(text: &str) -> Option<Value> {
    match text {
        "" | "." => Some(Value::Number(0.0)),
        _ => Value::parse("number", text).ok(),
    }
}

/// A signed whole number, low byte first, of which so many digits are decimals.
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
        "T" | "t" | "Y" | "y" => Some(Value::Logical(true)),
        "F" | "f" | "N" | "n" | "?" | "" => Some(Value::Logical(false)),
        _ => None,
    }
}

fn date(text: &str) -> Option<Value> {
    if ["", "00000000"].contains(&text) {
        return Some(Value::Date(String::new()));
    }
    let (year, month, day) = (text.get(..4)?, text.get(4..6)?, text.get(6..)?);
    Value::parse("date", &format!("{year}-{month}-{day}")).ok()
}
