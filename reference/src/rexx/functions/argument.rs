//! Checks one argument against the kind of its parameter.

use dashu_int::IBig;

use super::kind::Kind;
use crate::error::{ErrorKind, Refusal};
use crate::limits::Work;
use crate::rexx::describe::literal;
use crate::rexx::literal::{BINARY, HEXADECIMAL, OTHER_BLANKS};
use crate::rexx::number::Number;
use crate::rexx::profile::{
    COUNT_HAS_NINE_DIGITS, DIGITS_LIMIT_CONVERSION, ONLY_SPACES_IN_ARGUMENT, Profile,
};
use crate::rexx::settings::Settings;
use crate::working::Trace;

/// Built-in functions work at this precision, whatever DIGITS is.
const OWN_DIGITS: i64 = 9;

pub(super) enum Argument {
    /// A byte for each character, which is its Latin-1 code in either charset. For a hexadecimal
    /// or binary string, a byte for each digit, which is its value.
    Bytes(Vec<u8>),
    Count(usize),
    /// What adding 0 gives, and how that is written.
    Number(Number, String),
    Whole(IBig),
}

pub(super) fn read(
    text: &str,
    kind: Kind,
    settings: &Settings,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<Argument, Refusal> {
    let is_not =
        |what: &str| ErrorKind::Argument.because(format!("{} is not {what}", literal(text)));
    if matches!(kind, Kind::Words | Kind::Hexadecimal | Kind::Binary) {
        mark_other_blanks(text, trace);
    }
    match kind {
        Kind::Text | Kind::Words | Kind::Date | Kind::Truth => Ok(Argument::Bytes(latin1(text))),
        Kind::Character => match latin1(text) {
            one if one.len() == 1 => Ok(Argument::Bytes(one)),
            _ => Err(is_not("one character")),
        },
        Kind::Separator => match latin1(text) {
            long if long.len() > 1 => Err(is_not("one character or none")),
            one if one.iter().any(u8::is_ascii_alphanumeric) => Err(is_not("a separator")),
            separator => Ok(Argument::Bytes(separator)),
        },
        Kind::Letter(letters) => (text.chars().next())
            .and_then(|first| letters.matches(first.to_ascii_uppercase()).next())
            .map(|letter| Argument::Bytes(letter.as_bytes().into()))
            .ok_or_else(|| is_not(&format!("an option that starts with one of {letters}"))),
        Kind::Hexadecimal => (HEXADECIMAL.digits(text).map(Argument::Bytes))
            .ok_or_else(|| is_not("a hexadecimal string")),
        Kind::Binary => {
            (BINARY.digits(text).map(Argument::Bytes)).ok_or_else(|| is_not("a binary string"))
        }
        Kind::Number | Kind::Numbers => {
            work.on_digits(text.len(), 2)?;
            let (number, written) =
                plus_zero(text, settings, trace).ok_or_else(|| is_not("a number"))?;
            Ok(Argument::Number(number, written))
        }
        Kind::Whole => {
            work.on_digits(settings.digits as usize, 1)?;
            (whole_argument(text, settings, trace).map(Argument::Whole))
                .ok_or_else(|| is_not("a whole number of at most DIGITS digits"))
        }
        Kind::Count => (count(text, settings.profile, trace).map(Argument::Count))
            .ok_or_else(|| is_not("a whole number from 0 to 999999999")),
        Kind::Position => (count(text, settings.profile, trace).filter(|&position| position != 0))
            .map(Argument::Count)
            .ok_or_else(|| is_not("a whole number from 1 to 999999999")),
    }
}

/// IBM does not say what a blank is, and ANSI lets an implementation add to the space.
pub(super) fn mark_other_blanks(text: &str, trace: &mut Trace) {
    trace.unspecified_if(ONLY_SPACES_IN_ARGUMENT.statement, || {
        text.contains(OTHER_BLANKS)
    });
}

fn rounded(text: &str, digits: i64, profile: Profile, trace: &mut Trace) -> Option<Number> {
    profile.rests_on(ONLY_SPACES_IN_ARGUMENT, trace, || {
        text.contains(OTHER_BLANKS)
    });
    let number = Number::read(text, digits, trace)?;
    Some(if number.is_zero() {
        Number::ZERO
    } else {
        number.rounded(digits)
    })
}

/// The result of `text + 0`, and how it is written.
pub(super) fn plus_zero(
    text: &str,
    settings: &Settings,
    trace: &mut Trace,
) -> Option<(Number, String)> {
    let number = rounded(text, settings.digits.into(), settings.profile, trace)?;
    let written = number.written(settings, trace).ok()?;
    Some((number, written))
}

/// The value, if once rounded it has no fraction and at most `digits` digits.
pub(super) fn whole(text: &str, digits: i64, profile: Profile, trace: &mut Trace) -> Option<IBig> {
    let bare = rounded(text, digits, profile, trace)?.without_trailing_zeros();
    (!bare.exponent.is_negative() && bare.first_place() < digits).then(|| bare.aligned(0))
}

/// Whether rounding a number to `digits` changes its value.
pub(super) fn needs_rounding(number: &str, digits: i64) -> bool {
    let mantissa = number.split(['E', 'e']).next().unwrap_or_default();
    let significant = mantissa.trim_matches(|c| !matches!(c, '1'..='9'));
    significant.bytes().filter(u8::is_ascii_digit).count() as i64 > digits
}

fn rounded_to_whole(text: &str, digits: i64, profile: Profile, trace: &mut Trace) -> Option<IBig> {
    let value = whole(text, digits, profile, trace)?;
    trace.unspecified_if("an argument is rounded before it must be whole", || {
        needs_rounding(text, digits)
    });
    Some(value)
}

/// IBM has functions work at nine digits, but also has a whole number fit in DIGITS.
fn whole_argument(text: &str, settings: &Settings, trace: &mut Trace) -> Option<IBig> {
    let profile = settings.profile;
    let value = rounded_to_whole(text, settings.digits.into(), profile, trace);
    profile.rests_on(DIGITS_LIMIT_CONVERSION, trace, || {
        let at_own_digits = whole(text, OWN_DIGITS, profile, &mut Trace::off());
        value.is_none() && at_own_digits.is_some()
    });
    value
}

/// ANSI lets an implementation give its functions more digits.
fn count(text: &str, profile: Profile, trace: &mut Trace) -> Option<usize> {
    profile.rests_on(COUNT_HAS_NINE_DIGITS, trace, || {
        let number = rounded(text, OWN_DIGITS, profile, &mut Trace::off());
        number.is_some_and(|number| number.first_place() >= OWN_DIGITS)
    });
    rounded_to_whole(text, OWN_DIGITS, profile, trace)?
        .try_into()
        .ok()
}

/// Both charsets hold the first 256 characters of Unicode and no others.
fn latin1(text: &str) -> Vec<u8> {
    if text.is_ascii() {
        return text.into();
    }
    text.chars().map(|character| character as u8).collect()
}

pub(super) fn from_latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}
