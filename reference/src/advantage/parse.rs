//! Tokens to a tree, by the page's Evaluation Order.

use super::lex::{Kind, Token};
use super::operator::{Arithmetic, Level, Operator, Prefix};
use super::profile::{
    JOIN_BINDS_LAST, LAST_COMMA_IS_IGNORED, LONE_SIGN_IS_ZERO, MISSING_IS_NAME,
    NO_BLANK_AFTER_ALIAS, NOT_BINDS_FIRST, Profile,
};
use crate::error::{Error, ErrorKind, syntax_error};
use crate::limits::deeper;
use crate::tree::{Form, Grammar, Link, Node, Sign};
use crate::working::Trace;

/// An Advantage expression, or a part of one.
pub type Tree = Node<Advantage>;

pub struct Advantage;

impl Grammar for Advantage {
    type Literal = Literal;
    type Prefix = Prefix;
    type Binary = Operator;
}

pub enum Literal {
    String(String),
    /// As written, with its sign.
    Number(String),
    Logical(bool),
}

pub(super) fn expression(
    tokens: &[Token],
    profile: Profile,
    trace: &mut Trace,
) -> Result<Tree, Error> {
    profile.unstated("two relational signs in a row", trace, || {
        tokens.windows(2).any(|pair| pair.iter().all(is_relational))
    });
    profile.unstated("two minus signs with no blank between", trace, || {
        tokens
            .windows(2)
            .any(|pair| pair.iter().all(is_minus) && !pair[1].after_blank)
    });
    profile.rests_on(JOIN_BINDS_LAST, trace, || {
        let has = |is_join| {
            let mut kinds = tokens.iter().map(|token| token.kind);
            kinds.any(
                |kind| matches!(kind, Kind::Binary(it, _) if (it == Operator::Join) == is_join),
            )
        };
        has(true) && has(false)
    });
    let mut parser = Parser {
        tokens,
        profile,
        end: 0,
        trace,
    };
    let tree = parser.whole(0)?;
    parser.expect(Kind::End, "expected an operator")?;
    Ok(tree)
}

/// Whether an alias is one of Clipper's two words for the current table.
pub(super) fn means_any_table(alias: &str) -> bool {
    alias.eq_ignore_ascii_case("FIELD") || alias.eq_ignore_ascii_case("_FIELD")
}

/// Other xBase dialects read `=<` and `><` as operators, and no page rules them out.
fn is_relational(token: &Token) -> bool {
    matches!(token.kind, Kind::Binary(Operator::Relation(_), _))
}

/// Other xBase dialects read `--` as one operator, too.
fn is_minus(token: &Token) -> bool {
    matches!(
        token.kind,
        Kind::Binary(Operator::Arithmetic(Arithmetic::Subtract), _)
    )
}

struct Parser<'p, 'a> {
    tokens: &'p [Token<'a>],
    profile: Profile,
    /// Where the last token that was taken ends.
    end: usize,
    trace: &'p mut Trace,
}

impl<'p, 'a> Parser<'p, 'a> {
    /// An expression that stands alone, in parentheses, or as an argument.
    fn whole(&mut self, depth: usize) -> Result<Tree, Error> {
        let first = self.tighter_than(Level::Whole, depth)?;
        let mut joins = Vec::new();
        // A `;` is left over only if it binds last.
        while let Kind::Binary(Operator::Join, spelling) = self.peek().kind {
            let sign = self.sign(Operator::Join, spelling);
            let right = self.tighter_than(Level::Whole, depth)?;
            joins.push(Link { sign, right });
        }
        Ok(Node::chain(first, joins))
    }

    fn tighter_than(&mut self, floor: Level, depth: usize) -> Result<Tree, Error> {
        let first = self.operand(floor, depth)?;
        let mut links = Vec::new();
        while let Kind::Binary(operator, spelling) = self.peek().kind
            && operator.level() > floor
            && !(operator == Operator::Join && self.profile.has(JOIN_BINDS_LAST))
        {
            let sign = self.sign(operator, spelling);
            let right = self.tighter_than(operator.level(), depth)?;
            push_link(&mut links, sign, right);
        }
        Ok(Node::chain(first, links))
    }

    /// Takes the next token, which is this operator.
    fn sign(&mut self, operator: Operator, spelling: &'static str) -> Sign<Operator> {
        Sign {
            operator,
            row: operator.row(),
            spelling,
            span: self.next().span.clone(),
        }
    }

