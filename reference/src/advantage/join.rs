//! The Data Typeless Join Operator, which gives the bytes of an index key.

use super::datum::Datum;
use super::doubles::BINARY;
use super::number::decimal::Decimal;
use super::number::{Held, Packing};
use super::settings::{Settings, Table};
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

pub(super) const RAW_BYTES: &str = "the raw bytes of anything but text";

pub(super) fn join(
    left: Datum,
    right: Datum,
    settings: &Settings,
    trace: &mut Trace,
) -> Result<Datum, Refusal> {
    if settings.table == Table::Dbf {
        trace.cite("advantage/join/adt-only");
        return Err(ErrorKind::Syntax
            .because("; is valid only in the index key of an ADT or Visual FoxPro table"));
    }
    trace.because(|| "the raw bytes of both operands");
    for operand in [&left, &right] {
        mark(operand, settings, trace);
    }
    let mut key = raw_bytes(left, settings);
    key.extend(raw_bytes(right, settings));
    Ok(Datum::Bytes(key))
}

fn mark(operand: &Datum, settings: &Settings, trace: &mut Trace) {
    let profile = settings.profile;
    match operand {
        Datum::Bytes(_) => return,
        Datum::String(text) => {
            let is_padded = || text.width > text.chars().count();
            return profile.unstated("text is padded to its width in a key", trace, is_padded);
        }
        Datum::Null(_) => trace.cite("advantage/null/join"),
        _ => trace.cite("advantage/join/any-type"),
    }
    profile.unstated(RAW_BYTES, trace, || true);
    trace.unspecified_if(BINARY, || {
        matches!(operand.stand_in(), Datum::Number(number) if number.is_blurred
            && !matches!(number.held, Held::Packed(..))
            && !profile.leaves_open(true))
    });
}

fn raw_bytes(value: Datum, settings: &Settings) -> Vec<u8> {
    match value {
        Datum::String(text) => settings.collation.bytes(&text.padded()).collect(),
        Datum::Bytes(bytes) => bytes,
        Datum::Number(number) => match number.held {
            Held::Packed(exact, packing) => packed(exact, packing),

            _ => sortable(number.value),
        },
        Datum::Date(date) => sortable(date.julian_day()),
        Datum::Logical(truth) => vec![if truth { b'T' } else { b'F' }],
        // The extended library has made a time into bytes already.
        Datum::Special(_) => Vec::new(),
        Datum::Null(stand_in) => vec![0; raw_bytes(*stand_in, settings).len()],
    }
}

/// A double whose bytes sort as its value does, as an index key needs.
pub(super) fn sortable(number: f64) -> Vec<u8> {
    let bits = if number < 0.0 {
        !number.to_bits()
    } else {
        (-number.abs()).to_bits()
    };
    bits.to_be_bytes().to_vec()
}

/// Half a byte for the sign, 8 or 4, and for each digit, taken from 9 in a negative number.
/// A number that does not fit sorts past all that do.
fn packed(exact: Decimal, Packing { digits, has_sign }: Packing) -> Vec<u8> {
    let written = format!("{:0digits$}", exact.digits);
    if written.len() > digits || !has_sign {
        let mut key = vec![if exact.is_negative { 0x10 } else { 0x90 }];
        key.resize(digits / 2 + 1, 0);
        return key;
    }
    let halves = written.bytes().map(|digit| match exact.is_negative {
        true => b'9' - digit,
        false => digit - b'0',
    });
    let sign = if exact.is_negative { 4 } else { 8 };
    let halves = Vec::from_iter([sign].into_iter().chain(halves));
    let byte = |pair: &[u8]| pair[0] << 4 | pair.get(1).unwrap_or(&0xf);
    halves.chunks(2).map(byte).collect()
}
