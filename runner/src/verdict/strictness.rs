//! Which answers count as right.

use serde::{Deserialize, Serialize};

use crate::model::case::Level;
use crate::model::value::{ErrorKind, Outcome, Value};

const RELATIVE_TOLERANCE: f64 = 1e-12;

/// How much a run demands beyond the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(default)]
#[non_exhaustive]
pub struct Strictness {
    /// An expected error must be of the expected kind.
    pub strict_errors: bool,
    /// A wrong answer to an unspecified case fails the run.
    pub enforce_unspecified: bool,
}

impl Strictness {
    /// Both demands.
    pub const FULL: Self = Self {
        strict_errors: true,
        enforce_unspecified: true,
    };

    /// Whether a wrong answer at this level fails the run.
    pub(crate) fn enforces(self, level: Level) -> bool {
        level != Level::Unspecified || self.enforce_unspecified
    }

    /// Whether `actual` is a right answer.
    pub fn accepts(self, expected: &Outcome, actual: &Outcome) -> bool {
        match (expected, actual) {
            (
                _,
                Outcome::Error {
                    kind: ErrorKind::Internal,
                    ..
                },
            ) => false,
            (Outcome::Error { kind: expected, .. }, Outcome::Error { kind, .. }) => {
                !self.strict_errors || expected == kind
            }
            (Outcome::Value(expected), Outcome::Value(actual)) => is_equal(expected, actual),
            _ => false,
        }
    }
}

fn is_equal(expected: &Value, actual: &Value) -> bool {
    match (expected, actual) {
        (Value::Null(_), Value::Null(_)) => true,
        (Value::Number(expected), Value::Number(actual)) if expected.fract() != 0.0 => {
            (expected - actual).abs() <= RELATIVE_TOLERANCE * expected.abs()
        }
        _ => expected == actual,
    }
}
