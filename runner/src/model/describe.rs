//! Values, outcomes and settings as text for people.

use super::case::Case;
use super::value::{Outcome, Value};
use crate::text::show::{blanks, hex, plain, prose};

/// A value with its type, as in `string "AB··"`.
pub fn value(value: &Value) -> String {
    match value {
        Value::String(text) => format!("string \"{}\"", blanks(text)),
        Value::Number(n) if n.is_nan() => "number nan".to_owned(),
        Value::Number(n) if *n != 0.0 && !(1e-7..1e21).contains(&n.abs()) => {
            format!("number {n:e}")
        }
        Value::Number(n) => format!("number {n}"),
        Value::Logical(truth) => format!("logical {truth}"),
        Value::Date(day) if day.is_empty() => "date (empty)".to_owned(),
        Value::Date(day) => format!("date {}", plain(day)),
        Value::Bytes(bytes) => format!("bytes {}", hex(bytes)),
        Value::Null(of) => format!("NULL {of}"),
    }
}

/// A value, or an error with its code and message.
pub fn outcome(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Value(given) => value(given),
        Outcome::Error {
            kind,
            code,
            message,
        } => {
            let code = code.as_ref().map(|code| format!(" ({})", prose(code)));
            let message = message
                .as_ref()
                .map(|message| format!(": {}", prose(message)));
            format!(
                "error {kind}{}{}",
                code.unwrap_or_default(),
                message.unwrap_or_default()
            )
        }
    }
}

/// The settings and variables that a case sets; empty if it sets none.
pub fn context(case: &Case) -> String {
    let settings = case
        .settings
        .0
        .iter()
        .map(|(name, setting)| plain(&format!("{name}={setting}")));
    let vars = case.vars.iter().map(|(name, var)| {
        let declared = case.declarations.get(name);
        let size =
            declared.map(|size| format!(" (width {}, decimals {})", size.width, size.decimals));
        let field = case.field_types.get(name).map(|own| format!(" ({own})"));
        let declared = size.or(field).unwrap_or_default();
        format!("{}={}{declared}", plain(name), value(var))
    });
    settings.chain(vars).collect::<Vec<_>>().join(", ")
}
