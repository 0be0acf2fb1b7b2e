//! Conversions between characters, hexadecimal, binary and decimal, and the bit functions.
//!
//! A character's *encoding* is its byte in the charset.

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::call::{Call, Outcome, shown};
use super::strings::rightmost;
use crate::error::{ErrorKind, Refusal};
use crate::rexx::number::power_of_ten;
use crate::rexx::profile::{LONG_CONVERSION, XRANGE_WRAPS, ZERO_IS_CONVERTED};

/// IBM promises to convert 250 significant bytes to or from decimal.
const MOST_BITS: usize = 2000;

fn encodings(call: &Call, index: usize) -> Vec<u8> {
    let encoding = |&code: &u8| call.settings.charset.byte(code.into());
    call.text(index).iter().map(encoding).collect()
}

fn characters(call: &Call, encodings: impl IntoIterator<Item = u8>) -> Outcome {
    let character = |byte| call.settings.charset.character(byte) as u8;
    Ok(encodings.into_iter().map(character).collect())
}

/// Joins digits in groups, counted from the right so that the first is padded with zeros.
fn grouped(digits: &[u8], size: usize, base: u8) -> impl Iterator<Item = u8> {
    let value = move |group: &[u8]| group.iter().fold(0, |value, digit| value * base + digit);
    digits.rchunks(size).rev().map(value)
}

fn bytes(hex_digits: &[u8]) -> Vec<u8> {
    grouped(hex_digits, 2, 16).collect()
}

fn hex_digit(value: u8) -> u8 {
    b"0123456789ABCDEF"[usize::from(value)]
}

fn hexadecimal(bytes: &[u8]) -> Vec<u8> {
    let digits = bytes.iter().flat_map(|byte| [byte / 16, byte % 16]);
    digits.map(hex_digit).collect()
}

pub(super) fn bitand(call: &mut Call) -> Outcome {
    bit_by_bit(call, 0xff, |left, right| left & right)
}

pub(super) fn bitor(call: &mut Call) -> Outcome {
    bit_by_bit(call, 0, |left, right| left | right)
}

pub(super) fn bitxor(call: &mut Call) -> Outcome {
    bit_by_bit(call, 0, |left, right| left ^ right)
}

/// With no pad the rest of the longer string is kept, as padding with `neutral` keeps it.
fn bit_by_bit(call: &Call, neutral: u8, operation: impl Fn(u8, u8) -> u8) -> Outcome {
    let (left, right) = (encodings(call, 0), encodings(call, 1));
    let pad = encodings(call, 2).pop().unwrap_or(neutral);
    let byte = |at| {
        operation(
            *left.get(at).unwrap_or(&pad),
            *right.get(at).unwrap_or(&pad),
        )
    };
    characters(call, (0..left.len().max(right.len())).map(byte))
}

pub(super) fn b2x(call: &mut Call) -> Outcome {
    Ok(grouped(call.text(0), 4, 2).map(hex_digit).collect())
}

pub(super) fn c2x(call: &mut Call) -> Outcome {
    Ok(hexadecimal(&encodings(call, 0)))
}

pub(super) fn x2b(call: &mut Call) -> Outcome {
    let bits = |digit: &u8| [8, 4, 2, 1].map(|weight| hex_digit(digit / weight % 2));
    Ok(call.text(0).iter().flat_map(bits).collect())
}

pub(super) fn x2c(call: &mut Call) -> Outcome {
    characters(call, grouped(call.text(0), 2, 16))
}

/// Past `'FF'x` it goes on from `'00'x`.
pub(super) fn xrange(call: &mut Call) -> Outcome {
    let start = encodings(call, 0).pop().unwrap_or(0);
    let end = encodings(call, 1).pop().unwrap_or(0xff);
    // The draft's 5.4.9 names the two bounds the other way round.
    call.rests_on(XRANGE_WRAPS, || start > end);
    let steps = 0..=end.wrapping_sub(start);
    characters(call, steps.map(|step| start.wrapping_add(step)))
}

pub(super) fn c2d(call: &mut Call) -> Outcome {
    to_decimal(call, &encodings(call, 0), 8)
}

pub(super) fn x2d(call: &mut Call) -> Outcome {
    to_decimal(call, &bytes(call.text(0)), 4)
}

/// With a length, which counts units of so many bits, the number is in two's complement.
fn to_decimal(call: &mut Call, bytes: &[u8], unit: usize) -> Outcome {
    let mut unsigned = UBig::from_be_bytes(bytes);
    let mut offset = IBig::ZERO;
    if let Some(bits) = call.count(1).map(|length| length.saturating_mul(unit)) {
        unsigned.clear_high_bits(bits);
        if bits.checked_sub(1).is_some_and(|sign| unsigned.bit(sign)) {
            offset = IBig::ONE << bits;
        }
    }
    let value = IBig::from(unsigned) - offset;
    let digits = call.settings.digits;
    call.work.on_digits(digits as usize, 1)?;
    if IBig::from((&value).unsigned_abs()) >= power_of_ten(digits.into()) {
        let message = format!("the result needs more than {digits} digits");
        return Err(ErrorKind::Argument.because(message));
    }
    mark_if_long(call, &value);
    shown(value)
}

pub(super) fn d2c(call: &mut Call) -> Outcome {
    let (bytes, sign) = from_decimal(call)?;
    let length = call.count(1);
    call.rests_on(ZERO_IS_CONVERTED, || bytes.is_empty() && length.is_none());
    let length = length.unwrap_or(bytes.len().max(1));
    characters(call, rightmost(&bytes, length, sign)?)
}

pub(super) fn d2x(call: &mut Call) -> Outcome {
    let (bytes, sign) = from_decimal(call)?;
    let (digits, length) = (hexadecimal(&bytes), call.count(1));
    call.rests_on(ZERO_IS_CONVERTED, || bytes.is_empty() && length.is_none());
    let needed = digits.strip_prefix(b"0").unwrap_or(&digits).len().max(1);
    rightmost(&digits, length.unwrap_or(needed), hexadecimal(&[sign])[0])
}

/// The significant bytes of the two's complement, and the byte that extends it to the left.
fn from_decimal(call: &mut Call) -> Result<(Vec<u8>, u8), Refusal> {
    let value = call.whole(0);
    mark_if_long(call, value);
    if let Ok(unsigned) = UBig::try_from(value.clone()) {
        return Ok((unsigned.to_be_bytes().into(), 0));
    }
    if !call.has(1) {
        return Err(ErrorKind::Argument.because("a negative number needs a length"));
    }
    let inverted = (!value).unsigned_abs().to_be_bytes();
    Ok((inverted.iter().map(|byte| !byte).collect(), 0xff))
}

fn mark_if_long(call: &mut Call, value: &IBig) {
    call.rests_on(LONG_CONVERSION, || {
        value.unsigned_abs().bit_len() > MOST_BITS
    });
}
