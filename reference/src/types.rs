//! The types of values, which both dialects' tables and steps name.

use std::fmt::{self, Display};

/// The type of a value. In REXX, where every value is a string, it says how the string looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// Text.
    String,
    /// A number.
    Number,
    /// True or false.
    Logical,
    /// A day, or the empty date.
    Date,
    /// Raw bytes, such as an index key.
    Bytes,
}

impl Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::String => "string",
            Self::Number => "number",
            Self::Logical => "logical",
            Self::Date => "date",
            Self::Bytes => "bytes",
        })
    }
}
