//! What to call a step's difference, and how else to write the step.
//!
//! A title and a piece of advice are both put to the target before they are given.

use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::Request;
use conform_runner::report::scan::{Fate, Finding};
use conform_runner::{ErrorKind, Outcome, Value, Vars, show};

use super::callee;
use super::parts::Identity;
use super::sides::Sides;
use crate::tasks::scan::target::Answer;

const ABOUT_CODES: &str =
    "A code stands for another character there. That is harmless only if it is meant as a byte.";
const ABOUT_ORDER: &str =
    "EBCDIC has lower case, upper case and then digits. ASCII has them the other way round.";

/// The smallest piece of a part on which the two sides differ.
pub(super) struct Step<'a> {
    pub(super) tree: Expression,
    pub(super) vars: Arc<Vars>,
    pub(super) answer: Answer,
    source: Outcome,
    identity: &'a Identity,
    sides: &'a Sides,
    /// Other ways to write it that give the same on the source, each with its advice.
    rewrites: Vec<(Expression, String)>,
}

impl<'a> Step<'a> {
    pub(super) fn new(
        tree: Expression,
        answer: Answer,
        vars: &Arc<Vars>,
        identity: &'a Identity,
        sides: &'a Sides,
    ) -> Self {
        let source = sides.on_source(&tree.to_string(), vars);
        let mut rewrites = rewrites(&tree, &source);
        rewrites.retain(|(other, _)| sides.on_source(&other.to_string(), vars) == source);
        let vars = Arc::clone(vars);
        Self {
            tree,
            vars,
            answer,
            source,
            identity,
            sides,
            rewrites,
        }
    }

    /// The step alone, with its operands' values in variables, and then each rewrite.
    pub(super) fn questions(&self) -> Vec<Request> {
        let (mut alone, mut vars) = (self.tree.clone(), Vars::clone(&self.vars));
        for (operand, number) in alone.operands.iter_mut().zip(1..) {
            if let Some(value) = self.sides.value(operand, &self.vars) {
                *operand = Expression::new(Head::Variable, format!("W{number}"), []);
                vars.insert(operand.text.clone(), Value::String(value));
            }
        }
        let trees = [&alone]
            .into_iter()
            .chain(self.rewrites.iter().map(|it| &it.0));
        let ask = |tree| self.sides.for_piece(self.identity, tree, &vars);
        trees.map(ask).collect()
    }

    /// Whether it is a name that the target cannot take, or has an error of no kind, which is all
    /// that a target without error numbers gives.
    pub(super) fn is_refused_outright(&self) -> bool {
        self.tree.head == Head::Variable || self.error() == Some(ErrorKind::Other)
    }

    fn error(&self) -> Option<ErrorKind> {
        match self.answer {
            Answer::Given(Outcome::Error { kind, .. }) => Some(kind),
            _ => None,
        }
    }

    /// `answers` are those to [`Self::questions`].
    pub(super) fn finding(&self, fate: Fate, answers: &[Answer]) -> Finding {
        let agrees = |answer: &Answer| *answer == Answer::Given(self.source.clone());
        let is_right_alone = answers.first().is_some_and(agrees);
        let mut tried = self.rewrites.iter().zip(answers.iter().skip(1));
        let rewrite = tried.find(|(_, answer)| agrees(answer)).map(|(it, _)| it);
        let is_respelt = rewrite
            .is_some_and(|(other, _)| other.head == self.tree.head && other.text != self.tree.text);
        let (title, about) = self.title(is_right_alone, is_respelt);
        let mut finding = Finding::new(fate, title);
        finding.about = about.map(str::to_owned);
        finding.portable = rewrite.map(|(_, advice)| advice.clone());
        finding
    }

    fn title(&self, is_right_alone: bool, is_respelt: bool) -> (String, Option<&'static str>) {
        let subject = self.subject();
        let is_unspelt = matches!(self.error(), Some(ErrorKind::Syntax | ErrorKind::Name));
        let recoded = self.sides.recoded(&self.tree.to_string(), &self.vars);
        let is_charset = recoded != self.source && !is_unspelt;
        let title = match (&self.answer, self.tree.head) {
            (Answer::Broke(..), Head::Variable) => format!("{subject} is refused"),
            (Answer::Broke(verb, _), _) => format!("the target {verb} on {subject}"),
            (_, Head::Literal) if is_charset => {
                let title = "a hexadecimal or binary string stands for other characters";
                return (title.to_owned(), Some(ABOUT_CODES));
            }
            (_, Head::Operator(_)) if is_charset => {
                return ("text is put in another order".to_owned(), Some(ABOUT_ORDER));
            }
            _ if is_charset => {
                return (
                    format!("{subject} depends on the character codes"),
                    Some(ABOUT_CODES),
                );
            }
            (_, Head::Literal | Head::Variable) if self.error().is_some() => {
                format!("{subject} is refused")
            }
            (_, Head::Literal | Head::Variable) => format!("{subject} is read in another way"),
            _ if is_right_alone && self.has_two_minus_signs() => {
                "`--` is not read as two signs".to_owned()
            }
            _ if is_right_alone => {
                format!("{subject} is misread beside some operands as they are written")
            }
            (_, Head::Call) if self.error() == Some(ErrorKind::Name) => {
                format!("{subject} is missing")
            }
            (_, Head::Call) if self.error().is_some() => {
                format!("{subject} refuses some arguments")
            }
            _ if self.error().is_some() && (is_unspelt || is_respelt) => self.refused_sign(),
            _ if self.error().is_some() => format!("{subject} refuses some operands"),
            _ if self.is_same_number() => {
                format!("{subject} writes the same number in another form")
            }
            _ => format!("{subject} gives another value"),
        };
        (title, None)
    }

