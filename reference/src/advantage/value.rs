//! The values that a caller gives and gets. The evaluator works on a `Datum` instead.

use super::date::Date;
use crate::types::Type;

/// The current record: values by upper-case field name.
pub type Fields = std::collections::BTreeMap<String, Value>;

/// A field's or an expression's value.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Text, each character standing for one byte of the collation's code page.
    String(String),
    /// A finite double.
    Number(f64),
    /// `.T.` or `.F.`.
    Logical(bool),
    /// A day, or the empty date.
    Date(Date),
    /// The raw key that `;` gives.
    Bytes(Vec<u8>),
    /// A NULL of the given type.
    Null(Type),
}
