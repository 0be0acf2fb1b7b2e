//! What is unusual in the way that a part of an expression is written.

use conform_reference::expression::{Expression, Head, Operator};
use conform_runner::Dialect;

use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;

pub(super) const DOUBLE_MINUS: &str = "a minus sign right after another";

/// The first of [`all_unusual`].
pub(crate) fn unusual(sample: &Sample, part: &Expression) -> Option<String> {
    all_unusual(sample, part).into_iter().next()
}

/// What a title calls each unusual thing in the head of a part. One name is one bug.
pub(crate) fn all_unusual(sample: &Sample, part: &Expression) -> Vec<String> {
    let (text, is_rexx) = (&part.text, sample.request.dialect == Dialect::Rexx);
    let is_error = || sample.value_of(part).is_none();
    let is_function = |name: &str| write::function_names(sample.request.dialect).contains(&name);
    let is_quoted = text.starts_with(['\'', '"']);
    let is_unset = || sample.variable_in(part).is_none();
    let field_type = || sample.request.field_types.get(sample.variable_in(part)?.0);
    let name = match part.head {
        Head::Operator(operator) => return of_operator(operator, part),
        Head::Omitted => "an omitted argument",
        Head::Variable if let Some(of) = field_type() => &format!("a field of type {of}"),
        Head::Literal if is_rexx && is_quoted => match text.chars().last() {
            Some('x' | 'X') if is_error() => "a malformed hexadecimal string",
            Some('x' | 'X') => "a hexadecimal string",
            Some('b' | 'B') => "a binary string",
            Some('"') => "a string in double quotes",
            _ if write::is_number_symbol(text.trim_matches('\'')) => "a number in quotes",
            _ => return Vec::new(),
        },
        Head::Literal if is_rexx && write::is_number_symbol(text) => return Vec::new(),
        Head::Literal if is_rexx => "a symbol that stands for itself",
        Head::Literal if text.starts_with('\'') => "a string in single quotes",
        Head::Literal if text.starts_with('[') => "a string in brackets",
        Head::Literal if text.starts_with(char::is_alphabetic) => "TRUE or FALSE as a word",
        Head::Literal if [".t.", ".f."].contains(&&**text) => "a logical in lower case",
        Head::Literal if text.parse().is_ok_and(|it: f64| it.to_string() != *text) => {
            match text.trim_start_matches('-') {
                it if it.contains(['e', 'E']) => "a number with an exponent",
                it if it.starts_with('+') => "a number with a plus sign",
                it if it.starts_with('.') || it.ends_with('.') => "a number with a bare point",
                it if it.len() > 15 => "a number of many digits",
                _ => "a number with extra zeros",
            }
        }
        Head::Variable if is_rexx && text.contains('.') => "a compound symbol",
        Head::Variable if is_rexx && is_unset() => "a symbol that stands for itself",
        Head::Variable if text.contains(['.', '>']) && is_error() => "an unknown alias or field",
        Head::Variable if text.contains("->") => "`ALIAS->FIELD`",
        Head::Variable if text.contains('.') => "`ALIAS.FIELD`",
        Head::Call if text.contains("/*") => "a comment between tokens",
        Head::Call if is_quoted => "a function's name in quotes",
        Head::Call if text.ends_with([' ', '\t']) => "a blank after a function's name",
        Head::Variable | Head::Call if text.contains(char::is_lowercase) => "a name in lower case",
        Head::Variable if text.contains(' ') => "a name with a blank",
        Head::Variable if is_function(text) => "a variable named like a function",
        Head::Variable if text.len() >= 10 => "a long name",
        Head::Variable if text.contains(|c: char| !c.is_ascii_alphanumeric()) => {
            "a name with a sign in it"
        }
        _ => return Vec::new(),
    };
    vec![name.to_owned()]
}

fn of_operator(operator: &Operator, part: &Expression) -> Vec<String> {
    let text = &part.text;
    let (signs, plain) = (signs(text), operator.spellings[0].trim());
    let is_inside = text.split_once("/*").is_some_and(|(before, after)| {
        !self::signs(before).is_empty() && before.trim().len() < signs.len() && !after.is_empty()
    });
    let next = || part.operands.last().map(Expression::to_string);
    let has_comment = text.contains("/*");
    let is_nested = text.matches("/*").count() > 1 && text.ends_with(" */");
    let is_double = text.ends_with('-') && next().is_some_and(|it| it.starts_with('-'));
    let is_tight = *text == signs && !signs.is_empty() && !operator.is_prefix();
    let is_split = !has_comment && text.trim().contains(' ');
    let is_lower = signs.contains(char::is_lowercase);
    let bare = signs.replace('¬', "\\").to_ascii_uppercase();
    let other = match bare.chars().next() {
        Some('/') => "the slash in `/=`".to_owned(),
        Some('\\') => "a not-less or not-greater operator".to_owned(),
        Some('A'..='Z') => "AND, OR or NOT without dots".to_owned(),
        _ => format!("`{bare}` for `{plain}`"),
    };
    let all = [
        (DOUBLE_MINUS, is_double),
        ("an unclosed parenthesis", text.ends_with('(')),
        ("a nested comment", is_nested),
        ("a comment inside an operator", is_inside),
        ("a comment between tokens", has_comment),
        ("a blank inside an operator", is_split),
        ("a tab between tokens", text.contains('\t')),
        ("a line end between tokens", text.contains(['\r', '\n'])),
        ("a run of blanks between tokens", text.contains("  ")),
        ("abuttal", text.is_empty()),
        ("an operator with no blanks beside it", is_tight),
        ("the not sign `¬`", signs.contains('¬')),
        ("an operator in lower case", is_lower),
        (&other, bare != plain && !bare.is_empty()),
    ];
    Vec::from_iter(all.iter().filter(|it| it.1).map(|it| it.0.to_owned()))
}

/// Ever less plain ways to write an operator, short of the way that it is written.
pub(super) fn plainer(operator: &Operator, text: &str) -> Vec<String> {
    let is_blank = operator.spellings[0] == " ";
    let signs = if is_blank { " ".into() } else { signs(text) };
    let usual = signs.replace('¬', "\\").to_ascii_uppercase();
    let steps = [operator.spellings[0], &usual, &signs];
    let mut steps = steps.map(|it| write::spaced(operator, it)).to_vec();
    steps.dedup();
    steps.into_iter().take_while(|step| step != text).collect()
}

/// An operator's text less its blanks and comments.
fn signs(text: &str) -> String {
    let ends = text.find("/*").zip(text.rfind("*/"));
    let comment = ends.filter(|(start, end)| start < end);
    let (start, end) = comment.map_or((0, 0), |(start, end)| (start, end + 2));
    let outside = [&text[..start], &text[end..]].concat();
    outside.replace(|c: char| c.is_whitespace() || c == '(', "")
}
