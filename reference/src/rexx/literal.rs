//! The tokens that have an inside: symbols, and plain, hexadecimal and binary strings.

use super::charset::Charset;
use super::number::is_mantissa;
use crate::working::Trace;

/// Letters to IBM, which ANSI leaves to each implementation.
pub(super) const NATIONAL: [char; 4] = ['@', '#', '$', '¢'];

/// What an implementation may count as a blank, besides the space.
pub(super) const OTHER_BLANKS: [char; 5] = ['\t', '\n', '\x0B', '\x0C', '\r'];

/// Whether a symbol may hold this character.
pub fn is_symbol_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '.' | '!' | '?' | '_') || NATIONAL.contains(&c)
}

/// The symbol that starts `text`, in upper case, and the text after it.
pub(super) fn symbol<'a>(text: &'a str, trace: &mut Trace) -> (String, &'a str) {
    let mut rest = text.trim_start_matches(is_symbol_character);
    if let Some(mantissa) = text[..text.len() - rest.len()].strip_suffix(['E', 'e'])
        && let Some(after) = after_signed_exponent(rest)
    {
        if is_mantissa(mantissa) {
            rest = after;
        } else {
            trace.unspecified_if("only a number takes a signed exponent", || {
                is_constant(mantissa)
            });
        }
    }
    (text[..text.len() - rest.len()].to_ascii_uppercase(), rest)
}

/// Whether a symbol can never be a variable.
pub(super) fn is_constant(symbol: &str) -> bool {
    symbol.starts_with(|c: char| c.is_ascii_digit() || c == '.')
}

fn after_signed_exponent(text: &str) -> Option<&str> {
    let digit = |c: char| c.is_ascii_digit();
    let after = text
        .strip_prefix(['+', '-'])?
        .strip_prefix(digit)?
        .trim_start_matches(digit);
    (!after.starts_with(is_symbol_character)).then_some(after)
}

/// The value of the string whose opening quote has been read, and the text after it.
pub(super) fn string<'a>(
    text: &'a str,
    quote: char,
    charset: Charset,
    trace: &mut Trace,
) -> Result<(String, &'a str), String> {
    let (content, rest) =
        unquote(text, quote).ok_or_else(|| format!("the string has no closing {quote}"))?;
    if content.contains(['\n', '\r']) {
        trace.unspecified("a string ends on its own line");
        return Err(format!("the string has no closing {quote} on its line"));
    }
    let suffix = |letters: [char; 2]| {
        rest.strip_prefix(letters)
            .filter(|after| !after.starts_with(is_symbol_character))
    };
    let (radix, after) = match (suffix(['X', 'x']), suffix(['B', 'b'])) {
        (Some(after), _) => (HEXADECIMAL, after),
        (_, Some(after)) => (BINARY, after),
        _ => return Ok((content, rest)),
    };
    trace.unspecified_if("a tab in a string is not a blank", || {
        content.contains('\t')
    });
    let bytes = radix.bytes(&content).ok_or(radix.rule)?;
    Ok((
        bytes
            .into_iter()
            .map(|byte| charset.character(byte))
            .collect(),
        after,
    ))
}

/// A doubled quote stands for one.
fn unquote(text: &str, quote: char) -> Option<(String, &str)> {
    let (first, mut rest) = text.split_once(quote)?;
    let mut content = first.to_owned();
    while let Some(more) = rest.strip_prefix(quote) {
        let (part, after) = more.split_once(quote)?;
        content.push(quote);
        content.push_str(part);
        rest = after;
    }
    Some((content, rest))
}

pub(super) struct Radix {
    base: u8,
    digits_in_byte: usize,
    /// A blank may stand only this many digits, or a multiple, from the end.
    digits_in_group: usize,
    rule: &'static str,
}

pub(super) const HEXADECIMAL: Radix = Radix {
    base: 16,
    digits_in_byte: 2,
    digits_in_group: 2,
    rule: "a hexadecimal string holds hex digits, with blanks only between bytes",
};

pub(super) const BINARY: Radix = Radix {
    base: 2,
    digits_in_byte: 8,
    digits_in_group: 4,
    rule: "a binary string holds 0 and 1, with blanks only between groups of four",
};

impl Radix {
    /// The value of each digit, if the digits and blanks keep the rule.
    pub(super) fn digits(&self, content: &str) -> Option<Vec<u8>> {
        let mut later_groups = content.split(' ').skip(1);
        if content.trim_matches(' ') != content
            || !later_groups.all(|group| group.len().is_multiple_of(self.digits_in_group))
        {
            return None;
        }
        let digits = content
            .chars()
            .filter(|&c| c != ' ')
            .map(|c| Some(c.to_digit(self.base.into())? as u8));
        digits.collect()
    }

    fn bytes(&self, content: &str) -> Option<Vec<u8>> {
        let digits = self.digits(content)?;
        // Counting bytes from the right pads the first one with zeros.
        let bytes = digits.rchunks(self.digits_in_byte).rev();
        Some(
            bytes
                .map(|byte| {
                    byte.iter()
                        .fold(0, |value, digit| value * self.base + digit)
                })
                .collect(),
        )
    }
}
