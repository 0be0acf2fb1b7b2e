//! A sample that can be put to an implementation, and how the implementation failed it.

use std::rc::Rc;
use std::sync::Arc;

use conform_reference::advantage::Type;
use conform_reference::expression::Head;
use conform_reference::rexx;
use conform_runner::protocol::{Hello, Request};
use conform_runner::{Case, CaseResult, Dialect, ErrorKind, Outcome, Value, Verdict};

use crate::diagnose::generate::sample::{Sample, parts_of_kind};
use crate::diagnose::generate::write::{self, LONGEST_TOKEN};
use crate::{needs, reference};

/// Far below what IBM promises, and still fit to print.
const LONGEST_REXX_RESULT: usize = 2100;

/// A sample whose result the pages state.
#[derive(Clone)]
pub(crate) struct Trial {
    pub(crate) sample: Sample,
    pub(crate) case: Case,
    /// Equal for trials that ask the same.
    pub(crate) question: Rc<str>,
}

/// A trial that the implementation failed.
#[derive(Clone)]
pub(crate) struct Failure {
    pub(crate) trial: Trial,
    pub(crate) result: Rc<CaseResult>,
    pub(crate) symptom: Symptom,
}

/// How a trial fails. The worst comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Symptom {
    Hang,
    Crash,
    Invalid,
    WrongValue,
    /// The right number, written wrongly.
    Layout,
    Refused,
    Accepted,
    /// Any of the four before it: a misread expression gives them all by turns.
    Misread,
}

impl Trial {
    /// `None` if the sample is not offered, is past a limit, or rests on what no page states.
    pub(crate) fn new(sample: Sample, hello: &Hello) -> Option<Self> {
        let (request, dialect) = (&sample.request, sample.request.dialect);
        is_well_formed(request).then_some(())?;
        let explained = reference::explain(request);
        let is_within_limits = match &explained.outcome {
            Outcome::Error { kind, .. } => *kind != ErrorKind::Limit && !may_fill_memory(&sample),
            Outcome::Value(value) => !is_too_long(dialect, value),
        };
        (is_within_limits && explained.working.unspecified.is_empty()).then_some(())?;
        let expr = request.expr.clone();
        let mut case = Case::new("fuzz".into(), "", dialect, expr, explained.outcome);
        case.settings = Arc::clone(&request.settings);
        case.vars = Arc::clone(&request.vars);
        case.declarations = Arc::clone(&request.declarations);
        needs::set_library(&mut case);
        let is_offered = dialect.options().all(|(option, values)| {
            let wanted = case.settings.text(option).unwrap_or(values[0]);
            let offered = hello.offered(dialect, option);
            offered.contains(&wanted) || (wanted == "core" && !offered.is_empty())
        });
        let asked = (&case.expr, &case.settings.0, &case.vars, &case.declarations);
        let question = format!("{asked:?}").into();
        is_offered.then_some(Self {
            sample,
            case,
            question,
        })
    }
}

/// Shrinking can lead to a text that its code page lacks, or a number too wide for its field.
fn is_well_formed(request: &Request) -> bool {
    let (dialect, settings) = (request.dialect, &request.settings);
    let fits = |(name, value): (&String, &Value)| match (value, request.declarations.get(name)) {
        (Value::String(text), _) => dialect.check_text(text, settings).is_ok(),
        (Value::Number(number), Some(size)) => {
            let stored = format!("{number:.0$}", size.decimals.into());
            stored.len() <= size.width.into() && stored.parse() == Ok(*number)
        }
        _ => true,
    };
    dialect.check_settings(settings).is_ok() && request.vars.iter().all(fits)
}

fn is_too_long(dialect: Dialect, value: &Value) -> bool {
    let is_rexx = dialect == Dialect::Rexx;
    let most = if is_rexx {
        LONGEST_REXX_RESULT
    } else {
        LONGEST_TOKEN
    };
    matches!(value, Value::String(text) if text.len() > most)
}

/// An implementation that does not refuse a huge length, as the manual does, builds the string.
fn may_fill_memory(sample: &Sample) -> bool {
    let is_huge =
        |it: &Value| matches!(it, Value::String(n) if n.parse().is_ok_and(|n: f64| n > 1e6));
    parts_of_kind(&sample.tree, Head::Call)
        .cloned()
        .any(|mut call| {
            let huge = (call.operands.iter_mut())
                .filter(|it| sample.value_of(it).is_some_and(|it| is_huge(&it)));
            huge.for_each(|it| *it = write::literal((LONGEST_REXX_RESULT + 1).to_string()));
            (sample.value_of(&call)).is_some_and(|it| is_too_long(Dialect::Rexx, &it))
        })
}

impl Symptom {
    /// `None` if nothing is wrong.
    pub(crate) fn of(result: &CaseResult, sample: &Sample) -> Option<Self> {
        let is_rexx = sample.request.dialect == Dialect::Rexx;
        let operator = sample.tree.operator().filter(|_| is_rexx);
        let (expected, actual) = (&result.case.expected, &result.actual);
        let is_arithmetic = operator.is_some_and(|it| it.signatures[0].1 == Type::Number);
        Some(match (result.verdict, expected, actual) {
            (Verdict::Pass | Verdict::Skip | Verdict::NotRun, ..) => return None,
            (Verdict::Timeout, ..) => Self::Hang,
            (Verdict::Crash, ..) => Self::Crash,
            (Verdict::Invalid, ..) => Self::Invalid,
            (_, Outcome::Error { .. }, _) => Self::Accepted,
            (_, Outcome::Value(expected), Some(Outcome::Value(actual)))
                if is_arithmetic && is_same_number(expected, actual) =>
            {
                Self::Layout
            }
            (_, _, Some(Outcome::Value(_))) => Self::WrongValue,
            _ => Self::Refused,
        })
    }

    /// Whether the implementation did give an answer that can be read.
    pub(crate) fn is_answer(self) -> bool {
        self >= Self::WrongValue
    }
}

/// Whether both are one REXX number, at more digits than any generated number has.
pub(super) fn is_same_number(left: &Value, right: &Value) -> bool {
    let (Value::String(left), Value::String(right)) = (left, right) else {
        return false;
    };
    let mut settings = rexx::Settings::default();
    settings.digits = 200;
    let variables = [("P".into(), left.clone()), ("Q".into(), right.clone())];
    rexx::evaluate("P - Q", &settings, &variables.into()).is_ok_and(|it| it == "0")
}
