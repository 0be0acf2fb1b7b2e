//! The types of field that the protocol's five types of value cannot tell apart.

use std::collections::BTreeMap;

use jiff::civil::Time;

use super::named::named_enum;
use super::value::{Type, Value};

named_enum! {
    /// A field's type, where its value's type does not say it.
    #[non_exhaustive]
    FieldType as "field type" {
        /// A whole number of 32 bits.
        Integer = "integer",
        /// A number with four decimals.
        Money = "money",
        /// Text that is compared without regard to case.
        CiChar = "cichar",
        /// Text of any length.
        Memo = "memo",
        /// A time of day, as the string `13:05:09.250`.
        Time = "time",
        /// A day and a time, as the string `2024-02-29 13:05:09.250`.
        Timestamp = "timestamp",
    }
}

/// The types of the fields that name one, by upper-case name.
pub type FieldTypes = BTreeMap<String, FieldType>;

/// Money is a count of ten-thousandths in 64 bits.
const MOST_MONEY: f64 = 9.2e14;

impl FieldType {
    /// The type of the field's value in a request.
    pub fn value_type(self) -> Type {
        match self {
            Self::Integer | Self::Money => Type::Number,
            Self::CiChar | Self::Memo | Self::Time | Self::Timestamp => Type::String,
        }
    }

    /// Checks that such a field can hold the value, and gives the value as it is sent.
    pub fn holding(self, value: Value) -> Result<Value, String> {
        let (wanted, given) = (self.value_type(), value.type_of());
        if wanted != given {
            return Err(format!("a {self} field holds a {wanted}, not a {given}"));
        }
        match (self, &value) {
            (Self::Integer, &Value::Number(n)) if n.fract() != 0.0 || n.abs() > i32::MAX.into() => {
                Err(format!(
                    "an integer field holds a whole number within 2,147,483,647 of 0, not {n}"
                ))
            }
            (Self::Money, &Value::Number(n)) if !is_money(n) => Err(format!(
                "a money field holds at most 4 decimals, and less than {MOST_MONEY:e}, not {n}"
            )),
            (Self::CiChar, Value::String(text)) if text.is_empty() => {
                Err("a cichar field has a width, so it cannot be \"\": give it a blank".to_owned())
            }
            (Self::Time, Value::String(text)) => time(text)
                .map(Value::String)
                .ok_or_else(|| format!("`{text}` is not a time: write it like 13:05:09.250")),
            (Self::Timestamp, Value::String(text)) if !text.is_empty() => {
                timestamp(text).map(Value::String).ok_or_else(|| {
                    format!("`{text}` is not a timestamp: write it like 2024-02-29 13:05:09.250")
                })
            }
            _ => Ok(value),
        }
    }
}

fn is_money(number: f64) -> bool {
    number.abs() < MOST_MONEY && format!("{number:.4}").parse() == Ok(number)
}

/// The time with its milliseconds, which the text may leave out.
fn time(text: &str) -> Option<String> {
    let whole = format!("{:.3}", text.parse::<Time>().ok()?);
    (text == whole || whole.strip_suffix(".000") == Some(text)).then_some(whole)
}

fn timestamp(text: &str) -> Option<String> {
    let (day, rest) = text.split_once(' ').filter(|(day, _)| !day.is_empty())?;
    Value::parse("date", day).ok()?;
    Some(format!("{day} {}", time(rest)?))
}
