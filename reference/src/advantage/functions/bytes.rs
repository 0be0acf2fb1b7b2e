//! Functions that make bytes, or spell them.

use data_encoding::{BASE64, HEXUPPER, HEXUPPER_PERMISSIVE};

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, string};
use crate::advantage::datum::Datum;
use crate::advantage::profile::ZERO_BYTE_ENDS_TEXT;
use crate::error::ErrorKind;
use crate::types::Type;

const WRAPS: &str = "an integer too large for its bytes wraps round";

pub(super) fn base64encode(call: &mut Call) -> Outcome {
    string(BASE64.encode(&bytes(call)))
}

pub(super) fn base64decode(call: &mut Call) -> Outcome {
    let bytes = BASE64.decode(call.text(0).as_bytes());
    call.mark(Chosen, "only strict Base64 is read", || bytes.is_err());
    (bytes.map(Datum::Bytes)).map_err(|_| ErrorKind::Argument.because("the text is not Base64"))
}

pub(super) fn hex2char(call: &mut Call) -> Outcome {
    string(HEXUPPER.encode(&bytes(call)))
}

pub(super) fn char2hex(call: &mut Call) -> Outcome {
    let Datum::String(whole) = call.arguments[0].stand_in() else {
        return Ok(Datum::null(Type::Bytes));
    };
    let text = match whole.split_once('\0') {
        Some((start, _)) if call.chooses(ZERO_BYTE_ENDS_TEXT) => start,
        _ => whole,
    };
    let mut digits = text.replace(' ', "");
    digits.extend((digits.len() % 2 == 1).then_some('0'));
    let bytes = HEXUPPER_PERMISSIVE.decode(digits.as_bytes());
    if call.has_null() {
        // The engine reads whatever lies under the NULL, and may refuse that.
        call.mark(
            Chosen,
            "CHAR2HEX of a NULL that was made from other text",
            || !digits.is_empty(),
        );
        return Ok(Datum::Bytes(bytes.unwrap_or_default()).into_null());
    }
    let bytes = bytes.map_err(|_| ErrorKind::Argument.because("the text is not hexadecimal"))?;
    Ok(Datum::Bytes(bytes))
}

fn bytes(call: &Call) -> Vec<u8> {
    match call.arguments {
        [Datum::Bytes(bytes)] => bytes.clone(),
        _ => call.settings.collation.bytes(call.text(0)).collect(),
    }
}

/// The engine goes by way of 32 bits, so a number that does not fit in those gives zeros.
pub(super) fn i2bin(call: &mut Call) -> Outcome {
    let integer = call.long(0);
    call.mark(Recorded, WRAPS, || i16::try_from(integer).is_err());
    call.decoded((i32::try_from(integer).unwrap_or(0) as i16).to_le_bytes())
}

pub(super) fn l2bin(call: &mut Call) -> Outcome {
    let integer = call.long(0);
    call.mark(Recorded, WRAPS, || i32::try_from(integer).is_err());
    call.decoded((integer as i32).to_le_bytes())
}
