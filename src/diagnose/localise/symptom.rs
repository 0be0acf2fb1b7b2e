//! How a reply is wrong.

use conform_reference::advantage::Type;
use conform_reference::expression::Expression;
use conform_reference::rexx;
use conform_runner::{CaseResult, Dialect, Outcome, Value, Verdict};

use super::class::as_number;

/// The worst comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Symptom {
    Hang,
    Crash,
    Invalid,
    WrongValue,
    /// The right number, written wrongly.
    Layout,
    Refused,
    Accepted,
    WrongError,
    /// Any wrong answer: a misread expression gives them all by turns.
    Misread,
}

pub(crate) const WRONG_VALUE: &str = "gives a wrong value";

impl Symptom {
    /// `None` if nothing is wrong, or the case was not judged. `step` is what gave the answer.
    pub(crate) fn of(result: &CaseResult, step: Option<&Expression>) -> Option<Self> {
        let is_rexx = result.case.dialect == Dialect::Rexx;
        let operator = step.and_then(Expression::operator).filter(|_| is_rexx);
        let is_arithmetic = operator.is_some_and(|it| it.signatures[0].1 == Type::Number);
        let (expected, actual) = (&result.case.expected, &result.actual);
        let is_layout = || match (expected, actual) {
            (Outcome::Value(Value::String(right)), Some(Outcome::Value(Value::String(given)))) => {
                is_same_number(right, given)
            }
            _ => false,
        };
        Some(match (result.verdict, expected, actual) {
            _ if result.why_withheld().is_some() => return None,
            (Verdict::Pass | Verdict::Skip | Verdict::NotRun, ..) => return None,
            (Verdict::Timeout, ..) => Self::Hang,
            (Verdict::Crash, ..) => Self::Crash,
            (Verdict::Invalid, ..) | (.., None) => Self::Invalid,
            (_, Outcome::Error { .. }, Some(Outcome::Value(_))) => Self::Accepted,
            (_, Outcome::Error { .. }, _) => Self::WrongError,
            (_, _, Some(Outcome::Value(_))) if is_arithmetic && is_layout() => Self::Layout,
            (_, _, Some(Outcome::Value(_))) => Self::WrongValue,
            _ => Self::Refused,
        })
    }

    /// Whether the implementation did give an answer that can be read.
    pub(crate) fn is_answer(self) -> bool {
        self >= Self::WrongValue
    }

    /// The same for all wrong answers, since one bug can turn one kind into another.
    pub(crate) fn broadly(self) -> Self {
        match self.is_answer() {
            true => Self::Misread,
            false => self,
        }
    }

    /// Words that follow a singular subject.
    pub(crate) fn verb(self) -> &'static str {
        match self {
            Self::Hang => "hangs",
            Self::Crash => "crashes",
            Self::Invalid => "gives an invalid answer",
            Self::WrongValue => WRONG_VALUE,
            Self::Layout => "writes the right number wrongly",
            Self::Refused => "raises an error",
            Self::Accepted => "raises no error",
            Self::WrongError => "raises the wrong kind of error",
            Self::Misread => "gives a wrong answer",
        }
    }
}

/// What sets a failure's answer apart from the right one, in words that follow a singular subject.
pub(super) fn how_it_fails(result: &CaseResult, symptom: Symptom) -> &'static str {
    let answers = (&result.case.expected, &result.actual);
    let (Outcome::Value(expected), Some(Outcome::Value(actual))) = answers else {
        return symptom.verb();
    };
    match (expected, actual) {
        (Value::Null(_), _) => "gives a value in place of NULL",
        (_, Value::Null(_)) => "gives NULL",
        _ if expected.type_of() != actual.type_of() => "gives a value of the wrong type",
        (_, Value::Number(it)) if !it.is_finite() => "gives an infinity or a NaN",
        (Value::Number(expected), Value::Number(actual)) => of_numbers(*expected, *actual),
        (Value::String(expected), Value::String(actual)) => of_texts(expected, actual),
        _ => WRONG_VALUE,
    }
}

fn of_numbers(expected: f64, actual: f64) -> &'static str {
    match expected {
        _ if expected == -actual => "gives the wrong sign",
        _ if (expected - actual).abs() < expected.abs() / 1e3 => "gets the last digits wrong",
        _ => WRONG_VALUE,
    }
}

fn of_texts(expected: &str, actual: &str) -> &'static str {
    let has_same_text = expected.replace(' ', "") == actual.replace(' ', "");
    match as_number(expected).zip(as_number(actual)) {
        _ if has_same_text && actual.len() < expected.len() => "loses blanks",
        _ if has_same_text && actual.len() > expected.len() => "gives extra blanks",
        _ if has_same_text => "puts blanks in the wrong place",
        _ if expected.to_lowercase() == actual.to_lowercase() => "gives the wrong letter case",
        _ if is_same_number(expected, actual) => of_numerals(expected, actual),
        numbers => numbers.map_or(WRONG_VALUE, |it| of_numbers(it.0, it.1)),
    }
}

/// Both texts are the same number.
fn of_numerals(expected: &str, actual: &str) -> &'static str {
    fn less_zeros(number: &str) -> (&str, &str) {
        let (mantissa, exponent) = number.split_once('E').unwrap_or((number, ""));
        let digits = mantissa.trim_end_matches(|it| it == '0' && mantissa.contains('.'));
        (digits.trim_end_matches('.'), exponent)
    }
    match [expected, actual].map(|text| text.contains(['E', 'e'])) {
        [false, true] => "writes an exponent where none is due",
        [true, false] => "leaves out the exponent",
        _ if expected.replace("E+", "E") == actual => "leaves the + out of the exponent",
        _ if less_zeros(expected) != less_zeros(actual) => Symptom::Layout.verb(),
        _ if actual.len() < expected.len() => "drops trailing zeros",
        _ => "keeps trailing zeros",
    }
}

/// Whether both are one REXX number, at more digits than any generated number has.
fn is_same_number(left: &str, right: &str) -> bool {
    let mut settings = rexx::Settings::default();
    settings.digits = 200;
    let variables = [("P".into(), left.into()), ("Q".into(), right.into())];
    rexx::evaluate("P - Q", &settings, &variables.into()).is_ok_and(|it| it == "0")
}
