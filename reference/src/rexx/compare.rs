//! Comparison operators.

use std::cmp::Ordering;
use std::iter::repeat;

use super::arithmetic;
use super::charset::Charset;
use super::number::Number;
use super::operator::Relation;
use super::settings::Settings;
use crate::error::Refusal;
use crate::limits::Work;
use crate::working::Trace;

pub(super) fn holds(relation: Relation, order: Ordering) -> bool {
    match relation {
        Relation::Equal => order.is_eq(),
        Relation::NotEqual => order.is_ne(),
        Relation::Greater => order.is_gt(),
        Relation::Less => order.is_lt(),
        Relation::NotLess => order.is_ge(),
        Relation::NotGreater => order.is_le(),
    }
}

/// Byte by byte, with no padding: a string is less than a longer one that it starts.
pub(super) fn strict(left: &str, right: &str, charset: Charset, trace: &mut Trace) -> Ordering {
    trace.because(|| "strict: compared character by character, with no padding");
    let [left, right] = [left, right].map(|text| text.chars().map(|c| charset.byte(c)));
    left.cmp(right)
}

pub(super) fn normal(
    left: &str,
    right: &str,
    settings: &Settings,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<Ordering, Refusal> {
    let digits = i64::from(settings.digits - settings.fuzz);
    match [left, right].map(|text| Number::read(text, digits, trace)) {
        [Some(left), Some(right)] => {
            work.on_digits(digits as usize, 1)?;
            Ok(as_numbers(left, right, digits, trace))
        }
        _ => Ok(as_padded_strings(left, right, settings.charset, trace)),
    }
}

fn as_numbers(left: Number, right: Number, digits: i64, trace: &mut Trace) -> Ordering {
    trace.cite("rexx/compare/numeric");
    trace.because(|| format!("both are numbers: compared at {digits} digits"));
    arithmetic::add(left, -right, digits).sign()
}

fn as_padded_strings(left: &str, right: &str, charset: Charset, trace: &mut Trace) -> Ordering {
    trace.cite("rexx/compare/text");
    trace.because(|| "not both numbers: outer blanks dropped, then the shorter padded with blanks");
    let texts = [left, right].map(|text| text.trim_matches(' '));
    trace.unspecified_if("a tab is not a blank when text is compared", || {
        texts.iter().any(|text| text.trim_matches('\t') != *text)
    });
    let length = texts[0].len().max(texts[1].len());
    let [left, right] = texts.map(|text| {
        text.chars()
            .chain(repeat(' '))
            .take(length)
            .map(|c| charset.byte(c))
    });
    left.cmp(right)
}