    fn subject(&self) -> String {
        let text = &self.tree.text;
        match self.tree.head {
            Head::Call => callee::name(text),
            Head::Operator(operator) if self.sign().is_empty() => operator.name.to_owned(),
            Head::Operator(operator) if operator.is_prefix() => format!("prefix `{}`", self.sign()),
            Head::Operator(_) => format!("`{}`", self.sign()),
            Head::Variable => {
                let national = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
                format!("a name with `{national}` in it")
            }
            _ if text.starts_with('.') => "a symbol that starts with a period".to_owned(),
            _ if text.starts_with(['\'', '"']) => "a string such as this".to_owned(),
            _ => "a constant symbol such as this".to_owned(),
        }
    }

    /// The operator as the target gets it, without blanks and comments.
    fn sign(&self) -> String {
        let bare = Expression::new(self.tree.head, &self.tree.text, []);
        let spelt = self.sides.text(self.identity, &bare);
        spelt.replace("/**/", "").replace(' ', "")
    }

    fn refused_sign(&self) -> String {
        match self.sign().chars().find(|c| "¬^ª".contains(*c)) {
            _ if self.tree.text.trim().contains("/**/") => {
                "a comment in an operator is refused".to_owned()
            }
            _ if self.tree.text.trim().contains(' ') => {
                format!("{} with a blank in it is refused", self.subject())
            }
            Some(not) => format!("`{not}` for NOT is refused"),
            None => format!("{} is refused", self.subject()),
        }
    }

    fn has_two_minus_signs(&self) -> bool {
        let last = self.tree.operands.last().map(Expression::to_string);
        self.tree.text.ends_with('-') && last.is_some_and(|it| it.starts_with('-'))
    }

    fn is_same_number(&self) -> bool {
        let (Outcome::Value(source), Answer::Given(Outcome::Value(target))) =
            (&self.source, &self.answer)
        else {
            return false;
        };
        let vars = Vars::from([("A".into(), source.clone()), ("B".into(), target.clone())]);
        self.sides.on_source("A - B", &Arc::new(vars)) == Outcome::string("0")
    }
}

fn rewrites(tree: &Expression, source: &Outcome) -> Vec<(Expression, String)> {
    let mut rewrites = Vec::new();
    let literal = |text: &str| Expression::new(Head::Literal, text, []);
    match (tree.head, source) {
        (Head::Literal, Outcome::Value(Value::String(text)))
            if text.bytes().all(|it| (b' '..=b'~').contains(&it)) =>
        {
            let quoted = format!("'{}'", text.replace('\'', "''"));
            let advice = format!(
                "write the characters themselves, as in {}",
                show::clipped(&quoted, 40)
            );
            rewrites.push((literal(&quoted), advice));
        }
        (Head::Operator(operator), _) => {
            let signs = operator
                .spellings
                .iter()
                .filter(|sign| !sign.trim().is_empty());
            let signs = signs.filter(|sign| **sign != tree.text.trim());
            for sign in signs.take(1) {
                let respelt =
                    Expression::new(tree.head, format!(" {sign} "), tree.operands.clone());
                rewrites.push((respelt, format!("write `{sign}`")));
            }
            let mut enclosed = tree.clone();
            enclosed
                .operands
                .iter_mut()
                .for_each(|it| it.parentheses += 1);
            rewrites.push((enclosed, "put each operand in parentheses".to_owned()));
            let omitted = Expression::new(Head::Omitted, "", []);
            let arguments = [tree.clone(), omitted.clone(), omitted, literal("0")];
            let advice = "write FORMAT(number, , , 0), which gives no exponent";
            rewrites.push((
                Expression::new(Head::Call, "FORMAT", arguments),
                advice.to_owned(),
            ));
        }
        (Head::Call, _) => {
            let others = [("FIND", "WORDPOS"), ("INDEX", "POS")];
            let other = others
                .iter()
                .find(|(name, _)| *name == callee::name(&tree.text));
            if let (Some((_, other)), [_, _, ..]) = (other, &tree.operands[..]) {
                let mut call = Expression::new(Head::Call, *other, tree.operands.clone());
                call.operands.swap(0, 1);
                rewrites.push((
                    call,
                    format!("call {other}, with the first two arguments swapped"),
                ));
            }
        }
        _ => {}
    }
    rewrites
}
