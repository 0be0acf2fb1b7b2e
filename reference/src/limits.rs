//! The bounds that keep evaluation quick and off the end of the stack.
//!
//! Past any of them the result is an [`ErrorKind::Limit`] error.

use crate::error::{Error, ErrorKind, Refusal};

/// The most characters in an expression.
pub const EXPRESSION_LENGTH: usize = 200_000;

/// The most parentheses, calls and `NOT`s that may be open at once.
pub const NESTING: usize = 100;

/// The most bytes, as UTF-8, in a result or an intermediate result.
pub const RESULT_LENGTH: usize = 1_000_000;

/// The most work for one expression. A byte of text costs 1, and a digit of arithmetic 10.
pub const WORK: usize = 100_000_000;

const DIGIT_COST: usize = 10;

pub(crate) fn check_expression(expr: &str) -> Result<(), Error> {
    match expr.char_indices().nth(EXPRESSION_LENGTH) {
        None => Ok(()),
        Some((position, _)) => Err(past(EXPRESSION_LENGTH, "characters").at(position)),
    }
}

pub(crate) fn check_result(length: usize) -> Result<(), Refusal> {
    if length > RESULT_LENGTH {
        return Err(past(RESULT_LENGTH, "bytes in a result"));
    }
    Ok(())
}

/// The nesting inside one more parenthesis, call or `NOT`.
pub(crate) fn deeper(depth: usize, position: usize) -> Result<usize, Error> {
    if depth >= NESTING {
        return Err(past(NESTING, "levels of nesting").at(position));
    }
    Ok(depth + 1)
}

/// The work that one evaluation has done.
#[derive(Default)]
pub(crate) struct Work(usize);

impl Work {
    pub(crate) fn on_text(&mut self, bytes: usize) -> Result<(), Refusal> {
        self.0 = self.0.saturating_add(bytes);
        if self.0 > WORK {
            return Err(past(WORK, "units of work"));
        }
        Ok(())
    }

    /// Charges for `operations` on numbers of the given length.
    pub(crate) fn on_digits(&mut self, digits: usize, operations: usize) -> Result<(), Refusal> {
        self.on_text(digits.saturating_mul(operations).saturating_mul(DIGIT_COST))
    }
}

fn past(limit: usize, what: &str) -> Refusal {
    ErrorKind::Limit.because(format!("past the limit of {limit} {what}"))
}
