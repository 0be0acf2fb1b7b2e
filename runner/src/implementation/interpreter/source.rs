//! Writing the programs. One of a single case needs only assignment and SAY.

use std::hash::{BuildHasher, RandomState};

use super::scan::Shape;
use crate::model::settings::Settings;
use crate::model::value::Value;
use crate::protocol::request::Request;

/// The most characters in one literal. IBM's interpreters take 250.
pub(super) const LITERAL_SIZE: usize = 100;

/// What the kit's own clauses may use. An interpreter that lacks something gets a plainer style.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    /// IBM's systems know a REXX program by its opening comment.
    pub(super) has_comment: bool,
    /// Whether NUMERIC DIGITS is set even to its default, which not every interpreter has.
    pub(super) sets_default_digits: bool,
    pub(super) has_parentheses: bool,
    pub(super) has_capital_keywords: bool,
    pub(super) quote: char,
    pub(super) saying: Saying,
}

/// How a value is got out, since SAY may trim it, break it, cut it or stop at a NUL.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Saying {
    Plain,
    /// Plainly, by a SAY that breaks its lines at this width.
    Wrapped(usize),
    /// With a `0` on each side.
    BetweenZeros,
    Hex,
    HexInShortLines,
}

impl Style {
    pub(crate) const USUAL: Self = Self {
        has_comment: true,
        sets_default_digits: true,
        has_parentheses: true,
        has_capital_keywords: false,
        quote: '\'',
        saying: Saying::Plain,
    };

    fn keywords(self, words: &str) -> String {
        if self.has_capital_keywords {
            words.to_uppercase()
        } else {
            words.to_owned()
        }
    }

    /// The clauses that put a case's settings in force.
    pub(crate) fn numeric(self, settings: &Settings) -> Vec<String> {
        let digits = settings.number("digits").unwrap_or(9);
        let fuzz = settings.number("fuzz").unwrap_or(0);
        let clauses = [
            (settings.text("form") == Some("engineering")).then(|| "form engineering".to_owned()),
            (digits != 9 || self.sets_default_digits).then(|| format!("digits {digits}")),
            (fuzz > 0).then(|| format!("fuzz {fuzz}")),
        ];
        let numeric = |clause| self.keywords(&format!("numeric {clause}"));
        clauses.into_iter().flatten().map(numeric).collect()
    }

    /// The clause that gives a variable an expression's value.
    pub(crate) fn assignment(self, variable: &str, expr: &str) -> String {
        let shape = Shape::of(expr);
        let needs_parentheses = shape.exposure.extends_equals || shape.continues;
        match shape.must_be_bare {
            true if shape.continues => format!("{variable} = {expr};"),
            false if self.has_parentheses || needs_parentheses => format!("{variable} = ({expr})"),
            _ => format!("{variable} = {expr}"),
        }
    }
}

pub(super) struct Writer {
    /// The start of each name and line that is the kit's. It is random, so no case holds it.
    pub(super) mark: String,
    pub(super) style: Style,
    /// The clauses that start every program, each with its line end.
    pub(super) options: &'static str,
}

impl Writer {
    pub(super) fn new() -> Self {
        Self {
            mark: format!("C{:016X}", RandomState::new().hash_one(0)),
            style: Style::USUAL,
            options: "",
        }
    }

    fn start(&self, clauses: &[String]) -> String {
        let comment = self.style.has_comment.then_some("/* REXX */\n");
        let lines = clauses.iter().flat_map(|clause| [clause, "\n"]);
        let start = comment.into_iter().chain([self.options]);
        start.chain(lines).collect()
    }

    /// A program that obeys `setup`, says `READY 0`, and then an expression's value and `DONE`.
    pub(super) fn single(&self, setup: &[String], expr: &str) -> String {
        let (mark, quote) = (&self.mark, self.style.quote);
        let (start, say) = (self.start(setup), self.style.keywords("say"));
        let mut assignment = self.style.assignment(&format!("{mark}V"), expr);
        // Where `--` hides the `;`, an empty line is what gets joined.
        if Shape::of(expr).continues {
            assignment.push('\n');
        }
        // No quote follows the expression, so none can close a string that it leaves open.
        format!(
            "{start}{mark}D = {quote}{mark} DONE{quote}
{say} {quote}{mark} READY 0{quote}
{assignment}
{}
{say} {mark}D
",
            self.saying_the_value()
        )
    }

    fn saying_the_value(&self) -> String {
        let (value, say) = (format!("{}V", self.mark), self.style.keywords("say"));
        match self.style.saying {
            Saying::Plain | Saying::Wrapped(_) => format!("{say} {value}"),
            Saying::BetweenZeros => format!("{say} 0 || {value} || 0"),
            Saying::Hex => format!("{say} c2x({value})"),
            // A column must fit in DIGITS, and the case may have left only one.
            Saying::HexInShortLines => format!(
                "{value} = c2x({value})
numeric fuzz 0
numeric digits 9
do while length({value})>0
parse var {value} {value}1 61 {value}
say {value}1
end"
            ),
        }
    }

    /// A program of many cases, each a setup and an expression. INTERPRET puts off each one's
    /// syntax check until it can be trapped, and PROCEDURE keeps its variables and settings apart.
    pub(super) fn batch(&self, setup: &[String], cases: &[(&[String], &str)]) -> String {
        let mark = &self.mark;
        let call = |(index, (setup, expr)): (usize, &(&[String], &str))| {
            let setup = joined_literals(&setup.join(";"));
            let assignment = joined_literals(&self.style.assignment(&format!("{mark}V"), expr));
            format!("call {mark}C '{mark} READY {index}', {setup}, {assignment}\n")
        };
        let calls: String = cases.iter().enumerate().map(call).collect();
        // IBM traps some errors only if the label stands before the clause that raises them.
        format!(
            "{}{calls}exit
{mark}E: {mark}V = rc
signal off syntax
numeric fuzz
numeric digits
say '{mark} ERROR' {mark}V errortext({mark}V)
return
{mark}C: procedure
parse arg {mark}R, {mark}S, {mark}A
signal on syntax name {mark}E
interpret {mark}S
say {mark}R
interpret {mark}A
{}
say '{mark} DONE'
return
",
            self.start(setup),
            self.saying_the_value()
        )
    }
}

/// A request's variables, in the order in which they must be set: a stem would reset its
/// compound variables, and a simple variable would change their tails.
pub(crate) fn variables(request: &Request) -> Vec<(&str, &str)> {
    let strings = request.vars.iter().filter_map(|(name, value)| match value {
        Value::String(text) => Some((name.as_str(), text.as_str())),
        _ => None,
    });
    let mut variables: Vec<_> = strings.collect();
    variables.sort_by_key(|(name, _)| match name.split_once('.') {
        Some((_, "")) => 0,
        Some(_) => 1,
        None => 2,
    });
    variables
}

pub(super) fn literal(text: &str, quote: char) -> String {
    let doubled = String::from_iter([quote; 2]);
    format!("{quote}{}{quote}", text.replace(quote, &doubled))
}

fn joined_literals(text: &str) -> String {
    let characters: Vec<_> = text.chars().collect();
    let piece = |piece: &[char]| literal(&String::from_iter(piece), '\'');
    let pieces: Vec<_> = characters.chunks(LITERAL_SIZE).map(piece).collect();
    if pieces.is_empty() {
        return piece(&[]);
    }
    pieces.join(" || ")
}
