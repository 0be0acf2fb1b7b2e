//! Functions that make bytes, or spell them.

use data_encoding::{BASE64, HEXUPPER, HEXUPPER_PERMISSIVE};

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, string};
use crate::advantage::datum::Datum;
use crate::error::ErrorKind;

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
    let mut digits = call.text(0).replace(' ', "");
    let is_odd = digits.len() % 2 == 1;
    digits.extend(is_odd.then_some('0'));
    let bytes = (HEXUPPER_PERMISSIVE.decode(digits.as_bytes()))
        .map_err(|_| ErrorKind::Argument.because("the text is not hexadecimal"))?;
    call.mark(Recorded, "an odd digit is padded on its right", || is_odd);
    Ok(Datum::Bytes(bytes))
}

fn bytes(call: &Call) -> Vec<u8> {
    match call.arguments {
        [Datum::Bytes(bytes)] => bytes.clone(),
        _ => call.settings.collation.bytes(call.text(0)).collect(),
    }
}

pub(super) fn i2bin(call: &mut Call) -> Outcome {
    let integer = long_integer(call);
    call.mark(Recorded, WRAPS, || i16::try_from(integer).is_err());
    call.decoded((integer as i16).to_le_bytes())
}

pub(super) fn l2bin(call: &mut Call) -> Outcome {
    let integer = long_integer(call);
    call.decoded(integer.to_le_bytes())
}

fn long_integer(call: &mut Call) -> i32 {
    let integer = call.number(0) as i64;
    call.mark(Chosen, WRAPS, || i32::try_from(integer).is_err());
    integer as i32
}
