//! How values read in messages and workings.

use std::fmt::{self, Display};

use super::number::Number;
use super::parse::Literal;
use crate::types::Type;
use crate::working::{Operand, Trace, Typed, shortened};

impl Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::String(text) => f.write_str(&literal(text)),
            Self::Symbol(name) => f.write_str(name),
        }
    }
}

/// `None` is an omitted argument.
impl Operand for Option<&str> {
    fn typed(&self) -> Typed {
        let mut typed = Typed::new(Type::String, *self);
        let kept = typed.text.as_deref().unwrap_or_default();
        if Number::read(kept, 1, &mut Trace::off()).is_some() {
            typed.of = Type::Number;
        }
        typed
    }

    fn literal(&self) -> String {
        self.map(literal).unwrap_or_default()
    }
}

pub(super) fn literal(text: &str) -> String {
    format!("'{}'", shortened(text).replace('\'', "''"))
}
