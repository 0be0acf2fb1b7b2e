//! The tree that both parsers build and both evaluators walk.
//!
//! A run of operators is one flat node, so a tree is shallow however long its expression is.

use std::fmt::{self, Display};
use std::ops::Range;

use crate::error::{Error, ErrorKind};
use crate::expression::{Expression, Head, Operator};

/// A place in the expression, in bytes.
pub type Span = Range<usize>;

/// The parts of a tree that differ between the dialects.
pub trait Grammar {
    /// A constant.
    type Literal: Display;
    /// An operator that stands before its one operand.
    type Prefix;
    /// An operator that stands between two operands.
    type Binary;
}

/// An expression, or a part of one.
#[non_exhaustive]
pub struct Node<G: Grammar> {
    /// From the start of its first token to the end of its last.
    pub span: Span,
    /// What it is.
    pub form: Form<G>,
}

/// What a [`Node`] is.
#[non_exhaustive]
pub enum Form<G: Grammar> {
    /// A string, a number, a logical or a constant symbol.
    Literal(G::Literal),
    /// A variable or a field. REXX's names are in upper case, and Advantage's as written.
    Variable {
        /// What stands before `->`.
        alias: Option<String>,
        /// The variable's or the field's own name.
        name: String,
    },
    /// An argument that is left out.
    Omitted,
    /// A function's call.
    Call {
        /// The function's name, in upper case unless REXX has it in quotes.
        name: String,
        /// Where the opening parenthesis is.
        open: usize,
        /// The arguments.
        arguments: Vec<Node<G>>,
    },
    /// An expression in parentheses.
    Group(Box<Node<G>>),
    /// Prefix operators in the order written, and their operand.
    Prefixed(Vec<Sign<G::Prefix>>, Box<Node<G>>),
    /// The first operand, and the operations that apply to it from left to right.
    Chain(Box<Node<G>>, Vec<Link<G>>),
}

/// An operator where it stands in an expression.
#[derive(Clone)]
#[non_exhaustive]
pub struct Sign<Meaning> {
    pub(crate) operator: Meaning,
    /// Its row in the dialect's table of operators.
    pub row: &'static Operator,
    /// What messages and steps call it.
    pub spelling: &'static str,
    /// REXX's blank and abuttal have an empty span, at the start of their right operand.
    pub span: Span,
}

/// One operation of a [`Form::Chain`].
#[non_exhaustive]
pub struct Link<G: Grammar> {
    /// The operator.
    pub sign: Sign<G::Binary>,
    /// The right operand.
    pub right: Node<G>,
}

impl<G: Grammar> Node<G> {
    pub(crate) fn new(span: Span, form: Form<G>) -> Self {
        Self { span, form }
    }

    /// `first` itself, if there are no links.
    pub(crate) fn chain(first: Self, links: Vec<Link<G>>) -> Self {
        let Some(last) = links.last() else {
            return first;
        };
        let span = first.span.start..last.right.span.end;
        Self::new(span, Form::Chain(Box::new(first), links))
    }

    /// `operand` itself, if there are no signs.
    pub(crate) fn prefixed(signs: Vec<Sign<G::Prefix>>, operand: Self) -> Self {
        let Some(first) = signs.first() else {
            return operand;
        };
        let span = first.span.start..operand.span.end;
        Self::new(span, Form::Prefixed(signs, Box::new(operand)))
    }

    /// The nodes directly below this one, from left to right.
    pub fn operands(&self) -> Vec<&Self> {
        match &self.form {
            Form::Literal(_) | Form::Variable { .. } | Form::Omitted => Vec::new(),
            Form::Call { arguments, .. } => arguments.iter().collect(),
            Form::Group(inner) | Form::Prefixed(_, inner) => vec![inner],
            Form::Chain(first, links) => {
                let others = links.iter().map(|link| &link.right);
                [&**first].into_iter().chain(others).collect()
            }
        }
    }

    /// This tree as an [`Expression`]. `text` is what it was parsed from.
    pub(crate) fn view(&self, text: &str) -> Expression {
        let start = self.span.start;
        match &self.form {
            Form::Literal(_) => Expression::new(Head::Literal, &text[self.span.clone()], []),
            Form::Variable { .. } => Expression::new(Head::Variable, &text[self.span.clone()], []),
            Form::Omitted => Expression::new(Head::Omitted, "", []),
            Form::Call {
                open, arguments, ..
            } => {
                let arguments = Vec::from_iter(arguments.iter().map(|node| node.view(text)));
                Expression::new(Head::Call, &text[start..*open], arguments)
            }
            Form::Group(inner) => {
                let mut view = inner.view(text);
                view.parentheses += 1;
                view
            }
            Form::Prefixed(signs, operand) => {
                let (mut view, mut end) = (operand.view(text), operand.span.start);
                for Sign { row, span, .. } in signs.iter().rev() {
                    view = Expression::new(Head::Operator(row), &text[span.start..end], [view]);
                    end = span.start;
                }
                view
            }
            Form::Chain(first, links) => {
                let (mut view, mut end) = (first.view(text), first.span.end);
                for Link { sign, right } in links {
                    let (head, between) = (Head::Operator(sign.row), &text[end..right.span.start]);
                    view = Expression::new(head, between, [view, right.view(text)]);
                    end = right.span.end;
                }
                view
            }
        }
    }
}

/// Shows the grouping, with a pair of parentheses round each operation.
impl<G: Grammar> Display for Node<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.form {
            Form::Literal(literal) => literal.fmt(f),
            Form::Variable { alias, name } => {
                alias.iter().try_for_each(|alias| write!(f, "{alias}->"))?;
                f.write_str(name)
            }
            Form::Omitted => Ok(()),
            Form::Call {
                name, arguments, ..
            } => {
                let arguments = Vec::from_iter(arguments.iter().map(Self::to_string));
                write!(f, "{name}({})", arguments.join(", "))
            }
            Form::Group(inner) => inner.fmt(f),
            Form::Prefixed(signs, operand) => {
                for Sign { spelling, .. } in signs {
                    let is_word = spelling.ends_with(char::is_alphabetic);
                    write!(f, "({spelling}{}", if is_word { " " } else { "" })?;
                }
                write!(f, "{operand}{}", ")".repeat(signs.len()))
            }
            Form::Chain(first, links) => {
                write!(f, "{}{first}", "(".repeat(links.len()))?;
                let mut links = links.iter();
                links.try_for_each(|link| write!(f, " {} {})", link.sign.spelling, link.right))
            }
        }
    }
}

/// An [`Expression`] may be as deep as it is long, and is walked by recursion, so it has a limit.
/// `starts` are the places of the tokens, and then of the end.
pub(crate) fn check_viewable(starts: &[usize]) -> Result<(), Error> {
    const MOST_TOKENS: usize = 500;
    if let Some([extra, _, ..]) = starts.get(MOST_TOKENS..) {
        let message = format!("past the limit of {MOST_TOKENS} tokens in a tree");
        return Err(ErrorKind::Limit.because(message).at(*extra));
    }
    Ok(())
}
