//! The evaluator's own value. It knows more than the released [`Value`], which cannot grow.

use std::ops::Deref;

use super::date::Date;
use super::number::Number;
use super::settings::{Declaration, Table};
use super::special::Special;
use super::value::Value;
use crate::types::Type;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Datum {
    String(Text),
    Number(Number),
    Logical(bool),
    Date(Date),
    Bytes(Vec<u8>),
    Special(Special),
    /// The engine only flags a value as NULL. This *stand-in* gives it its type and its width.
    Null(Box<Datum>),
}

/// A string, and the room that it takes in a key.
#[derive(Clone, Debug)]
pub(crate) struct Text {
    pub(super) content: String,
    /// In characters, and at least as many as it has. `TRIM(NAME)` is as wide as `NAME`.
    pub(super) width: usize,
}

impl Text {
    pub(super) fn in_width(content: impl Into<String>, width: usize) -> Self {
        let content = content.into();
        let width = width.max(content.chars().count());
        Self { content, width }
    }

    /// Its characters, and then spaces up to its width.
    pub(super) fn padded(&self) -> String {
        let missing = self.width.saturating_sub(self.content.chars().count());
        self.content.clone() + &" ".repeat(missing)
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.content
    }
}

/// Two strings are equal whatever their widths.
impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        self.content == other.content
    }
}

impl Datum {
    pub(super) fn string(text: impl Into<String>) -> Self {
        Self::String(Text::in_width(text, 0))
    }

    pub(super) fn number(value: f64) -> Self {
        Self::Number(Number::double(value, 0))
    }

    /// A NULL that is as narrow as its type allows.
    pub(super) fn null(of: Type) -> Self {
        let stand_in = match of {
            Type::String => Self::string(""),
            Type::Number => Self::number(0.0),
            Type::Logical => Self::Logical(false),
            Type::Date => Self::Date(Date::EMPTY),
            Type::Bytes => Self::Bytes(Vec::new()),
        };
        stand_in.into_null()
    }

    /// A NULL of this value's type and width.
    pub(super) fn into_null(self) -> Self {
        match self {
            Self::Null(_) => self,
            _ => Self::Null(Box::new(self)),
        }
    }

    pub(super) fn null_if(self, is_null: bool) -> Self {
        if is_null { self.into_null() } else { self }
    }

    /// What the value, or the stand-in of a NULL, is to the extended library.
    pub(super) fn special(&self) -> Option<Special> {
        match self.stand_in() {
            Self::Special(special) => Some(*special),
            _ => None,
        }
    }

    /// The value itself, or the stand-in of a NULL.
    pub(super) fn stand_in(&self) -> &Self {
        match self {
            Self::Null(stand_in) => stand_in,
            _ => self,
        }
    }

    /// A text field is as wide as its value, and no field is narrower than one character.
    pub(super) fn of_field(value: &Value, declaration: Option<&Declaration>, table: Table) -> Self {
        let number = |value| Self::Number(Number::field(value, declaration, table));
        match value {
            Value::String(text) => Self::String(Text::in_width(text, 1)),
            Value::Number(value) => number(*value),
            Value::Logical(truth) => Self::Logical(*truth),
            // An ADT table stores the empty date as NULL.
            Value::Date(Date::EMPTY) if table == Table::Adt => Self::null(Type::Date),
            Value::Date(date) => Self::Date(*date),
            Value::Bytes(bytes) => Self::Bytes(bytes.clone()),
            Value::Null(Type::String) => Self::string(" ").into_null(),
            Value::Null(Type::Number) => number(0.0).into_null(),
            Value::Null(of) => Self::null(*of),
        }
    }

    pub(super) fn into_value(self) -> Value {
        match self {
            Self::String(text) => Value::String(text.content),
            Self::Number(number) => Value::Number(number.value),
            Self::Logical(truth) => Value::Logical(truth),
            Self::Date(date) => match Date::from_julian_day(date.whole_day().into()) {
                // No released value is such a day, so it is given as the adapter gives it.
                day if day.is_out_of_range() => Value::Number(day.julian_day()),
                day => Value::Date(day),
            },
            Self::Bytes(bytes) => Value::Bytes(bytes),
            Self::Special(special) => Value::Null(special.type_of()),
            Self::Null(stand_in) => Value::Null(stand_in.type_of()),
        }
    }

    pub(super) fn type_of(&self) -> Type {
        match self {
            Self::String(_) => Type::String,
            Self::Number(_) => Type::Number,
            Self::Logical(_) => Type::Logical,
            Self::Date(_) => Type::Date,
            Self::Bytes(_) => Type::Bytes,
            Self::Special(special) => special.type_of(),
            Self::Null(stand_in) => stand_in.type_of(),
        }
    }

    pub(super) fn is_null(&self) -> bool {
        matches!(self, Self::Null(_))
    }

    /// The bytes that count towards the limits.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::String(text) => text.len().max(text.width),
            Self::Bytes(bytes) => bytes.len(),
            Self::Null(stand_in) => stand_in.size(),
            Self::Number(_) | Self::Logical(_) | Self::Date(_) | Self::Special(_) => 0,
        }
    }
}
