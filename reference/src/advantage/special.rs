//! The values of the extended library that are no number and no text.

use std::fmt::{self, Display};

use super::time::Moment;
use crate::types::Type;

/// A value of a type that the released [`Type`] lacks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Special {
    Moment(Moment),
    /// Nothing can be asked of a memo but whether it is empty.
    Memo {
        is_empty: bool,
    },
    /// The stand-in of the keyword `NULL`, which has no type.
    Keyword,
}

impl Special {
    pub(super) fn type_of(self) -> Type {
        match self {
            Self::Moment(_) => Type::Bytes,
            Self::Memo { .. } => Type::String,
            Self::Keyword => Type::Logical,
        }
    }
}

impl Display for Special {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Moment(moment) => moment.fmt(f),
            Self::Memo { .. } => f.write_str("memo"),
            Self::Keyword => f.write_str("NULL"),
        }
    }
}
