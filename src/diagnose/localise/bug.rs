//! What is to mend in a failure, and how it shows. Failures with one bug are one finding.

use std::fmt::{self, Display};
use std::sync::Arc;

use conform_reference::expression::{Expression, Head, Operator};
use conform_runner::protocol::Request;
use conform_runner::{Case, Dialect, Type, Value};

use super::spelling;
use super::symptom::{Symptom, is_same_number};
use super::trial::Failure;
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;
use crate::reference;

/// An expression of more parts fails for its length, since none of its parts fails alone.
pub(super) const LONG: usize = 24;

/// The subject of a failure whose bug could not be looked for.
pub(crate) const NOT_SHRUNK: &str = "not shrunk";

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Bug {
    pub(crate) symptom: Symptom,
    pub(crate) subject: String,
}

/// What a failure needs besides its operation and its values. The most telling comes first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Length,
    Spelling(String),
    /// Two levels of operators that meet with no parentheses, the one done first before the other.
    Precedence(&'static str, &'static str),
    /// More than two operators, with no parentheses.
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
    Setting(String),
    Nothing,
}

/// A failure with no more in it than it needs, and its bug.
#[derive(Clone)]
pub(crate) struct Hit {
    pub(crate) bug: Bug,
    pub(crate) failure: Failure,
    pub(crate) need: Need,
    /// The top operator, before a simpler one of its family took its place.
    pub(crate) written: Option<&'static Operator>,
}

impl Hit {
    /// `needs` has what the implementation was asked without, and then did not fail so.
    pub(super) fn of(
        failure: Failure,
        mut needs: Vec<Need>,
        written: Option<&'static Operator>,
        is_cut_short: bool,
    ) -> Self {
        let sample = &failure.trial.sample;
        let (tree, parts) = (&sample.tree, sample.tree.parts());
        let is_error = |it: &Expression| it.head != Head::Omitted && sample.value_of(it).is_none();
        needs.extend(tree.operands.iter().any(is_error).then_some(Need::Error));
        needs.extend((parts.len() > LONG).then_some(Need::Length));
        // A leaf that has no plainer form to ask can only be misread.
        let own =
            spelling::unusual(sample, tree).filter(|_| needs.is_empty() && !is_operation(tree));
        let need = match needs.into_iter().chain(own.map(Need::Spelling)).min() {
            Some(Need::Precedence(..))
                if parts.iter().filter_map(|it| it.operator()).count() > 2 =>
            {
                Need::Run
            }
            // No page may say what the field gives without its declaration.
            Some(Need::Variable) if !sample.request.declarations.is_empty() => Need::Declared,
            need => need.unwrap_or(Need::Nothing),
        };
        let is_unsettled = need > Need::Computed && tree.operands.iter().any(is_operation);
        let bug = Bug {
            symptom: match need <= Need::Parentheses {
                true => failure.symptom.broadly(),
                false => failure.symptom,
            },
            subject: match is_cut_short || is_unsettled {
                true => NOT_SHRUNK.to_owned(),
                false => subject(sample, &need),
            },
        };
        Self {
            bug,
            failure,
            need,
            written,
        }
    }

    /// The failure, under a subject of the caller's own.
    pub(crate) fn named(subject: &str, failure: Failure) -> Self {
        let bug = Bug {
            symptom: failure.symptom,
            subject: subject.to_owned(),
        };
        Self {
            bug,
            failure,
            need: Need::Nothing,
            written: None,
        }
    }
}

/// The case as a tree, under the settings that are not at their defaults.
pub(crate) fn sample_of(case: &Case) -> Option<Sample> {
    let mut request = Request::of(case);
    // A trial gets the library that it needs.
    Arc::make_mut(&mut request.settings).0.remove("library");
    Some(Sample::new(reference::parse(&request)?, request).with_settings([]))
}

pub(crate) fn is_operation(part: &Expression) -> bool {
    matches!(part.head, Head::Operator(_) | Head::Call)
}

/// What a title calls the operation at the top of a part.
pub(crate) fn step_name(part: &Expression) -> String {
    match part.head {
        Head::Operator(operator) => operator_name(operator),
        Head::Call => {
            let name = part.text.split("/*").next().unwrap_or_default();
            name.trim_matches([' ', '\t', '\'', '"'])
                .to_ascii_uppercase()
        }
        Head::Variable => "a variable".to_owned(),
        _ => "a literal".to_owned(),
    }
}

