//! String Operators, and the Data Typeless Join Operator.

use super::date::Date;
use super::datum::Datum;
use super::doubles::is_whole;
use super::settings::{Settings, Table};
use crate::error::{ErrorKind, Refusal};
use crate::limits::Work;
use crate::working::Trace;

pub(super) const RAW_BYTES: &str = "the raw bytes of anything but text";

pub(super) fn plus(left: String, right: &str, trace: &mut Trace) -> String {
    trace.cite("advantage/string/plus");
    trace.because(|| "both are strings: joined with their spaces kept");
    left + right
}

pub(super) fn minus(
    mut left: String,
    right: &str,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<String, Refusal> {
    trace.cite("advantage/string/minus");
    let kept = left.trim_end_matches(' ').len();
    let spaces = left.split_off(kept);
    work.on_text(spaces.len())?;
    trace.because(|| {
        format!(
            "both are strings: the left's {} trailing spaces move to the end",
            spaces.len()
        )
    });
    Ok(left + right + &spaces)
}

pub(super) fn join(
    left: Datum,
    right: Datum,
    settings: &Settings,
    trace: &mut Trace,
) -> Result<Datum, Refusal> {
    if settings.table != Table::Adt {
        trace.cite("advantage/join/adt-only");
        return Err(ErrorKind::Syntax.because("; is valid only in the index key of an ADT table"));
    }
    trace.because(|| "the raw bytes of both operands");
    let mut key = raw_bytes(left, settings, trace);
    key.extend(raw_bytes(right, settings, trace));
    Ok(Datum::Bytes(key))
}

fn raw_bytes(value: Datum, settings: &Settings, trace: &mut Trace) -> Vec<u8> {
    match value {
        Datum::String(_) | Datum::Bytes(_) => {}
        Datum::Null(_) => trace.cite("advantage/null/join"),
        Datum::Number(_) | Datum::Date(_) | Datum::Logical(_) => {
            trace.cite("advantage/join/any-type")
        }
    }
    trace.unspecified_if(RAW_BYTES, || {
        let is_recorded = match value {
            Datum::Number(number) => number.value != 0.0 && is_whole(number.value),
            Datum::Date(date) => date != Date::EMPTY,
            _ => !value.is_null(),
        };
        !matches!(value, Datum::String(_) | Datum::Bytes(_))
            && settings.profile.leaves_open(is_recorded)
    });
    match value {
        Datum::String(text) => settings.collation.bytes(&text).collect(),
        Datum::Bytes(bytes) => bytes,
        Datum::Number(number) => sortable(number.value),
        Datum::Date(date) => sortable(date.julian_day().into()),
        Datum::Logical(truth) => vec![if truth { b'T' } else { b'F' }],
        Datum::Null(_) => Vec::new(),
    }
}

/// A double whose bytes sort as its value does, as an index key needs.
fn sortable(number: f64) -> Vec<u8> {
    let bits = if number < 0.0 {
        !number.to_bits()
    } else {
        (-number.abs()).to_bits()
    };
    bits.to_be_bytes().to_vec()
}
