//! A table's field: where it lies in a record, how it is stored, and what it is in a case.

use std::ops::Range;

use conform_runner::protocol::FieldType;
use conform_runner::{Declaration, Type, Value};

use super::code_page::CodePage;

/// How a field's bytes stand for its value. Binary numbers have their low byte first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Storage {
    Text,
    /// Text that is compared and indexed without regard to letter case.
    CaselessText,
    /// Text whose length is in the last two bytes.
    CountedText,
    /// The place of a text in the memo file.
    Memo,
    Raw,
    /// A number, written out.
    Digits,
    Integer,
    /// An integer without a sign.
    Counter,
    /// A whole number of ten-thousandths.
    Money,
    Double,
    Logical,
    /// `YYYYMMDD`.
    DateDigits,
    JulianDay,
    /// 15 bits for the year, 4 for the month and 5 for the day, high byte first.
    ShortDate,
    /// Milliseconds since midnight.
    Time,
    /// A Julian day, then a time.
    Timestamp,
    /// A type that the dialect has no values for, in words.
    Other(String),
}

/// How a record says that a field is NULL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Null {
    Never,
    /// By this bit of the record, as in Visual FoxPro.
    Bit(usize),
    /// By bytes that no value has, as in an ADT table.
    Pattern,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    /// In upper case.
    pub(crate) name: String,
    /// The name's bytes, which are in the table's code page.
    pub(crate) stored_name: Vec<u8>,
    pub(crate) storage: Storage,
    /// Its bytes in a record.
    pub(crate) span: Range<usize>,
    pub(crate) decimals: u8,
    pub(super) null: Null,
    /// The bit of a record that says that the field's last byte is its length, if it varies.
    pub(super) length_bit: Option<usize>,
}

impl Field {
    pub(super) fn new(name: &[u8], storage: Storage, span: Range<usize>, decimals: u8) -> Self {
        Self {
            name: String::from_utf8_lossy(name).to_ascii_uppercase(),
            stored_name: name.to_vec(),
            storage,
            span,
            decimals,
            null: Null::Never,
            length_bit: None,
        }
    }

    /// The field, with the letters of its name read in this code page.
    pub(crate) fn named_in(&self, page: CodePage) -> Self {
        let mut field = self.clone();
        field.name = page.read(&self.stored_name).to_uppercase();
        field
    }

    /// The type of its values, or why the dialect has none for them.
    pub(crate) fn type_of(&self) -> Result<Type, String> {
        use Storage::*;
        Ok(match &self.storage {
            Text | CaselessText | CountedText | Memo | Time | Timestamp => Type::String,
            Raw => Type::Bytes,
            Digits | Integer | Counter | Money | Double => Type::Number,
            Logical => Type::Logical,
            DateDigits | JulianDay | ShortDate => Type::Date,
            Other(what) => {
                let name = &self.name;
                return Err(format!("the field {name} is {what}, which cannot be read"));
            }
        })
    }

    /// The type that a request names, if the type of the value does not say it.
    pub(crate) fn field_type(&self) -> Option<FieldType> {
        let is_integer = self.span.len() <= 4 && self.decimals == 0;
        Some(match self.storage {
            Storage::Integer | Storage::Counter if is_integer => FieldType::Integer,
            Storage::Money => FieldType::Money,
            Storage::CaselessText => FieldType::CiChar,
            Storage::Memo => FieldType::Memo,
            Storage::Time => FieldType::Time,
            Storage::Timestamp => FieldType::Timestamp,
            _ => return None,
        })
    }

    /// Only a number that is stored as text has a width in characters.
    pub(crate) fn declaration(&self) -> Option<Declaration> {
        let width = u8::try_from(self.span.len()).ok()?;
        let decimals = self.decimals;
        (self.storage == Storage::Digits && decimals < width)
            .then_some(Declaration { width, decimals })
    }

    /// How many characters it has room for, if it is text that lies in the record.
    pub(crate) fn longest_text(&self) -> Option<usize> {
        match self.storage {
            Storage::Text | Storage::CaselessText => Some(self.span.len()),
            Storage::CountedText => self.span.len().checked_sub(2),
            _ => None,
        }
    }

    /// What the field holds when it is empty, in a table that has no NULL.
    pub(crate) fn blank(&self) -> Result<Value, String> {
        let is_fixed = matches!(self.storage, Storage::Text | Storage::CaselessText)
            && self.length_bit.is_none();
        Ok(match self.type_of()? {
            Type::String if is_fixed => Value::String(" ".repeat(self.span.len())),
            Type::String => Value::String(String::new()),
            Type::Number => Value::Number(0.0),
            Type::Logical => Value::Logical(false),
            Type::Date => Value::Date(String::new()),
            Type::Bytes => Value::Bytes(vec![0; self.span.len()]),
        })
    }
}