pub(crate) fn operator_name(operator: &Operator) -> String {
    match operator.spellings[0].trim() {
        "" => operator.name.to_owned(),
        sign @ ("+" | "-") if operator.is_prefix() => format!("prefix `{sign}`"),
        sign => format!("`{sign}`"),
    }
}

/// The simplest operators that rest on the same rule. If one fails too, the rule is to mend.
pub(super) fn simplest_alike(
    dialect: Dialect,
    operator: &Operator,
) -> impl Iterator<Item = &'static Operator> {
    let all = write::operators(dialect).iter();
    all.filter(|it| it.family == operator.family).take(2)
}

pub(crate) fn subject(sample: &Sample, need: &Need) -> String {
    let (tree, dialect) = (&sample.tree, sample.request.dialect);
    let name = |part: &Expression| match part.head {
        Head::Operator(it) if simplest_alike(dialect, it).any(|other| other == it) => {
            it.family.to_owned()
        }
        Head::Operator(it) => it.name.to_owned(),
        _ => step_name(part),
    };
    let inner = tree.operands.iter().find(|it| is_operation(it));
    match (need, inner) {
        (Need::Length, _) => "a long expression".to_owned(),
        (Need::Spelling(name), _) => name.clone(),
        (Need::Precedence(first, then), _) if first == then => {
            format!("the order within a run of {first}")
        }
        (Need::Precedence(first, then), _) => format!("the precedence of {first} over {then}"),
        (Need::Run, _) => "a run of several operators".to_owned(),
        (Need::Parentheses, _)
            if tree
                .parts()
                .iter()
                .any(|it| it.parentheses == 1 && it.operator().is_none()) =>
        {
            "a lone operand in parentheses".to_owned()
        }
        (Need::Parentheses, _) => "a needless pair of parentheses".to_owned(),
        (Need::Error, _) => format!("an error in an operand of {}", name(tree)),
        (Need::ReadTwice, Some(inner)) => format!("a variable read again after {}", name(inner)),
        (Need::ReadTwice, None) => "one variable as two operands".to_owned(),
        (Need::Computed, _) if tree.head == Head::Call => {
            format!("a computed argument of {}", name(tree))
        }
        (Need::Computed, Some(inner)) => format!("the result of {} as an operand", name(inner)),
        (Need::Declared, _) => "a declared width".to_owned(),
        (Need::Variable, _) if is_operation(tree) => format!("a variable in {}", name(tree)),
        _ => {
            let values = tree.operands.iter().filter_map(|it| sample.value_of(it));
            by_types(name(tree), sample, &Vec::from_iter(values))
        }
    }
}

/// An operator that has a rule for each type of operand is named for the types.
fn by_types(name: String, sample: &Sample, values: &[Value]) -> String {
    if values.iter().any(|value| matches!(value, Value::Null(_))) {
        return "a NULL operand".to_owned();
    }
    let is_rexx = sample.request.dialect == Dialect::Rexx;
    let types = Vec::from_iter(values.iter().map(Value::type_of));
    match (
        sample.tree.operator().map_or("", |it| it.family),
        &types[..],
    ) {
        ("comparison", _) if is_rexx && values.iter().all(|it| is_same_number(it, it)) => {
            name + " of numbers"
        }
        ("comparison", [left, right]) if left == right => format!("{name} of {left}s"),
        ("comparison", _) => name + " of unlike types",
        _ if is_rexx => name,
        ("addition", [Type::String, Type::String]) => "string plus".to_owned(),
        ("subtraction", [Type::String, Type::String]) => "string minus".to_owned(),
        ("subtraction", [Type::Date, Type::Date]) => "the days between dates".to_owned(),
        ("addition" | "subtraction", [Type::Date, Type::Number])
        | ("addition", [Type::Number, Type::Date]) => "moving a date".to_owned(),
        _ => name,
    }
}

impl Display for Bug {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}: {}",
            self.subject.replace('`', ""),
            self.symptom.words().0
        )
    }
}