    fn operand(&mut self, floor: Level, depth: usize) -> Result<Tree, Error> {
        let token = self.next();
        let position = token.span.start;
        let form = match token.kind {
            Kind::String(text) => Form::Literal(Literal::String(text.to_owned())),
            Kind::Number(written) => Form::Literal(Literal::Number(written.to_owned())),
            Kind::Logical(truth) => Form::Literal(Literal::Logical(truth)),
            Kind::Name(name) => self.field_or_call(name, position, depth)?,
            Kind::Binary(_, sign @ ("+" | "-")) => {
                Form::Literal(self.signed_number(sign, position)?)
            }
            Kind::Not(spelling) => {
                self.unstated(
                    "NOT as the operand of a tighter operator",
                    floor > Level::Not,
                );
                let operand = self.negated(spelling, deeper(depth, position)?)?;
                let sign = Sign {
                    operator: Prefix::Not,
                    row: Prefix::Not.row(),
                    spelling: "NOT",
                    span: token.span.clone(),
                };
                return Ok(Node::prefixed(vec![sign], operand));
            }
            Kind::Open => {
                let inner = self.whole(deeper(depth, position)?)?;
                self.expect(Kind::Close, "expected an operator or )")?;
                Form::Group(Box::new(inner))
            }
            Kind::End | Kind::Comma | Kind::Binary(..) | Kind::Close | Kind::Alias(_) => {
                return Err(self.in_place_of_operand(token));
            }
        };
        Ok(Node::new(position..self.end, form))
    }

    fn in_place_of_operand(&mut self, token: &Token) -> Error {
        let (position, next) = (token.span.start, self.peek().kind);
        // The engine takes a lone star for an operand, and may pass over a stray `;`.
        self.trace
            .unspecified_if("a ; or a lone * as an operand", || match token.kind {
                Kind::Binary(Operator::Join, _) => matches!(next, Kind::Binary(Operator::Join, _)),
                Kind::Binary(_, "*") => position == 0 && next == Kind::End,
                _ => false,
            });
        // What starts with a star or a point, as `.OR.` does, is never taken for a name.
        let is_no_name = match token.kind {
            Kind::Binary(_, spelling) => spelling == "*" || token.span.len() > spelling.len(),
            kind => matches!(kind, Kind::Alias(_)),
        };
        match is_no_name {
            true => syntax_error(position, "expected an operand"),
            false => self.missing(position, "expected an operand"),
        }
    }

    fn missing(&mut self, position: usize, message: &str) -> Error {
        match self.profile.chooses(MISSING_IS_NAME, self.trace) {
            true => ErrorKind::Name.because(message).at(position),
            false => syntax_error(position, message),
        }
    }

    /// The operand of NOT.
    fn negated(&mut self, spelling: &str, depth: usize) -> Result<Tree, Error> {
        if !self.profile.has(NOT_BINDS_FIRST) {
            let operand = self.tighter_than(Level::Not, depth)?;
            let is_chain = matches!(operand.form, Form::Chain(..));
            self.profile
                .rests_on(NOT_BINDS_FIRST, self.trace, || is_chain);
            // The help has `!` only before a call, and in other languages it binds first.
            self.unstated("! takes in a whole comparison", spelling == "!" && is_chain);
            return Ok(operand);
        }
        let operand = self.operand(Level::Not, depth)?;
        let next = self.peek().kind;
        self.profile.rests_on(
            NOT_BINDS_FIRST,
            self.trace,
            || matches!(next, Kind::Binary(next, _) if next.level() > Level::Not),
        );
        Ok(operand)
    }

    /// There is no prefix operator: a sign is part of a number literal.
    fn signed_number(&mut self, sign: &str, position: usize) -> Result<Literal, Error> {
        let token = self.peek();
        let (Kind::Number(digits), false) = (token.kind, token.after_blank) else {
            (self.trace).unspecified_if("a sign and a point with no digits", || {
                token.kind == Kind::Alias(".")
            });
            return match self.profile.chooses(LONE_SIGN_IS_ZERO, self.trace) {
                true => Ok(Literal::Number(sign.to_owned())),
                false => Err(syntax_error(position, "a sign must be followed by digits")),
            };
        };
        self.next();
        self.unstated("+ as a number's sign", sign == "+");
        let is_base = matches!(self.peek().kind, Kind::Binary(_, "^" | "**"));
        self.unstated("a sign binds tighter than a power", is_base);
        Ok(Literal::Number(format!("{sign}{digits}")))
    }

