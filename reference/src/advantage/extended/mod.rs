//! The extended library's values: times, memos, money, case-insensitive text and `NULL`.
//!
//! The evaluator passes each field, operation and result through here. What involves none of
//! these values goes on unchanged.

mod calls;
mod case;
mod keys;
mod money;
mod narrow;
mod operators;

use case::Collations;

use super::datum::{Datum, Text};
use super::number::decimal::Decimal;
use super::number::{Held, Layout, Number};
use super::parse::Tree;
use super::settings::{FieldType, Settings, Table};
use super::special::Special;
use super::time::Moment;
use super::value::{Fields, Value};
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

/// The columns in which `STR` writes an integer field.
const INTEGER_COLUMNS: usize = 11;

const NULL_IS_COMPARED: &str = "NULL anywhere but on the right of a comparison";

/// What the extended library knows of one evaluation.
#[derive(Clone, Copy)]
pub(super) struct Extended<'e> {
    settings: &'e Settings,
    collations: Collations<'e>,
}

impl<'e> Extended<'e> {
    pub(super) fn new(settings: &'e Settings, fields: &'e Fields) -> Self {
        let collations = Collations { settings, fields };
        Self {
            settings,
            collations,
        }
    }

    /// A whole expression's value as the engine's interface gives it, which is as a key.
    pub(super) fn result(
        self,
        tree: &Tree,
        value: Datum,
        trace: &mut Trace,
    ) -> Result<Datum, Refusal> {
        match value.special() {
            Some(Special::Memo { .. }) => Err(no_memo("an expression cannot give", trace)),
            Some(Special::Keyword) => {
                trace.unspecified(NULL_IS_COMPARED);
                Ok(value)
            }
            _ => {
                self.collations.check(tree, &[], trace)?;
                let value = narrow::result(tree, value, self.settings, trace);
                Ok(self.as_key(tree, value, trace))
            }
        }
    }

    /// An operand of `;`. Only an ADT table has packed numbers.
    fn joined(self, tree: &Tree, value: Datum, trace: &mut Trace) -> Datum {
        match narrow::operand(tree, value, self.settings, trace) {
            Datum::Number(
                number @ Number {
                    held: Held::Packed(..),
                    ..
                },
            ) if self.settings.table != Table::Adt => Datum::Number(number.as_double()),
            Datum::Number(Number {
                held: Held::Money(money),
                ..
            }) => {
                (self.settings.profile).unstated("the bytes of money's key", trace, || true);
                Datum::Bytes(keys::of_money(money))
            }
            other => self.as_key(tree, other, trace),
        }
    }

    /// A time as its bytes, and case-insensitive text in lower case.
    fn as_key(self, tree: &Tree, value: Datum, trace: &mut Trace) -> Datum {
        let Some(Special::Moment(moment)) = value.special() else {
            return self.collations.in_key(tree, value, trace);
        };
        let is_known = !value.is_null();
        (self.settings.profile).unstated("the bytes of a time's key", trace, || is_known);
        Datum::Bytes(keys::of_moment(moment, self.settings.table)).null_if(!is_known)
    }
}

/// The keyword `NULL`, if this is it. A field of that name comes first.
pub(super) fn keyword(name: &str, trace: &mut Trace) -> Option<Datum> {
    name.eq_ignore_ascii_case("NULL").then(|| {
        trace.cite("advantage/extended/null-keyword");
        trace.because(|| "the keyword NULL");
        Datum::Special(Special::Keyword).into_null()
    })
}

/// The value of a field that names its type. `None` if the table has no such field.
pub(super) fn field(own: FieldType, value: &Value, table: Table) -> Option<Datum> {
    let is_in_table = match own {
        FieldType::Integer | FieldType::Memo => true,
        FieldType::Money | FieldType::Timestamp => table != Table::Dbf,
        FieldType::CiChar | FieldType::Time => table == Table::Adt,
    };
    let (number, text) = match value {
        Value::Number(number) => (Some(*number), None),
        Value::String(text) => (None, Some(text.as_str())),
        Value::Null(_) => (Some(0.0), Some("")),
        _ => (None, None),
    };
    let moment = |moment| Datum::Special(Special::Moment(moment));
    let datum = match own {
        FieldType::Integer => Datum::Number(integer(number?)?),
        FieldType::Money => Datum::Number(money::field(number?, table)?),
        FieldType::CiChar => Datum::String(Text::in_width(text?, 1)),
        FieldType::Memo => Datum::Special(Special::Memo {
            is_empty: text?.is_empty(),
        }),
        FieldType::Time => moment(Moment::of_time_field(text?)),
        FieldType::Timestamp => moment(Moment::of_timestamp_field(text?, table)?),
    };
    // An ADT table stores an empty memo or timestamp as NULL.
    let is_null = matches!(value, Value::Null(_)) || (table == Table::Adt && text == Some(""));
    is_in_table.then(|| datum.null_if(is_null))
}

fn integer(value: f64) -> Option<Number> {
    let whole: i32 = (value + 0.0).to_string().parse().ok()?;
    Some(Number {
        layout: Layout::Field(INTEGER_COLUMNS),
        ..Number::exact(Decimal::parse(&whole.to_string())?, Held::Integer)
    })
}

fn no_memo(refusal: &str, trace: &mut Trace) -> Refusal {
    trace.cite("advantage/extended/memo");
    ErrorKind::Type.because(format!("{refusal} a memo"))
}
