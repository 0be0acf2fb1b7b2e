//! Text to tokens. The operator page says little about spelling, so much here is marked.

use super::doubles::as_integer;
use super::operator::{BINARY, Operator, Relation};
use super::profile::MISSING_IS_NAME;
use super::settings::{Settings, Table};
use super::value::Fields;
use crate::error::{Error, ErrorKind, Refusal, syntax_error};
use crate::limits::check_expression;
use crate::tree::Span;
use crate::working::Trace;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind<'a> {
    String(&'a str),
    /// As written, with no sign.
    Number(&'a str),
    Logical(bool),
    Name(&'a str),
    /// `->` or `.`
    Alias(&'static str),
    Binary(Operator, &'static str),
    Not(&'static str),
    Open,
    Close,
    Comma,
    End,
}

pub(super) struct Token<'a> {
    pub(super) kind: Kind<'a>,
    pub(super) span: Span,
    pub(super) after_blank: bool,
}

const AND: Kind = Kind::Binary(Operator::And, "AND");
const OR: Kind = Kind::Binary(Operator::Or, "OR");

/// A spelling, its meaning, and whether the pages spell it so.
type Word = (&'static str, Kind<'static>, bool);

static WORDS: [Word; 14] = [
    (".AND.", AND, true),
    (".OR.", OR, true),
    (".NOT.", Kind::Not(".NOT."), true),
    (".T.", Kind::Logical(true), true),
    (".F.", Kind::Logical(false), true),
    (".Y.", Kind::Logical(true), false),
    (".N.", Kind::Logical(false), false),
    (".TRUE.", Kind::Logical(true), false),
    (".FALSE.", Kind::Logical(false), false),
    ("AND", AND, true),
    ("OR", OR, true),
    ("NOT", Kind::Not("NOT"), true),
    ("TRUE", Kind::Logical(true), true),
    ("FALSE", Kind::Logical(false), false),
];

/// Error 4004 refuses a longer literal, though error 3004 allows 32K.
const LONGEST_SAFE_STRING: usize = 4096;

/// A token and the text after it.
type Lexed<'a> = (Kind<'a>, &'a str);

/// All the tokens, ending in [`Kind::End`].
pub(super) fn tokens<'a>(
    expr: &'a str,
    settings: &Settings,
    fields: &Fields,
    trace: &mut Trace,
) -> Result<Vec<Token<'a>>, Error> {
    check_expression(expr)?;
    if let Some((position, foreign)) = settings.collation.first_foreign(expr) {
        trace.unspecified("a character that the code page lacks");
        return Err(syntax_error(
            position,
            format!("{foreign:?} is not in the collation's code page"),
        ));
    }
    let mut lexer = Lexer {
        settings,
        fields,
        trace,
        tokens: Vec::new(),
    };
    let mut rest = expr;
    loop {
        let (blanks, text) = split_while(rest, is_blank);
        lexer.unstated(
            "a tab or line end between tokens",
            blanks.contains(|c| c != ' '),
        );
        let position = expr.len() - text.len();
        let (kind, after) =
            (lexer.token(text, !blanks.is_empty())).map_err(|refusal| refusal.at(position))?;
        lexer.unstated(
            "a dotted operator with no blank before it",
            !lexer.tokens.is_empty() && matches!(kind, Kind::Binary(..)) && rest.starts_with('.'),
        );
        lexer.tokens.push(Token {
            kind,
            span: position..expr.len() - after.len(),
            after_blank: !blanks.is_empty(),
        });
        if matches!(kind, Kind::End) {
            return Ok(lexer.tokens);
        }
        rest = after;
    }
}

struct Lexer<'l, 'a> {
    settings: &'l Settings,
    /// A field's name may hold blanks, or be a keyword.
    fields: &'l Fields,
    trace: &'l mut Trace,
    tokens: Vec<Token<'a>>,
}

impl<'a> Lexer<'_, 'a> {
    fn token(&mut self, text: &'a str, after_blank: bool) -> Result<Lexed<'a>, Refusal> {
        let mut characters = text.chars();
        let Some(first) = characters.next() else {
            return Ok((Kind::End, text));
        };
        let rest = characters.as_str();
        match first {
            '"' | '\'' => self.string(rest, first),
            '[' => {
                self.unstated("a string in […]", true);
                self.string(rest, ']')
            }
            '(' => Ok((Kind::Open, rest)),
            ')' => Ok((Kind::Close, rest)),
            ',' => Ok((Kind::Comma, rest)),
            '-' if rest.starts_with('>') && self.is_after_name() => {
                Ok((Kind::Alias("->"), &rest[1..]))
            }
            '=' if rest.starts_with('>') => {
                self.unstated("=> is >=", true);
                let operator = Operator::Relation(Relation::GreaterOrEqual);
                Ok((Kind::Binary(operator, ">="), &rest[1..]))
            }
            '!' if !rest.starts_with('=') => {
                self.unstated("!! is NOT twice", rest.starts_with('!'));
                Ok((Kind::Not("!"), rest))
            }
            '.' if !rest.starts_with(|c: char| c.is_ascii_digit()) => self.dot(text, after_blank),
            '.' | '0'..='9' => self.number(text),
            'A'..='Z' | 'a'..='z' | '_' => Ok(self.name(text)),
            _ => sign(text).ok_or_else(|| {
                self.unstated("a character that no page gives a meaning", true);
                let kind = match self.wants_operand() {
                    true => self.unknown_name(),
                    false => ErrorKind::Syntax,
                };
                kind.because(format!("unexpected {first:?}"))
            }),
        }
    }

    fn string(&mut self, text: &'a str, close: char) -> Result<Lexed<'a>, Refusal> {
        let (content, rest) = split_while(text, |c| c != close);
        self.unstated("a backslash escapes nothing", content.contains('\\'));
        self.trace
            .unspecified_if("a string literal of more than 4K", || {
                content.chars().count() > LONGEST_SAFE_STRING
            });
        rest.strip_prefix(close)
            .map(|rest| (Kind::String(content), rest))
            .ok_or_else(|| ErrorKind::Syntax.because(format!("the string has no closing {close}")))
    }

    fn number(&mut self, text: &'a str) -> Result<Lexed<'a>, Refusal> {
        let (_, mut rest) = split_while(text, |c| c.is_ascii_digit());
        // The point in `1.AND.` belongs to the operator.
        if let Some(fraction) = rest.strip_prefix('.')
            && dotted_word(rest).is_none()
        {
            (_, rest) = split_while(fraction, |c| c.is_ascii_digit());
        }
        let written = &text[..text.len() - rest.len()];
        self.unstated(
            "a number that starts or ends with its point",
            written.starts_with('.') || written.ends_with('.'),
        );
        let number = written.parse().unwrap_or(f64::INFINITY);
        self.unstated(
            "a number of more than 15 digits",
            written.bytes().filter(u8::is_ascii_digit).count() > 15
                && as_integer(number).is_none_or(|whole| written.parse() != Ok(whole)),
        );
        if number.is_infinite() {
            self.trace.unspecified("a result that is too large");
            return Err(ErrorKind::Syntax.because("the number is too large"));
        }
        Ok((Kind::Number(written), rest))
    }

    fn name(&mut self, text: &'a str) -> Lexed<'a> {
        let (name, rest) = split_while(text, is_in_name);
        if let Some(length) = self.field_with_blanks(name, text) {
            return (Kind::Name(&text[..length]), &text[length..]);
        }
        let Some(keyword) = word(name) else {
            return (Kind::Name(name), rest);
        };
        let (spelling, kind, _) = *keyword;
        if matches!(self.previous(), Kind::Alias(_)) {
            self.trace.unspecified("a keyword as an aliased field");
            return (Kind::Name(name), rest);
        }
        if spelling == "NOT" && rest.starts_with('.') {
            self.unstated("NOT just before a point is an alias", true);
            return (Kind::Name(name), rest);
        }
        if self.fields.contains_key(spelling) {
            if self.wants_operand() && !matches!(kind, Kind::Not(_)) {
                self.unstated("a field may be named like a keyword", true);
                return (Kind::Name(name), rest);
            }
            // What the engine does here depends on the table's format.
            self.trace
                .unspecified("an operator that a field is named like");
        }
        (self.meaning(keyword, name), rest)
    }

    /// The length of the longest such name that starts `text`.
    fn field_with_blanks(&mut self, first_word: &str, text: &str) -> Option<usize> {
        let start = first_word.to_ascii_uppercase() + " ";
        let names = self.fields.range(start.clone()..).map(|(name, _)| name);
        let name = (names.take_while(|name| name.starts_with(&start)))
            .filter(|name| {
                text.split_at_checked(name.len())
                    .is_some_and(|(written, rest)| {
                        written.eq_ignore_ascii_case(name) && !rest.starts_with(is_in_name)
                    })
            })
            .last()?;
        self.unstated(
            "the longest name of a field wins",
            self.fields.contains_key(start.trim_end())
                || name.split(' ').any(|part| word(part).is_some()),
        );
        let is_dbf = self.settings.table != Table::Adt;
        (self.trace).unspecified_if("a name with blanks in a DBF table", || is_dbf);
        Some(name.len())
    }

    fn dot(&mut self, text: &'a str, after_blank: bool) -> Result<Lexed<'a>, Refusal> {
        let alias = Ok((Kind::Alias("."), &text[1..]));
        let Some((written, word)) = dotted_word(text) else {
            return alias;
        };
        // Only a binary operator can follow a name, so `T.N.AND.X` holds the field N, not `.N.`.
        if self.is_after_name() && !matches!(word, (_, Kind::Binary(..), _)) {
            return alias;
        }
        if self.is_after_name() && !after_blank && self.settings.table == Table::Adt {
            self.unstated(
                "in an ADT table a name just before a point is an alias",
                true,
            );
            let message = format!("in an ADT table {written} needs a blank after a name");
            return Err(self.unknown_name().because(message));
        }
        Ok((self.meaning(word, written), &text[written.len()..]))
    }

    fn meaning(&mut self, &(spelling, kind, is_stated): &Word, written: &str) -> Kind<'a> {
        self.unstated("a logical in a spelling that no page has", !is_stated);
        let is_logical = matches!(kind, Kind::Logical(_));
        self.unstated("a logical in lower case", is_logical && written != spelling);
        kind
    }

    /// [`Kind::End`] at the start.
    fn previous(&self) -> Kind<'a> {
        self.tokens.last().map_or(Kind::End, |token| token.kind)
    }

    fn is_after_name(&self) -> bool {
        matches!(self.previous(), Kind::Name(_))
    }

    fn unknown_name(&mut self) -> ErrorKind {
        match self.settings.profile.chooses(MISSING_IS_NAME, self.trace) {
            true => ErrorKind::Name,
            false => ErrorKind::Syntax,
        }
    }

    fn wants_operand(&self) -> bool {
        matches!(
            self.previous(),
            Kind::End | Kind::Binary(..) | Kind::Not(_) | Kind::Open | Kind::Comma
        )
    }

    /// Marks a spelling that no page gives and that the real engine settles, if it applies.
    fn unstated(&mut self, spelling: &'static str, applies: bool) {
        (self.settings.profile).unstated(spelling, self.trace, || applies);
    }
}

/// A space, a tab, or a character that ends a line or a page.
pub(super) fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r')
}

/// The longest operator that starts `text`.
fn sign(text: &str) -> Option<Lexed<'_>> {
    let spellings = (BINARY.iter()).flat_map(|row| row.2.iter().map(|spelling| (row.0, *spelling)));
    let (operator, spelling) = spellings
        .filter(|(_, spelling)| text.starts_with(spelling))
        .max_by_key(|(_, spelling)| spelling.len())?;
    Some((Kind::Binary(operator, spelling), &text[spelling.len()..]))
}

fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The word at the start of `text`, which starts with a dot.
fn dotted_word(text: &str) -> Option<(&str, &'static Word)> {
    let (letters, _) = split_while(&text[1..], |c| c.is_ascii_alphabetic());
    let written = text.get(..letters.len() + 2)?;
    Some((written, word(written)?))
}

fn word(written: &str) -> Option<&'static Word> {
    WORDS
        .iter()
        .find(|(spelling, ..)| written.eq_ignore_ascii_case(spelling))
}

/// Splits before the first character that `keep` refuses.
pub(super) fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}
