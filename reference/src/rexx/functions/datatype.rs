//! DATATYPE, which tests what a string is made of.

use super::argument::{from_latin1, mark_other_blanks, needs_rounding, plus_zero, whole};
use super::call::{Call, Outcome, shown, truth};
use crate::error::ErrorKind;
use crate::rexx::literal::{BINARY, HEXADECIMAL, Radix, symbol};
use crate::rexx::profile::{
    BINARY_TYPE_IS_STRING, DOUBLE_BYTE_TYPES, ROUNDED_IS_WHOLE, SIGNED_SYMBOL,
};

/// The longest symbol that every implementation must take.
const LONGEST_SYMBOL: usize = 250;

pub(super) fn datatype(call: &mut Call) -> Outcome {
    let (bytes, text) = (call.text(0), from_latin1(call.text(0)));
    call.work.on_digits(text.len(), 1)?;
    let only = |test: fn(&u8) -> bool| !bytes.is_empty() && bytes.iter().all(test);
    let Some(option) = call.character(1) else {
        return shown(if is_number(call, &text) {
            "NUM"
        } else {
            "CHAR"
        });
    };
    truth(match option {
        b'A' => only(u8::is_ascii_alphanumeric),
        b'B' => {
            only(|code| b"01".contains(code))
                || call.chooses(BINARY_TYPE_IS_STRING) && is_in_radix(call, &text, &BINARY)
        }
        b'L' => only(u8::is_ascii_lowercase),
        b'M' => only(u8::is_ascii_alphabetic),
        b'N' => is_number(call, &text),
        b'S' => is_symbol(call, &text),
        b'U' => only(u8::is_ascii_uppercase),
        b'W' => is_whole(call, &text),
        b'X' => is_in_radix(call, &text, &HEXADECIMAL),
        _ if !call.chooses(DOUBLE_BYTE_TYPES) => {
            return Err(ErrorKind::Argument.because("ANSI has no type C or D"));
        }
        _ => {
            call.trace.unspecified("no string has double bytes");
            false
        }
    })
}

fn is_number(call: &mut Call, text: &str) -> bool {
    plus_zero(text, call.settings, call.trace).is_some()
}

fn is_in_radix(call: &mut Call, text: &str, radix: &Radix) -> bool {
    mark_other_blanks(text, call.trace);
    radix.digits(text).is_some()
}

fn is_symbol(call: &mut Call, text: &str) -> bool {
    if text.is_empty() || !symbol(text, call.trace).1.is_empty() {
        return false;
    }
    (call.trace).unspecified_if("a symbol may be of any length", || {
        text.len() > LONGEST_SYMBOL
    });
    call.rests_on(SIGNED_SYMBOL, || text.contains(['+', '-']));
    true
}

fn is_whole(call: &mut Call, text: &str) -> bool {
    let digits = call.settings.digits.into();
    let is_whole = whole(text, digits, call.settings.profile, call.trace).is_some();
    call.rests_on(ROUNDED_IS_WHOLE, || {
        is_whole && needs_rounding(text, digits)
    });
    is_whole
}
