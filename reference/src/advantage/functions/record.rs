//! Functions on the current record, and on the keys that index it.

use super::calendar::julian_day;
use super::call::Basis::Recorded;
use super::call::{Call, Outcome, number};
use crate::advantage::datum::Datum;
use crate::types::Type;

/// A date's descending key is this less its Julian day, as in Clipper.
pub(crate) const LAST_JULIAN_DAY: f64 = 5_231_808.0;

pub(super) fn deleted(call: &mut Call) -> Outcome {
    Ok(Datum::Logical(call.settings.deleted))
}

pub(super) fn recno(call: &mut Call) -> Outcome {
    number(call.settings.recno)
}

/// The help says that the value is inverted, but not how.
pub(super) fn descend(call: &mut Call) -> Outcome {
    let value = &call.arguments[0];
    match value {
        Datum::String(text) => {
            let text = text.padded();
            call.mark(Recorded, "DESCEND takes each byte from 256", || {
                text.contains(|c| c != '\0')
            });
            call.decoded(call.settings.collation.bytes(&text).map(u8::wrapping_neg))
        }
        Datum::Number(own) => {
            call.mark(Recorded, "DESCEND negates a number", || true);
            Ok(Datum::Number(own.descending()))
        }
        Datum::Date(_) => {
            call.mark(Recorded, "DESCEND counts days down from 5231808", || true);
            number(LAST_JULIAN_DAY - julian_day(call, 0))
        }
        Datum::Special(_) => Ok(value.clone()),
        Datum::Logical(truth) => Ok(Datum::Logical(!truth)),
        Datum::Null(stand_in) => Ok(match **stand_in {
            Datum::Number(own) => Datum::Number(own.computed()).into_null(),
            Datum::Date(_) => Datum::null(Type::Number),
            _ => value.clone(),
        }),
        Datum::Bytes(bytes) => {
            call.mark(Recorded, "DESCEND inverts each bit of bytes", || true);
            Ok(Datum::Bytes(Vec::from_iter(bytes.iter().map(|byte| !byte))))
        }
    }
}
