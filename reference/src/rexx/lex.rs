//! Text to tokens.

use super::charset::{Charset, first_foreign};
use super::literal;
use super::operator::Operator;
use crate::error::{Error, syntax_error};
use crate::limits::check_expression;
use crate::tree::Span;
use crate::working::Trace;

#[derive(PartialEq)]
pub(super) enum Kind {
    String(String),
    /// In upper case.
    Symbol(String),
    Binary(Operator, &'static str),
    Not,
    Open,
    Close,
    Comma,
    End,
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    Nothing,
    Comment,
    Blank,
}

pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Span,
    pub(super) gap: Gap,
}

/// All the tokens, ending in [`Kind::End`].
pub(super) fn tokens(expr: &str, charset: Charset, trace: &mut Trace) -> Result<Vec<Token>, Error> {
    check_expression(expr)?;
    if let Some((position, foreign)) = first_foreign(expr) {
        return Err(syntax_error(
            position,
            format!("{foreign:?} is not in the character set"),
        ));
    }
    let mut tokens = Vec::new();
    let mut rest = expr;
    loop {
        let (gap, text) = skip_gap(rest, trace);
        let position = expr.len() - text.len();
        let (kind, after) =
            token(text, charset, trace).map_err(|message| syntax_error(position, message))?;
        let is_last = matches!(kind, Kind::End);
        tokens.push(Token {
            kind,
            span: position..expr.len() - after.len(),
            gap,
        });
        if is_last {
            return Ok(tokens);
        }
        rest = after;
    }
}

fn token<'a>(
    text: &'a str,
    charset: Charset,
    trace: &mut Trace,
) -> Result<(Kind, &'a str), String> {
    let mut characters = text.chars();
    let Some(first) = characters.next() else {
        return Ok((Kind::End, text));
    };
    let rest = characters.as_str();
    match first {
        '(' => Ok((Kind::Open, rest)),
        ')' => Ok((Kind::Close, rest)),
        ',' => Ok((Kind::Comma, rest)),
        '\'' | '"' => literal::string(rest, first, charset, trace)
            .map(|(value, rest)| (Kind::String(value), rest)),
        '/' if rest.starts_with('*') => Err("the comment has no closing */".to_owned()),
        _ if literal::is_symbol_character(first) => {
            let (name, rest) = literal::symbol(text, trace);
            Ok((Kind::Symbol(name), rest))
        }
        _ => operator(text, trace).ok_or_else(|| format!("unexpected {first:?}")),
    }
}

/// Takes the longest operator. Blanks and comments may stand between its characters.
fn operator<'a>(mut text: &'a str, trace: &mut Trace) -> Option<(Kind, &'a str)> {
    let (mut signs, mut longest) = (String::new(), None);
    loop {
        let mut characters = text.chars();
        let Some(sign) = characters.next() else { break };
        signs.push(if sign == '¬' { '\\' } else { sign });
        let kind = match Operator::spelt(&signs) {
            Some((operator, spelling)) => Kind::Binary(operator, spelling),
            None if signs == "\\" => Kind::Not,
            None => break,
        };
        longest = Some((kind, characters.as_str()));
        (_, text) = skip_gap(characters.as_str(), trace);
    }
    longest
}

/// Skips blanks and closed comments.
fn skip_gap<'a>(mut text: &'a str, trace: &mut Trace) -> (Gap, &'a str) {
    let mut gap = Gap::Nothing;
    loop {
        if let Some(rest) = text.strip_prefix([' ', '\t']) {
            trace.unspecified_if("a tab between tokens is a blank", || text.starts_with('\t'));
            (gap, text) = (Gap::Blank, rest);
        } else if let Some(rest) = after_comment(text) {
            text = rest;
            if gap == Gap::Nothing {
                gap = Gap::Comment;
            }
        } else {
            return (gap, text);
        }
    }
}

fn after_comment(text: &str) -> Option<&str> {
    let mut rest = text.strip_prefix("/*")?;
    let mut depth = 1_usize;
    while depth != 0 {
        if let Some(after) = rest.strip_prefix("/*") {
            (depth, rest) = (depth + 1, after);
        } else if let Some(after) = rest.strip_prefix("*/") {
            (depth, rest) = (depth - 1, after);
        } else {
            rest = rest.strip_prefix(|_| true)?;
        }
    }
    Some(rest)
}
