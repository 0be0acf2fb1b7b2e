//! Tokens to a tree.

use super::lex::{Gap, Kind, Token};
use super::literal::is_constant;
use super::operator::{Arithmetic, Level, Operator, Prefix};
use crate::error::{Error, ErrorKind, syntax_error};
use crate::limits::deeper;
use crate::tree::{Form, Grammar, Link, Node, Sign};
use crate::working::Trace;

/// A REXX expression, or a part of one.
pub type Tree = Node<Rexx>;

pub struct Rexx;

impl Grammar for Rexx {
    type Literal = Literal;
    type Prefix = Prefix;
    type Binary = Operator;
}

pub enum Literal {
    String(String),
    /// A constant symbol, in upper case.
    Symbol(String),
}

pub(super) fn expression(tokens: &[Token], trace: &mut Trace) -> Result<Tree, Error> {
    let mut parser = Parser { tokens, end: 0 };
    let is_empty = parser.peek().kind == Kind::End;
    trace.unspecified_if("an expression may not be empty", || is_empty);
    let tree = parser.tighter_than(Level::Whole, 0).inspect_err(|error| {
        trace.unspecified_if("nesting has a limit", || error.kind == ErrorKind::Limit);
    })?;
    parser.expect(&Kind::End, "expected a binary operator or a term")?;
    Ok(tree)
}

struct Parser<'a> {
    tokens: &'a [Token],
    /// Where the last token that was taken ends.
    end: usize,
}

impl<'a> Parser<'a> {
    fn tighter_than(&mut self, floor: Level, depth: usize) -> Result<Tree, Error> {
        let first = self.prefixed(depth)?;
        let mut links = Vec::new();
        while let Some((operator, spelling)) = self.operator()
            && operator.level() > floor
        {
            let span = match self.peek() {
                Token {
                    kind: Kind::Binary(..),
                    ..
                } => self.next().span.clone(),
                term => term.span.start..term.span.start,
            };
            let sign = Sign {
                operator,
                row: operator.row(),
                spelling,
                span,
            };
            let right = self.tighter_than(operator.level(), depth)?;
            links.push(Link { sign, right });
        }
        Ok(Node::chain(first, links))
    }

    /// The operator after a term. Another term implies one, but `\` does not start a term here.
    fn operator(&self) -> Option<(Operator, &'static str)> {
        match (&self.peek().kind, self.peek().gap) {
            (Kind::Binary(operator, spelling), _) => Some((*operator, spelling)),
            (Kind::Not | Kind::Close | Kind::Comma | Kind::End, _) => None,
            (_, Gap::Blank) => Some((Operator::ConcatenateWithBlank, "<blank>")),
            (_, Gap::Nothing | Gap::Comment) => Some((Operator::Concatenate, "<abuttal>")),
        }
    }

    fn prefixed(&mut self, depth: usize) -> Result<Tree, Error> {
        let mut signs = Vec::new();
        loop {
            let operator = match self.peek().kind {
                Kind::Binary(Operator::Arithmetic(Arithmetic::Add), _) => Prefix::Plus,
                Kind::Binary(Operator::Arithmetic(Arithmetic::Subtract), _) => Prefix::Minus,
                Kind::Not => Prefix::Not,
                _ => break,
            };
            let (row, span) = (operator.row(), self.next().span.clone());
            signs.push(Sign {
                operator,
                row,
                spelling: row.spellings[0],
                span,
            });
        }
        Ok(Node::prefixed(signs, self.term(depth)?))
    }

    fn term(&mut self, depth: usize) -> Result<Tree, Error> {
        let token = self.next();
        let position = token.span.start;
        let form = match &token.kind {
            Kind::String(name) | Kind::Symbol(name) if self.opens_call() => Form::Call {
                name: name.clone(),
                open: self.peek().span.start,
                arguments: self.arguments(deeper(depth, position)?)?,
            },
            Kind::String(text) => Form::Literal(Literal::String(text.clone())),
            Kind::Symbol(name) if is_constant(name) => Form::Literal(Literal::Symbol(name.clone())),
            Kind::Symbol(name) => Form::Variable {
                alias: None,
                name: name.clone(),
            },
            Kind::Open => {
                let inner = self.tighter_than(Level::Whole, deeper(depth, position)?)?;
                self.expect(&Kind::Close, "expected a binary operator, a term or )")?;
                Form::Group(Box::new(inner))
            }
            Kind::Binary(..) | Kind::Not | Kind::Close | Kind::Comma | Kind::End => {
                return Err(syntax_error(position, "expected a term"));
            }
        };
        Ok(Node::new(position..self.end, form))
    }

    /// Only a comment may stand between a function's name and its parenthesis.
    fn opens_call(&self) -> bool {
        self.peek().kind == Kind::Open && self.peek().gap != Gap::Blank
    }

    fn arguments(&mut self, depth: usize) -> Result<Vec<Tree>, Error> {
        let mut arguments = Vec::new();
        loop {
            self.next();
            arguments.push(match self.peek().kind {
                Kind::Comma | Kind::Close => Node::new(self.end..self.end, Form::Omitted),
                _ => self.tighter_than(Level::Whole, depth)?,
            });
            if self.peek().kind != Kind::Comma {
                break;
            }
        }
        self.expect(
            &Kind::Close,
            "expected a binary operator, a term, a comma or )",
        )?;
        if matches!(&arguments[..], [only] if matches!(only.form, Form::Omitted)) {
            arguments.clear();
        }
        Ok(arguments)
    }

    fn expect(&mut self, wanted: &Kind, message: &str) -> Result<(), Error> {
        let token = self.next();
        if token.kind != *wanted {
            return Err(syntax_error(token.span.start, message));
        }
        Ok(())
    }

    fn peek(&self) -> &'a Token {
        &self.tokens[0]
    }

    /// Takes a token. The last one, `End`, stays.
    fn next(&mut self) -> &'a Token {
        let token = self.peek();
        if !matches!(token.kind, Kind::End) {
            (self.tokens, self.end) = (&self.tokens[1..], token.span.end);
        }
        token
    }
}