    fn field_or_call(
        &mut self,
        name: &'a str,
        position: usize,
        depth: usize,
    ) -> Result<Form<Advantage>, Error> {
        let (alias, name) = match self.peek().kind {
            Kind::Open => return self.call(name, deeper(depth, position)?),
            Kind::Alias(_) => (Some(name.to_owned()), self.aliased_name(name)?),
            _ => (None, name),
        };
        let name = name.to_owned();
        Ok(Form::Variable { alias, name })
    }

    fn aliased_name(&mut self, alias: &str) -> Result<&'a str, Error> {
        let (operator, token) = (self.next(), self.next());
        let is_arrow = operator.kind == Kind::Alias("->");
        self.unstated("a blank after an alias operator", token.after_blank);
        self.unstated("FIELD. for FIELD->", !is_arrow && means_any_table(alias));
        if operator.after_blank && self.profile.chooses(NO_BLANK_AFTER_ALIAS, self.trace) {
            return Err(self.missing(operator.span.start, "a blank may not follow an alias"));
        }
        match (token.kind, self.peek().kind) {
            (Kind::Name(_), Kind::Alias(_) | Kind::Open) | (Kind::End, _) => {}
            (Kind::Name(name), _) => return Ok(name),
            _ => self.unstated("an alias before anything but a field", true),
        }
        self.unstated("what may follow an operand", self.peek().kind != Kind::End);
        Err(self.missing(token.span.start, "expected a field name"))
    }

    fn call(&mut self, name: &str, depth: usize) -> Result<Form<Advantage>, Error> {
        let open = self.next();
        self.unstated("blanks after a function's name", open.after_blank);
        let mut arguments = Vec::new();
        if !matches!(self.peek().kind, Kind::Close | Kind::End) {
            arguments.push(self.whole(depth)?);
            while self.peek().kind == Kind::Comma {
                self.next();
                let next = self.peek();
                let is_last = next.kind == Kind::Close && !next.after_blank;
                if !(is_last && self.profile.chooses(LAST_COMMA_IS_IGNORED, self.trace)) {
                    arguments.push(self.whole(depth)?);
                }
            }
        }
        self.expect(Kind::Close, "expected an operator, a comma or )")?;
        Ok(Form::Call {
            name: name.to_ascii_uppercase(),
            open: open.span.start,
            arguments,
        })
    }

    fn expect(&mut self, wanted: Kind, message: &str) -> Result<(), Error> {
        let token = self.next();
        if token.kind == wanted {
            return Ok(());
        }
        // `1e3` and `'it''s'` end up here, and no page says that they are not literals.
        let is_end = matches!(token.kind, Kind::End | Kind::Close | Kind::Comma);
        self.unstated("what may follow an operand", !is_end);
        // The engine finds these operators at the start of a name, depending on the table.
        self.trace
            .unspecified_if("AND or OR with no blank after it", || {
                let starts = |name: &str, word| name.to_ascii_uppercase().starts_with(word);
                matches!(token.kind, Kind::Name(name) if starts(name, "AND") || starts(name, "OR"))
            });
        Err(syntax_error(token.span.start, message))
    }

    /// Marks a spelling that no page gives and that the real engine settles, if it applies.
    fn unstated(&mut self, spelling: &'static str, applies: bool) {
        self.profile.unstated(spelling, self.trace, || applies);
    }

    fn peek(&self) -> &'p Token<'a> {
        &self.tokens[0]
    }

    /// Takes a token. The last one, `End`, stays.
    fn next(&mut self) -> &'p Token<'a> {
        let token = self.peek();
        if !matches!(token.kind, Kind::End) {
            (self.tokens, self.end) = (&self.tokens[1..], token.span.end);
        }
        token
    }
}

/// String `+` and `-` share a level with `;`, so `A + B ; C` is `(A + B) ; C`.
/// For numbers and dates it is `A + (B ; C)`, which is an error whatever their values.
fn push_link(links: &mut Vec<Link<Advantage>>, mut sign: Sign<Operator>, right: Tree) {
    match (sign.operator, right.form) {
        (
            Operator::Arithmetic(before @ (Arithmetic::Add | Arithmetic::Subtract)),
            Form::Chain(first, joins),
        ) if joins
            .iter()
            .all(|join| join.sign.operator == Operator::Join) =>
        {
            sign.operator = Operator::BeforeJoin(before);
            links.push(Link {
                sign,
                right: *first,
            });
            links.extend(joins);
        }
        (_, form) => links.push(Link {
            sign,
            right: Node::new(right.span, form),
        }),
    }
}
