//! What a step's values are like, in the ways that engines tend to get wrong.

use std::iter::zip;

use conform_reference::expression::{Expression, Head};
use conform_runner::{Dialect, Value, show};

use crate::diagnose::generate::sample::Sample;

/// What a value is like, in words that follow "an operand that is".
pub(crate) type Class = &'static str;

/// The classes that tell most about where a crash or a hang will come again.
const ROUGH: [Class; 5] = ["zero", "extreme", "past 15 bits", "negative", "empty"];

const PLACES: [&str; 5] = ["first", "second", "third", "fourth", "fifth"];

/// How a condition on a step's result starts.
pub(crate) const WHEN_THE_RESULT: &str = "when the result should be";

/// What the reference knows of one step.
pub(crate) struct Facts {
    /// What its failing could depend on, in the words of a title. The most telling comes first.
    pub(crate) conditions: Vec<String>,
    /// The type of each operand, or the step's own if it has none.
    pub(crate) types: Vec<Class>,
    /// One class for each of those.
    pub(crate) rough: Vec<Class>,
}

impl Facts {
    pub(crate) fn of(sample: &Sample, part: &Expression) -> Self {
        let (dialect, is_call) = (sample.request.dialect, part.head == Head::Call);
        let classes_of = |part: &Expression, value: &Option<Value>| match value {
            _ if part.head == Head::Omitted => vec!["left out"],
            Some(value) => classes(dialect, value),
            None => vec!["an error"],
        };
        let (value, settings) = (sample.value_of(part), sample.request.settings.0.keys());
        let operands = part.operands.iter();
        let mut all = Vec::from_iter(operands.map(|it| classes_of(it, &sample.value_of(it))));
        let without = settings.zip(sample.with_fewer_settings());
        let swaying = without.filter(|it| it.1.value_of(part) != value);
        let (own, mut conditions) = (classes_of(part, &value), Vec::new());
        conditions.extend(swaying.map(|it| format!("when the setting {} matters", it.0)));
        let noun = if is_call { "argument" } else { "operand" };
        conditions.extend(is_call.then(|| format!("with {}", show::counted(all.len(), noun))));
        for (place, all) in PLACES.iter().zip(&all) {
            for class in all {
                conditions.push(format!("when the {place} {noun} is {class}"));
                conditions.push(format!("when an {noun} is {class}"));
            }
        }
        let when = all.first().map_or("when it is", |_| WHEN_THE_RESULT);
        conditions.extend(own.iter().map(|class| format!("{when} {class}")));
        all.extend(all.is_empty().then_some(own));
        let rough = |all: &[Class]| ROUGH.into_iter().find(|it| all.contains(it));
        let types = Vec::from_iter(all.iter().filter_map(|it| it.last().copied()));
        Self {
            conditions,
            rough: Vec::from_iter(zip(&all, &types).map(|it| rough(it.0).unwrap_or(it.1))),
            types,
        }
    }
}

/// All the value's classes: the narrowest first, and its type last.
fn classes(dialect: Dialect, value: &Value) -> Vec<Class> {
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
    let ends_in_zero = has_point && digits.ends_with('0');
    let is_padded = digits.len() > 1 && digits.starts_with('0') && !digits.starts_with("0.");
    vec![
        ("a number with blanks", text.contains(' ')),
        ("a number with a plus sign", mantissa.contains('+')),
        ("a number with leading zeros", is_padded),
        ("a number with an exponent", mantissa != text),
        ("a number with trailing zeros", ends_in_zero),
        ("a number with a point", has_point),
    ]
}

fn of_text(text: &str) -> Vec<(Class, bool)> {
    let length = text.chars().count();
    let has_control = text.contains(char::is_control);
    vec![
        ("empty", text.is_empty()),
        ("text with a NUL", text.contains('\0')),
        ("text with a control character", has_control),
        ("text beyond ASCII", !text.is_ascii()),
        ("text with a quote", text.contains(['"', '\''])),
        ("text with a comma", text.contains(',')),
        ("text with a parenthesis", text.contains(['(', ')'])),
        ("text of over 255 characters", length > 255),
        ("text of over 100 characters", length > 100),
        ("text with leading blanks", text.starts_with(' ')),
        ("text with trailing blanks", text.ends_with(' ')),
        ("text with lower case", text.contains(char::is_lowercase)),
        ("text", true),
    ]
}
