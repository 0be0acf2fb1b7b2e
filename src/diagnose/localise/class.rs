//! Kinds of value that engines tend to get wrong.

use conform_reference::expression::Expression;
use conform_runner::{Dialect, Value};

use crate::diagnose::generate::sample::Sample;

/// What a value is like, in words that follow "an operand that is".
pub(crate) type Class = &'static str;

/// The classes that tell most about where a crash or a hang will come again.
const ROUGH: [Class; 6] = [
    "zero",
    "extreme",
    "past 15 bits",
    "negative",
    "empty",
    "NULL",
];

/// All the value's classes: the narrowest first, and its type last.
pub(crate) fn classes(dialect: Dialect, value: &Value) -> Vec<Class> {
    let all = match value {
        Value::Number(number) => of_number(*number),
        Value::String(text) => match as_number(text).filter(|_| dialect == Dialect::Rexx) {
            Some(number) => [of_numeral(text), of_number(number)].concat(),
            None => of_text(text),
        },
        Value::Logical(_) => vec![("a logical", true)],
        Value::Date(day) => vec![
            ("the empty date", day.is_empty()),
            ("a date before 1900", ("0".."19").contains(&&**day)),
            ("a date", true),
        ],
        Value::Bytes(_) => vec![("raw bytes", true)],
        Value::Null(_) => vec![("NULL", true)],
    };
    Vec::from_iter(all.into_iter().filter(|it| it.1).map(|it| it.0))
}

/// One class for each of a part's operands, then for its own result if it is a leaf or an error.
pub(crate) fn rough(sample: &Sample, part: &Expression) -> Vec<Class> {
    let of = |part| {
        let all = classes(sample.request.dialect, &sample.value_of(part)?);
        (ROUGH.into_iter().find(|it| all.contains(it))).or(all.last().copied())
    };
    let own = Some(of(part)).filter(|own| part.operands.is_empty() || own.is_none());
    let all = part.operands.iter().map(of).chain(own);
    all.map(|class| class.unwrap_or("an error")).collect()
}

/// The number that a REXX string stands for, as nearly as a double holds it.
pub(crate) fn as_number(text: &str) -> Option<f64> {
    let text = text.trim_matches(' ');
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
    let is_numeral = digits.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    let size: f64 = digits.parse().ok().filter(|_| is_numeral)?;
    Some(if text.starts_with('-') { -size } else { size })
}

fn of_number(number: f64) -> Vec<(Class, bool)> {
    let size = number.abs();
    vec![
        ("zero", size == 0.0),
        ("extreme", size != 0.0 && !(1e-99..1e99).contains(&size)),
        ("past 63 bits", size >= 2f64.powi(63)),
        ("past 53 bits", size >= 2f64.powi(53)),
        ("past 32 bits", size >= 2f64.powi(32)),
        ("past 31 bits", size >= 2f64.powi(31)),
        ("past 16 bits", size >= 2f64.powi(16)),
        ("past 15 bits", size >= 2f64.powi(15)),
        ("past 8 bits", size >= 256.0),
        ("below a millionth", size > 0.0 && size < 1e-6),
        ("negative", number < 0.0),
        ("below one", size > 0.0 && size < 1.0),
        ("a fraction", size.fract() > 0.0),
        ("a number", true),
    ]
}

fn of_numeral(text: &str) -> Vec<(Class, bool)> {
    let mantissa = text.split(['e', 'E']).next().unwrap_or(text);
    let digits = mantissa.trim_matches([' ', '+', '-']);
    let has_point = digits.contains('.');
    let is_padded = digits.len() > 1 && digits.starts_with('0') && !digits.starts_with("0.");
    vec![
        ("a number with blanks", text.contains(' ')),
        ("a number with a plus sign", mantissa.contains('+')),
        ("a number with leading zeros", is_padded),
        ("a number with an exponent", mantissa != text),
        (
            "a number with trailing zeros",
            has_point && digits.ends_with('0'),
        ),
        ("a number with a point", has_point),
    ]
}

fn of_text(text: &str) -> Vec<(Class, bool)> {
    vec![
        ("empty", text.is_empty()),
        ("text with a NUL", text.contains('\0')),
        (
            "text with a control character",
            text.contains(char::is_control),
        ),
        ("text beyond ASCII", !text.is_ascii()),
        ("text with a quote", text.contains(['"', '\''])),
        ("text with a comma", text.contains(',')),
        ("text with a parenthesis", text.contains(['(', ')'])),
        (
            "text of over 255 characters",
            text.len() > 255 && text.chars().count() > 255,
        ),
        (
            "text of over 100 characters",
            text.len() > 100 && text.chars().count() > 100,
        ),
        ("text with leading blanks", text.starts_with(' ')),
        ("text with trailing blanks", text.ends_with(' ')),
        ("text with lower case", text.contains(char::is_lowercase)),
        ("text", true),
    ]
}
