//! Values and errors, with their form in the protocol and as people type them.

use serde::{Deserialize, Serialize};

use super::named::named_enum;
use crate::text::show;

named_enum! {
    /// The type of a [`Value`].
    Type as "type" {
        /// Text.
        String = "string",
        /// A number.
        Number = "number",
        /// True or false.
        Logical = "logical",
        /// A day, or the empty date.
        Date = "date",
        /// Raw bytes.
        Bytes = "bytes",
    }
}

named_enum! {
    /// Why an expression has no value.
    ErrorKind as "error kind" {
        /// Not an expression.
        Syntax = "syntax",
        /// An operand or argument of the wrong kind.
        Type = "type",
        /// A zero divisor, an overflow, or a power or quotient that is not whole.
        Arithmetic = "arithmetic",
        /// An unknown field, alias or function.
        Name = "name",
        /// A wrong number of arguments, or one out of range.
        Argument = "argument",
        /// Past the implementation's limits.
        Limit = "limit",
        /// Rejected, for a reason that is not known.
        Other = "other",
        /// The implementation itself broke. This is judged a crash.
        Internal = "internal",
    }
}

/// A variable's or an expression's value. In REXX it is always a string.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(into = "Wire", try_from = "Wire")]
pub enum Value {
    /// Text. The charset or collation says which byte each character stands for.
    String(String),
    /// A number. Only a wrong answer is an infinity or a NaN.
    Number(f64),
    /// True or false.
    Logical(bool),
    /// `YYYY-MM-DD`, or nothing for the empty date.
    Date(String),
    /// Raw bytes.
    Bytes(Vec<u8>),
    /// A NULL of the given type.
    Null(Type),
}

/// A NaN equals a NaN, so that the same wrong answer twice is no change.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::String(a), Self::String(b)) | (Self::Date(a), Self::Date(b)) => a == b,
            (Self::Number(a), Self::Number(b)) => a == b || (a.is_nan() && b.is_nan()),
            (Self::Logical(a), Self::Logical(b)) => a == b,
            (Self::Bytes(a), Self::Bytes(b)) => a == b,
            (Self::Null(a), Self::Null(b)) => a == b,
            _ => false,
        }
    }
}

/// What an expression gives, or is expected to give.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(untagged)]
pub enum Outcome {
    /// A value.
    Value(Value),
    /// An error.
    Error {
        /// Its class.
        #[serde(rename = "error")]
        kind: ErrorKind,
        /// The implementation's own number for it. This is only shown.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        code: Option<String>,
        /// The implementation's own words for it. These are only shown.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        message: Option<String>,
    },
}

impl Outcome {
    /// A string value.
    pub fn string(text: impl Into<String>) -> Self {
        Self::Value(Value::String(text.into()))
    }

    /// An error with a message.
    pub fn error(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::Error {
            kind,
            code: None,
            message: Some(message.into()),
        }
    }
}

impl From<Value> for Outcome {
    fn from(value: Value) -> Self {
        Self::Value(value)
    }
}

impl From<ErrorKind> for Outcome {
    fn from(kind: ErrorKind) -> Self {
        Self::Error {
            kind,
            code: None,
            message: None,
        }
    }
}

impl Value {
    /// The type, which a NULL has too.
    pub fn type_of(&self) -> Type {
        match self {
            Self::String(_) => Type::String,
            Self::Number(_) => Type::Number,
            Self::Logical(_) => Type::Logical,
            Self::Date(_) => Type::Date,
            Self::Bytes(_) => Type::Bytes,
            Self::Null(of) => *of,
        }
    }

    /// Reads a value as a person types it after a tag, which is a type or `nil`.
    pub fn parse(tag: &str, text: &str) -> Result<Self, String> {
        if tag.eq_ignore_ascii_case("nil") {
            return text.parse().map(Self::Null);
        }
        match tag.parse()? {
            Type::String => Ok(Self::String(text.to_owned())),
            Type::Number => parse_number(text).map(Self::Number),
            Type::Logical => parse_logical(text).map(Self::Logical),
            Type::Date => check_date(text).map(|()| Self::Date(text.to_owned())),
            Type::Bytes => parse_bytes(text).map(Self::Bytes),
        }
    }

    /// The length of a string or of bytes.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::String(text) => text.len(),
            Self::Bytes(bytes) => bytes.len(),
            _ => 0,
        }
    }
}

