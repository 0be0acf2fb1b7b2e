//! What an expression could run under any reading that an interpreter is known to give it.
//!
//! Interpreters disagree on where comments end and where names start. Each disagreement is a fork,
//! and every branch is followed, so a character counts as code if any mix of readings makes it so.

use super::functions;

/// Each fork may cost one more pass over the text.
const MOST_FORKS: usize = 100;

#[derive(Default)]
pub(crate) struct Exposure<'a> {
    /// Why no interpreter may be given the expression, if none may.
    pub(crate) danger: Option<&'static str>,
    /// It may start with a sign that would lengthen the `=` of an assignment into a comparison.
    pub(crate) extends_equals: bool,
    /// It has a `~`, which in Object REXX sends a message.
    pub(crate) has_tilde: bool,
    /// The name of each function that it may call, as spelt, with any quotes.
    pub(crate) calls: Vec<&'a str>,
    /// The names that are calls too if a blank may stand before the parenthesis.
    pub(crate) spaced_calls: Vec<&'a str>,
}

/// What the most exposing reading makes of a place in the text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Hidden,
    Code,
    /// Code with only blanks and comments before it.
    FirstCode,
}

impl<'a> Exposure<'a> {
    pub(crate) fn of(expr: &'a str) -> Self {
        let (mut found, mut forks) = (Self::default(), 0);
        let mut places = vec![Place::Hidden; expr.len() + 1];
        places[0] = Place::FirstCode;
        let mut after_dashes = Place::Hidden;
        for (at, c) in expr.char_indices() {
            let (rest, next) = (&expr[at..], at + c.len_utf8());
            // Regina ends a `--` comment at any character that is not printable ASCII.
            let is_odd = !matches!(c, ' '..='~');
            if is_odd && places[at] < after_dashes {
                (places[at], forks) = (after_dashes, forks + 1);
            }
            let place = places[at];
            let mut reach = |end: usize, place: Place| places[end] = places[end].max(place);
            match c {
                _ if place == Place::Hidden => {}
                _ if forks > MOST_FORKS => {
                    found.danger = Some("its comments can be read in too many ways to check");
                    break;
                }
                ';' | '\n' | '\r' | '\u{85}' => {
                    found.danger = Some(
                        "some interpreters would end the clause at its `;` or line end, and run the rest",
                    );
                }
                '\'' | '"' => {
                    if let Some(length) = string_length(rest, c) {
                        reach(at + length, Place::Code);
                        let has_suffix = rest[length..].starts_with(['x', 'X', 'b', 'B']);
                        for end in length..=length + usize::from(has_suffix) {
                            found.note_call(&rest[end..], || vec![&rest[..end]]);
                        }
                    }
                }
                '/' if rest.starts_with("/*") => {
                    let [nested, flat] = [true, false].map(|nests| comment_length(rest, nests));
                    // An interpreter that takes `//` first sees no comment in `//*`.
                    let none = expr[..at].ends_with('/').then_some(1);
                    forks += usize::from(nested != flat || none.is_some());
                    for length in [nested, flat, none].into_iter().flatten() {
                        reach(at + length, place);
                    }
                }
                _ => {
                    let is_gap = c == ' ' || is_odd;
                    reach(next, if is_gap { place } else { Place::Code });
                    if rest.starts_with("--") {
                        after_dashes = after_dashes.max(place);
                    }
                    found.extends_equals |= place == Place::FirstCode && "=<>".contains(c);
                    found.has_tilde |= c == '~';
                    if is_symbolic(c) || matches!(c, '+' | '-') {
                        found.note_call(&expr[next..], || names_ending(&expr[..next]));
                    }
                }
            }
        }
        found
    }

    /// Notes the names if a parenthesis opens the text after them, comments aside.
    fn note_call(&mut self, after: &str, names: impl Fn() -> Vec<&'a str>) {
        let has_blank_first = |nests| {
            let (mut rest, mut has_blank) = (after, false);
            while !rest.starts_with('(') {
                let is_blank = rest.starts_with([' ', '\t']);
                has_blank |= is_blank;
                rest = &rest[is_blank
                    .then_some(1)
                    .or_else(|| comment_length(rest, nests))?..];
            }
            Some(has_blank)
        };
        match [true, false].into_iter().filter_map(has_blank_first).min() {
            Some(false) => self.calls.extend(names()),
            Some(true) => self.spaced_calls.extend(names()),
            None => {}
        }
    }
}

/// Each name that an interpreter may find at the end of the text.
fn names_ending(text: &str) -> Vec<&str> {
    let is_numeric = |c: char| c.is_ascii_digit() || c == '.';
    let before = text.trim_end_matches(is_symbolic);
    let whole = &text[before.len()..];
    let mut names = vec![whole];
    // Some end a string after its `X` or `B`, and a number after its digits or its `E`, whatever follows.
    let follows_string = before.ends_with(['\'', '"']) && !functions::is_in_library(whole);
    let unsuffixed = whole.strip_prefix(['x', 'X', 'b', 'B']);
    let mut rest = unsuffixed.filter(|_| follows_string).unwrap_or(whole);
    names.push(rest);
    if rest.starts_with(is_numeric) {
        rest = rest.trim_start_matches(is_numeric);
        let exponent = rest.strip_prefix(['e', 'E']);
        names.push(rest);
        names.extend(exponent.map(|digits| digits.trim_start_matches(is_numeric)));
    }
    // To BRexx, any sign after a number's `E` is part of a name, so `1E+(2)` is a call.
    let mantissa = (before.strip_suffix(['+', '-'])).and_then(|it| it.strip_suffix(['e', 'E']));
    let start = mantissa.map(|it| it.trim_end_matches(is_numeric));
    if let Some(start) = start.filter(|it| Some(*it) != mantissa && !it.ends_with(is_symbolic)) {
        names.push(&text[start.len()..]);
    }
    names.retain(|name| !name.is_empty());
    names.dedup();
    names
}

/// Generous, so that no interpreter sees a longer name than this does.
pub(super) fn is_symbolic(c: char) -> bool {
    c.is_ascii_alphanumeric() || ".!?_@#$".contains(c) || (!c.is_ascii() && c != '¬')
}

/// The length of the string that starts the text; `None` if it is left open.
pub(super) fn string_length(text: &str, quote: char) -> Option<usize> {
    let mut rest = text;
    while let Some(inside) = rest.strip_prefix(quote) {
        rest = inside.split_once(quote)?.1;
    }
    Some(text.len() - rest.len())
}

/// The length of the comment that starts the text; `None` if none does, or if it is left open.
pub fn comment_length(text: &str, nests: bool) -> Option<usize> {
    let (mut depth, mut at) = (text.starts_with("/*").then_some(1_usize)?, 2);
    while depth > 0 {
        match text.as_bytes().get(at..at + 2)? {
            b"/*" if nests => (depth, at) = (depth + 1, at + 2),
            b"*/" => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
    Some(at)
}
