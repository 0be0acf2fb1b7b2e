//! Why an expression has no value.

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// Not an expression: `1 +`.
    Syntax,
    /// An operand or argument of the wrong kind: `'a' * 2`.
    Type,
    /// No result can be given: `1 / 0`.
    Arithmetic,
    /// An unknown field, alias or function: `NOSUCH(1)`.
    Name,
    /// A wrong number of arguments, or an argument, setting or variable out of range: `SUBSTR()`.
    Argument,
    /// Past one of the [`limits`](crate::limits): a thousand `(` in a row.
    Limit,
}

/// An error, and where in the expression it arose.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// The class of the error.
    pub kind: ErrorKind,
    /// The byte offset in the expression of the token that raised it.
    pub position: usize,
    /// The cause, in words.
    pub message: String,
}

/// An error that an operation has raised, and that the evaluator has yet to place.
#[derive(Debug)]
pub(crate) struct Refusal {
    kind: ErrorKind,
    message: String,
}

impl ErrorKind {
    pub(crate) fn because(self, message: impl Into<String>) -> Refusal {
        Refusal {
            kind: self,
            message: message.into(),
        }
    }
}

impl Refusal {
    pub(crate) fn at(self, position: usize) -> Error {
        Error {
            kind: self.kind,
            position,
            message: self.message,
        }
    }
}

pub(crate) fn syntax_error(position: usize, message: impl Into<String>) -> Error {
    ErrorKind::Syntax.because(message).at(position)
}