fn parse_number(text: &str) -> Result<f64, String> {
    let number = parse_any_number(text).ok().filter(|n| n.is_finite());
    number.ok_or_else(|| not_a_number(text))
}

/// Reads an infinity or a NaN too, as C, Go, Java, JavaScript and Python spell them.
pub(crate) fn parse_any_number(text: &str) -> Result<f64, String> {
    text.trim().parse().map_err(|_| not_a_number(text))
}

fn not_a_number(text: &str) -> String {
    format!("`{text}` is not a number: write it like -1234.5")
}

pub(crate) fn parse_logical(text: &str) -> Result<bool, String> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "yes" | "on" | ".t." => Ok(true),
        "false" | "no" | "off" | ".f." => Ok(false),
        _ => Err(format!("`{text}` is not a logical: write true or false")),
    }
}

pub(crate) fn parse_bytes(text: &str) -> Result<Vec<u8>, String> {
    let digits: Option<Vec<_>> = text.chars().map(|c| c.to_digit(16)).collect();
    let digits = digits.filter(|digits| digits.len().is_multiple_of(2));
    let digits =
        digits.ok_or_else(|| format!("`{text}` is not bytes: write two hex digits a byte"))?;
    Ok(digits
        .chunks(2)
        .map(|pair| (pair[0] * 16 + pair[1]) as u8)
        .collect())
}

fn check_date(text: &str) -> Result<(), String> {
    let is_day = || {
        text.parse::<jiff::civil::Date>()
            .is_ok_and(|day| day.year() > 0 && day.to_string() == text)
    };
    if text.is_empty() || is_day() {
        return Ok(());
    }
    Err(format!(
        "`{text}` is not a date: write a day that exists as YYYY-MM-DD, or \"\" for the empty date"
    ))
}

/// A value in the protocol. A `value` of `null` is a NULL of that type.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(tag = "type", content = "value", rename_all = "lowercase")]
enum Wire {
    String(Option<String>),
    Number(Option<WireNumber>),
    Logical(Option<bool>),
    Date(Option<String>),
    Bytes(Option<String>),
}

/// A JSON number, or `inf`, `-inf` or `nan`, which JSON has no number for.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(untagged)]
enum WireNumber {
    Finite(serde_json::Number),
    Other(#[cfg_attr(feature = "schemas", schemars(pattern("^(-?inf|nan)$")))] String),
}

impl From<f64> for WireNumber {
    fn from(n: f64) -> Self {
        // 3 rather than 3.0, which typed readers of JSON would refuse as an integer.
        if n.fract() == 0.0 && n.abs() < 1e15 {
            return Self::Finite((n as i64).into());
        }
        serde_json::Number::from_f64(n)
            .map_or_else(|| Self::Other(n.to_string().to_lowercase()), Self::Finite)
    }
}

impl From<Value> for Wire {
    fn from(value: Value) -> Self {
        match value {
            Value::String(text) => Self::String(Some(text)),
            Value::Number(n) => Self::Number(Some(n.into())),
            Value::Logical(truth) => Self::Logical(Some(truth)),
            Value::Date(day) => Self::Date(Some(day)),
            Value::Bytes(bytes) => Self::Bytes(Some(show::hex(&bytes))),
            Value::Null(Type::String) => Self::String(None),
            Value::Null(Type::Number) => Self::Number(None),
            Value::Null(Type::Logical) => Self::Logical(None),
            Value::Null(Type::Date) => Self::Date(None),
            Value::Null(Type::Bytes) => Self::Bytes(None),
        }
    }
}

impl TryFrom<Wire> for Value {
    type Error = String;

    fn try_from(wire: Wire) -> Result<Self, String> {
        Ok(match wire {
            Wire::String(text) => text.map_or(Self::Null(Type::String), Self::String),
            Wire::Number(None) => Self::Null(Type::Number),
            Wire::Number(Some(WireNumber::Finite(n))) => {
                Self::Number(n.as_f64().unwrap_or_default())
            }
            Wire::Number(Some(WireNumber::Other(text))) => Self::Number(parse_any_number(&text)?),
            Wire::Logical(truth) => truth.map_or(Self::Null(Type::Logical), Self::Logical),
            Wire::Date(day) => day.map_or(Self::Null(Type::Date), Self::Date),
            Wire::Bytes(Some(hex)) => Self::Bytes(parse_bytes(&hex)?),
            Wire::Bytes(None) => Self::Null(Type::Bytes),
        })
    }
}
