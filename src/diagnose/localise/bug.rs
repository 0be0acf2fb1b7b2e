//! What is to mend in a failure, and how it shows.

use conform_reference::expression::{Expression, Head, Operator};
use conform_runner::{Dialect, Outcome};

use super::class::Facts;
use super::spelling;
use super::symptom::{Symptom, how_it_fails};
use super::trial::Failure;
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;

/// An expression of more parts fails for its length, since none of its parts fails alone.
pub(super) const LONG: usize = 24;

/// What a failure needs besides its operation and its values. The most telling comes first.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Length,
    Spelling(String),
    /// Two levels of operators that meet with no parentheses, the one done first before the other.
    Precedence(&'static str, &'static str),
    /// Several such meetings.
    Run,
    Parentheses,
    /// An operand that is an error.
    Error,
    ReadTwice,
    /// An operand that is an operation, and not its value.
    Computed,
    Declared,
    /// An operand that is a variable, and not a literal.
    Variable,
    /// Engineering form. Nearly any bug needs one of the other settings.
    Form,
    Nothing,
}

impl Need {
    /// `needs` has what the implementation was asked without, and then did not fail so.
    pub(super) fn of(sample: &Sample, needs: impl Iterator<Item = Self>) -> Self {
        let (tree, mut needs) = (&sample.tree, Vec::from_iter(needs));
        let is_error = |it: &Expression| it.head != Head::Omitted && sample.value_of(it).is_none();
        needs.extend(tree.operands.iter().any(is_error).then_some(Self::Error));
        needs.extend((tree.parts().len() > LONG).then_some(Self::Length));
        // A spelling that is still there is needed, or has no plainer form to ask.
        needs.extend(spelling::unusual(sample, tree).map(Self::Spelling));
        let is_pair = |it: &&Self| matches!(it, Self::Precedence(..));
        let is_mixed = needs.iter().filter(is_pair).min() != needs.iter().filter(is_pair).max();
        match needs.into_iter().min().unwrap_or(Self::Nothing) {
            Self::Precedence(..) if is_mixed => Self::Run,
            // No page may say what the field gives without its declaration.
            Self::Variable if !sample.request.declarations.is_empty() => Self::Declared,
            Self::Variable if !is_operation(tree) => Self::Nothing,
            need => need,
        }
    }

    /// What a title calls it. `None` if the bug is in the operation itself.
    pub(crate) fn name(&self) -> Option<String> {
        let name = match self {
            Self::Length => "a long expression",
            Self::Spelling(name) => name,
            Self::Precedence(first, then) => &format!("{first} next to {then}"),
            Self::Run => "a run of several operators",
            Self::Parentheses => "a needless pair of parentheses",
            Self::Error => "an error in an operand",
            Self::ReadTwice => "a variable that is read twice",
            Self::Computed => "a computed operand",
            Self::Declared => "a field with a declared width",
            Self::Variable => "a variable",
            Self::Form | Self::Nothing => return None,
        };
        Some(name.to_owned())
    }

    /// Whether the expression is misread, so that its operation is beside the point.
    pub(crate) fn is_of_reading(&self) -> bool {
        *self <= Self::Parentheses
    }
}

/// Failures with equal bugs are taken for one, unless passing cases tell them apart.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Bug {
    pub(crate) symptom: Symptom,
    /// Whether the implementation did not show which step fails.
    pub(crate) is_guess: bool,
    pub(crate) need: Need,
    pub(crate) subject: String,
}

/// A failure with no more in it than it needs, and its bug.
pub(crate) struct Hit {
    pub(crate) bug: Bug,
    /// The operation, or else what is misread.
    pub(crate) name: String,
    /// How the answer is wrong, in words that follow a singular subject.
    pub(crate) how: &'static str,
    pub(crate) facts: Facts,
    pub(crate) failure: Failure,
}

