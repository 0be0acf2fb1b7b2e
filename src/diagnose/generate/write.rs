//! The plainest way to write a value or an operation, and the other ways.

use std::sync::Arc;

use conform_reference::expression::{Expression, Head, Operator};
use conform_reference::{advantage, rexx};
use conform_runner::protocol::Request;
use conform_runner::{Dialect, Value};

/// Letters whose order differs between code pages. Every code page of either dialect has them.
pub(super) const ACCENTED: [char; 4] = ['é', 'É', 'ü', 'Ä'];

/// The most characters that IBM promises in a literal or a symbol. No Advantage page gives one.
pub(crate) const LONGEST_TOKEN: usize = 250;

/// After a string, `B` and `X` would make it binary or hex; after a number, `E` is an exponent.
pub(super) const NAMES: &str = "PQRSUVWYZ";

pub(crate) fn operators(dialect: Dialect) -> &'static [Operator] {
    match dialect {
        Dialect::Advantage => advantage::operators(),
        Dialect::Rexx => rexx::operators(),
        _ => &[],
    }
}

pub(crate) fn function_names(dialect: Dialect) -> Vec<&'static str> {
    let names = advantage::functions().iter().flat_map(|it| it.names);
    match dialect {
        Dialect::Rexx => rexx::functions().iter().map(|it| it.name).collect(),
        _ => names.copied().collect(),
    }
}

/// One of an operator's spellings, with the usual blanks beside it.
pub(crate) fn spaced(operator: &Operator, spelling: &str) -> String {
    match spelling.trim() {
        "" => spelling.to_owned(),
        word if operator.is_prefix() && word.contains(char::is_alphabetic) => format!("{word} "),
        sign if operator.is_prefix() => sign.to_owned(),
        sign => format!(" {sign} "),
    }
}

pub(crate) fn operation(
    operator: &'static Operator,
    operands: impl Into<Vec<Expression>>,
) -> Expression {
    let text = spaced(operator, operator.spellings[0]);
    Expression::new(Head::Operator(operator), text, operands)
}

/// The operation of the operator with this name, if the dialect has one.
pub(crate) fn named(
    dialect: Dialect,
    name: &str,
    operands: impl Into<Vec<Expression>>,
) -> Option<Expression> {
    let operator = operators(dialect).iter().find(|it| it.name == name)?;
    Some(operation(operator, operands))
}

pub(crate) fn literal(text: impl Into<String>) -> Expression {
    Expression::new(Head::Literal, text, [])
}

/// The value's plainest literal; `None` if it takes a variable.
pub(crate) fn plain_literal(dialect: Dialect, value: &Value) -> Option<String> {
    // No Advantage page says what a backslash does in a literal.
    let is_plain =
        |c: char| matches!(c, ' '..='!' | '#'..='[' | ']'..='~') || ACCENTED.contains(&c);
    match (dialect, value) {
        (_, Value::String(text)) if text.len() > LONGEST_TOKEN => None,
        (Dialect::Rexx, Value::String(text)) if is_number_symbol(text) => Some(text.clone()),
        (Dialect::Rexx, Value::String(text)) => quoted(text, "'"),
        (_, Value::String(text)) => text.chars().all(is_plain).then(|| format!("\"{text}\"")),
        // No page gives a meaning to a literal of more digits.
        (_, Value::Number(number)) => Some(number.to_string()).filter(|text| text.len() <= 15),
        (_, Value::Logical(truth)) => Some(if *truth { ".T." } else { ".F." }.to_owned()),
        _ => None,
    }
}

/// The other literals for a value. A few have another value, or are malformed.
pub(crate) fn other_literals(dialect: Dialect, value: &Value) -> Vec<String> {
    let text = match (dialect, value) {
        (Dialect::Rexx, Value::String(text)) if text.len() <= LONGEST_TOKEN => text,
        (_, Value::Number(number)) if number.fract() == 0.0 && number.abs() < 1e6 => {
            return vec![format!("{number:.2}"), format!("{number:03}")];
        }
        _ => return Vec::new(),
    };
    let bytes = text.chars().filter_map(|c| u8::try_from(c).ok());
    let each = |write: fn(u8) -> String| Vec::from_iter(bytes.clone().map(write));
    let bits = each(|byte| format!("{byte:08b}")).join(" ");
    // Object dialects keep a leading point for their environment.
    let is_symbol = text.starts_with(char::is_alphanumeric)
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '.');
    let literals = [
        quoted(text, "\""),
        is_symbol.then(|| text.clone()),
        Some(format!(
            "'{}'x",
            each(|byte| format!("{byte:02x}")).concat()
        )),
        Some(format!("'{}'X", each(|byte| format!("{byte:X}")).join(" "))),
        (text.len() < 3).then(|| format!("'{}'b", bits.trim_start_matches('0'))),
        quoted(text, "'")
            .filter(|_| text.len() == 3)
            .map(|it| it + "x"),
    ];
    let written = literals.into_iter().flatten();
    written.filter(|it| it.len() <= LONGEST_TOKEN).collect()
}

/// The value as its plainest literal, or else in a new variable.
pub(crate) fn leaf(request: &mut Request, value: Value) -> Expression {
    plain_literal(request.dialect, &value).map_or_else(|| variable(request, None, value), literal)
}

/// Adds a variable to the request, under `name` if that is free.
pub(crate) fn variable(request: &mut Request, name: Option<String>, value: Value) -> Expression {
    let plain = (NAMES.chars().map(String::from)).chain((1..).map(|number| format!("P{number}")));
    let mut names = name.into_iter().chain(plain);
    let name = names.find(|name| !request.vars.contains_key(name));
    let name = name.unwrap_or_default();
    Arc::make_mut(&mut request.vars).insert(name.clone(), value);
    Expression::new(Head::Variable, name, [])
}

fn quoted(text: &str, quote: &str) -> Option<String> {
    let content = text.replace(quote, &quote.repeat(2));
    (!text.contains(char::is_control)).then(|| format!("{quote}{content}{quote}"))
}

/// Whether the text is a REXX number that, with no quotes, is one symbol and its own value.
pub(crate) fn is_number_symbol(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || c == '.')
        && !text.contains('e')
        && text.parse::<f64>().is_ok()
}
