//! The evaluator's own value. It knows more than the released [`Value`], which cannot grow.

use super::date::Date;
use super::settings::Declaration;
use super::value::Value;
use crate::types::Type;

/// The columns that the whole part of a constant or an expression gets.
pub(super) const DEFAULT_COLUMNS: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Datum {
    String(String),
    Number(Number),
    Logical(bool),
    Date(Date),
    Bytes(Vec<u8>),
    Null(Type),
}

/// A number, and how `STR` writes it when no length is given.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number {
    pub(super) value: f64,
    pub(super) width: Width,
    /// `None` where no page gives them, as for a quotient or an undeclared field.
    pub(super) decimals: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Width {
    /// A field's: all its characters, with the sign and the point.
    Declared(usize),
    /// The whole part gets at least this many columns.
    WholePart(usize),
    /// No page gives it.
    Unknown,
}

impl Number {
    /// A number whose width and decimals no page gives.
    pub(super) fn bare(value: f64) -> Self {
        Self {
            value,
            width: Width::Unknown,
            decimals: None,
        }
    }

    pub(super) fn in_columns(value: f64, columns: usize, decimals: usize) -> Self {
        Self {
            value,
            width: Width::WholePart(columns),
            decimals: Some(decimals),
        }
    }
}

/// Two numbers are equal however they are written.
impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Datum {
    pub(super) fn number(value: f64) -> Self {
        Self::Number(Number::bare(value))
    }

    pub(super) fn of_field(value: &Value, declaration: Option<&Declaration>) -> Self {
        match value {
            Value::String(text) => Self::String(text.clone()),
            Value::Number(value) => Self::Number(Number {
                value: *value,
                width: declaration.map_or(Width::Unknown, |it| Width::Declared(it.width.into())),
                decimals: declaration.map(|it| it.decimals.into()),
            }),
            Value::Logical(truth) => Self::Logical(*truth),
            Value::Date(date) => Self::Date(*date),
            Value::Bytes(bytes) => Self::Bytes(bytes.clone()),
            Value::Null(of) => Self::Null(*of),
        }
    }

    pub(super) fn into_value(self) -> Value {
        match self {
            Self::String(text) => Value::String(text),
            Self::Number(number) => Value::Number(number.value),
            Self::Logical(truth) => Value::Logical(truth),
            Self::Date(date) => Value::Date(date),
            Self::Bytes(bytes) => Value::Bytes(bytes),
            Self::Null(of) => Value::Null(of),
        }
    }

    pub(super) fn type_of(&self) -> Type {
        match self {
            Self::String(_) => Type::String,
            Self::Number(_) => Type::Number,
            Self::Logical(_) => Type::Logical,
            Self::Date(_) => Type::Date,
            Self::Bytes(_) => Type::Bytes,
            Self::Null(of) => *of,
        }
    }

    pub(super) fn is_null(&self) -> bool {
        matches!(self, Self::Null(_))
    }

    /// The bytes that count towards the limits.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::String(text) => text.len(),
            Self::Bytes(bytes) => bytes.len(),
            Self::Number(_) | Self::Logical(_) | Self::Date(_) | Self::Null(_) => 0,
        }
    }
}