impl Hit {
    /// `name` is the operation's, if that is not the one at the top of the failure.
    pub(crate) fn new(failure: Failure, need: Need, name: Option<String>, is_guess: bool) -> Self {
        let (tree, own) = (failure.tree(), failure.symptom);
        let name = need.name().filter(|_| need.is_of_reading()).or(name);
        // One bug in reading, or in passing operands, shows in many operations and ways.
        let is_broad = need < Need::Form;
        let mut hit = Self {
            bug: Bug {
                symptom: if is_broad { own.broadly() } else { own },
                is_guess,
                need,
                subject: String::new(),
            },
            name: name.unwrap_or_else(|| step_name(tree)),
            how: how_it_fails(&failure.result, own),
            facts: Facts::of(&failure.trial.sample, tree),
            failure,
        };
        hit.bug.subject = hit.subject();
        hit
    }

    /// What the hits that one fix would mend have in common. That is mostly their rule.
    fn subject(&self) -> String {
        let (trial, tree, types) = (&self.failure.trial, self.failure.tree(), &self.facts.types);
        let (bug, is_rexx) = (&self.bug, trial.case.dialect == Dialect::Rexx);
        let is_call = tree.head == Head::Call;
        // A lexer has many checks, and REXX's functions share theirs. The error's words name one.
        let has_checks = tree.head == Head::Literal || (is_rexx && is_call && self.is_of_a_step());
        match (tree.operator(), &trial.case.expected) {
            _ if bug.is_guess => self.name.clone(),
            (None, Outcome::Error { message, .. }) if has_checks && bug.symptom.is_answer() => {
                let words = message.iter().flat_map(|it| it.split(' '));
                String::from_iter(words.filter(|it| it.bytes().all(|it| it.is_ascii_lowercase())))
            }
            _ if bug.need.is_of_reading() => self.name.clone(),
            _ if bug.need != Need::Nothing => is_call.to_string(),
            _ if tree.head == Head::Variable && !is_rexx => types.concat(),
            _ if !is_operation(tree) || !bug.symptom.is_answer() => {
                format!("{} {}", self.name, types.contains(&"a date") && !is_call)
            }
            _ if bug.symptom == Symptom::Layout => self.how.to_owned(),
            (_, Outcome::Error { .. }) => trial.rule.to_owned(),
            _ if types.contains(&"NULL") => "NULL".to_owned(),
            (Some(it), _) if simpler(trial.case.dialect, it).count() == 2 => it.name.to_owned(),
            (Some(it), _) if it.family != it.name => {
                let widest = types.iter().max().filter(|_| it.signatures.len() > 1);
                format!("{} of {widest:?}", it.family)
            }
            _ => trial.rule.to_owned(),
        }
    }

    /// Whether the bug is in an operation or a leaf itself, and not in how it is written.
    pub(crate) fn is_of_a_step(&self) -> bool {
        self.bug.need >= Need::Form
    }

    /// Whether the bug is in how the top operation or the leaf is written.
    pub(crate) fn is_of_a_spelling(&self) -> bool {
        spelling::all_unusual(&self.failure.trial.sample, self.failure.tree()).contains(&self.name)
    }
}

/// The plainest operators of the same family. If one fails too, the whole family is to mend.
pub(super) fn simpler(dialect: Dialect, of: &Operator) -> impl Iterator<Item = &'static Operator> {
    let all = write::operators(dialect).iter();
    let family = all.filter(|it| it.family == of.family);
    family.take(2).take_while(move |it| *it != of)
}

pub(crate) fn is_operation(part: &Expression) -> bool {
    matches!(part.head, Head::Operator(_) | Head::Call)
}

pub(crate) fn is_nested(tree: &Expression) -> bool {
    tree.operands.iter().any(is_operation)
}

/// What a title calls the operation at the top of a part.
pub(crate) fn step_name(part: &Expression) -> String {
    match part.head {
        Head::Operator(operator) => match operator.spellings[0].trim() {
            "" => operator.name.to_owned(),
            sign @ ("+" | "-") if operator.is_prefix() => format!("prefix `{sign}`"),
            sign => format!("`{sign}`"),
        },
        Head::Call => {
            let name = part.text.split("/*").next().unwrap_or_default();
            name.trim_matches([' ', '\t', '\'', '"']).to_uppercase()
        }
        Head::Variable => "a variable".to_owned(),
        _ => "a literal".to_owned(),
    }
}
