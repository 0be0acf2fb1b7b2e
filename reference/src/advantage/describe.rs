//! How values read in messages and workings.

use std::fmt::{self, Display};

use data_encoding::HEXLOWER;

use super::datum::Datum;
use super::number::Number;
use super::parse::Literal;
use super::special::Special;
use crate::error::{ErrorKind, Refusal};
use crate::types::Type;
use crate::working::{Operand, Typed, shortened};

impl Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::String(text) => f.write_str(&quoted(text)),
            Self::Number(written) => write!(f, "{}", Number::literal(written).value),
            Self::Logical(truth) => f.write_str(&Datum::Logical(*truth).literal()),
        }
    }
}

impl Operand for Datum {
    fn typed(&self) -> Typed {
        let text = match self {
            Self::String(text) => shortened(text),
            Self::Number(number) => number.value.to_string(),
            Self::Logical(truth) => truth.to_string(),
            Self::Date(date) if date.is_out_of_range() => {
                format!("Julian day {}", date.julian_day())
            }
            Self::Date(date) => date
                .to_ymd()
                .map_or_else(String::new, |(year, month, day)| {
                    format!("{year:04}-{month:02}-{day:02}")
                }),
            // These are more bytes than a step keeps, so the step still knows that it is cut.
            Self::Bytes(bytes) => HEXLOWER.encode(&bytes[..bytes.len().min(200)]),
            Self::Special(special) => special.to_string(),
            Self::Null(_) => return Typed::new(self.type_of(), None),
        };
        Typed::new(self.type_of(), Some(&text))
    }

    fn literal(&self) -> String {
        let Typed { text, is_cut, .. } = self.typed();
        let text = text.unwrap_or_default() + if is_cut { "…" } else { "" };
        match self {
            Self::String(_) => quoted(&text),
            Self::Number(number) => number.value.to_string(),
            Self::Logical(true) => ".T.".to_owned(),
            Self::Logical(false) => ".F.".to_owned(),
            Self::Date(_) if text.is_empty() => "{empty date}".to_owned(),
            Self::Date(_) => format!("{{{text}}}"),
            Self::Bytes(_) => format!("bytes {}", quoted(&text)),
            Self::Special(_) => format!("{{{text}}}"),
            Self::Null(stand_in) if matches!(**stand_in, Self::Special(_)) => "NULL".to_owned(),
            Self::Null(_) => format!("NULL {}", self.type_of()),
        }
    }
}

/// Nothing escapes a quote, so text that holds one takes other delimiters.
fn quoted(text: &str) -> String {
    let text = shortened(text);
    match (text.contains('"'), text.contains('\'')) {
        (false, _) => format!("\"{text}\""),
        (true, false) => format!("'{text}'"),
        (true, true) => format!("[{text}]"),
    }
}

pub(super) fn wrong_types(operation: &str, types: impl IntoIterator<Item = Type>) -> Refusal {
    let types: Vec<_> = types.into_iter().map(|of| of.to_string()).collect();
    ErrorKind::Type.because(format!("{operation} does not take {}", types.join(" and ")))
}

/// A type error that calls times by their own names.
pub(super) fn wrong_values<'v>(
    operation: &str,
    values: impl IntoIterator<Item = &'v Datum>,
) -> Refusal {
    let name = |value: &Datum| match value.special() {
        Some(Special::Moment(moment)) if moment.date.is_some() => "timestamp".to_owned(),
        Some(Special::Moment(_)) => "time".to_owned(),
        Some(other) => other.to_string(),
        None => value.type_of().to_string(),
    };
    let names = Vec::from_iter(values.into_iter().map(name));
    ErrorKind::Type.because(format!("{operation} does not take {}", names.join(" and ")))
}
