//! An expression of either dialect as a tree that can be taken apart, changed and printed.
//!
//! ```
//! use conform_reference::rexx::{Settings, parse};
//!
//! let tree = parse("(N + 1) * length('ab')", &Settings::default()).unwrap();
//! let parts: Vec<_> = tree.parts().iter().map(|part| part.to_string()).collect();
//! assert_eq!(parts[1..], ["(N + 1)", "N", "1", "length('ab')", "'ab'"]);
//! assert_eq!(tree.operator().unwrap().name, "multiplication");
//! ```

use std::fmt::{self, Display};

use crate::types::Type;

/// A tree. It prints as it was written, with any parentheses that a change has made necessary.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expression {
    /// What stands at the top.
    pub head: Head,
    /// The head as written: a leaf, a function's name, or an operator with the blanks beside it.
    pub text: String,
    /// The operands or arguments, from left to right.
    pub operands: Vec<Expression>,
    /// How many pairs of parentheses are written round it.
    pub parentheses: usize,
}

/// What stands at the top of an [`Expression`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Head {
    /// A string, a number, a logical or a constant symbol.
    Literal,
    /// A variable, or a field with its alias.
    Variable,
    /// An argument that is left out.
    Omitted,
    /// A prefix or binary operation.
    Operator(&'static Operator),
    /// A function's call.
    Call,
}

/// One row of a dialect's table of operators.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operator {
    /// What to call it. No two of a dialect have one name.
    pub name: &'static str,
    /// What to call all that rest on one rule, as the comparisons do. Else the same as `name`.
    pub family: &'static str,
    /// The ways to write it, the plainest first.
    pub spellings: Vec<&'static str>,
    /// Its precedence: the higher binds the tighter.
    pub level: u8,
    /// What to call the operators of its level.
    pub level_name: &'static str,
    /// Each list of operand types that it takes, with the result's type. In REXX, where every
    /// value is a string, a type says what the string must look like.
    pub signatures: Vec<(Vec<Type>, Type)>,
    /// The id of the corpus rule that states what it does with its plainest operands.
    #[doc(hidden)]
    pub rule: &'static str,
    /// A looser level that needs no parentheses on its left, as in `A + B ; C`.
    pub(crate) also_follows: Option<u8>,
}

impl Operator {
    /// Whether it has one operand, and stands before it.
    pub fn is_prefix(&self) -> bool {
        self.signatures.iter().any(|(takes, _)| takes.len() == 1)
    }
}

impl Expression {
    /// A tree with no parentheses round it. Nothing checks that `text` is such a head.
    pub fn new(head: Head, text: impl Into<String>, operands: impl Into<Vec<Self>>) -> Self {
        Self {
            head,
            text: text.into(),
            operands: operands.into(),
            parentheses: 0,
        }
    }

    /// The operator at the top, if there is one.
    pub fn operator(&self) -> Option<&'static Operator> {
        match self.head {
            Head::Operator(operator) => Some(operator),
            _ => None,
        }
    }

    /// This tree and all below it, each before its operands.
    pub fn parts(&self) -> Vec<&Self> {
        let (mut parts, mut waiting) = (Vec::new(), vec![self]);
        while let Some(part) = waiting.pop() {
            parts.push(part);
            waiting.extend(part.operands.iter().rev());
        }
        parts
    }

    /// Whether the operand at `index` is an operation that precedence alone puts first.
    pub fn relies_on_precedence(&self, index: usize) -> bool {
        let bare = self.operands.get(index).filter(|it| it.parentheses == 0);
        let Some((outer, inner)) = self.operator().zip(bare.and_then(Self::operator)) else {
            return false;
        };
        let is_in_run = inner.level == outer.level || Some(inner.level) == outer.also_follows;
        inner.level > outer.level || (index == 0 && is_in_run)
    }

    fn without_parentheses(&self) -> String {
        let operands = self.operands.iter().enumerate().map(|(index, operand)| {
            let is_looser = self.operator().and(operand.operator()).is_some()
                && operand.parentheses == 0
                && !self.relies_on_precedence(index);
            enclosed(operand.to_string(), is_looser.into())
        });
        let (mut operands, text): (Vec<_>, _) = (operands.collect(), &self.text);
        match self.head {
            Head::Call => format!("{text}({})", operands.join(", ")),
            Head::Operator(_) => {
                let right = operands.pop().unwrap_or_default();
                let left = operands.pop().unwrap_or_default();
                // After REXX's unwritten operators, a sign would be read as the operator.
                let is_unwritten = text.split("/*").all(|part| {
                    let outside = part.rsplit("*/").next();
                    outside.is_some_and(|outside| outside.trim().is_empty())
                });
                let is_misread = is_unwritten && right.starts_with(['+', '-', '\\', '¬']);
                let right = enclosed(right, is_misread.into());
                // A comment alone parts two tokens, but not a name from its arguments.
                let is_blank = self.operator().is_some_and(|it| it.spellings[0] == " ");
                let is_call = is_unwritten && !is_blank && right.starts_with('(');
                let must_part = (text.is_empty() || is_call) && would_merge(&left, &right);
                enclosed(left, must_part.into()) + text + &right
            }
            _ => text.clone(),
        }
    }
}

impl Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&enclosed(self.without_parentheses(), self.parentheses))
    }
}

fn enclosed(text: String, pairs: usize) -> String {
    match pairs {
        0 => text,
        _ => "(".repeat(pairs) + &text + &")".repeat(pairs),
    }
}

/// Whether two abutting REXX terms would be one token, a hex or binary string, or a call.
fn would_merge(left: &str, right: &str) -> bool {
    let is_symbol = |c: char| c.is_alphanumeric() || ".!?_@#$¢".contains(c);
    match left.chars().last() {
        Some(')') => false,
        _ if right.starts_with('(') => true,
        Some(quote @ ('\'' | '"')) => {
            let after_radix = right.strip_prefix(['b', 'B', 'x', 'X']);
            right.starts_with(quote) || after_radix.is_some_and(|rest| !rest.starts_with(is_symbol))
        }
        _ => right.starts_with(is_symbol),
    }
}
