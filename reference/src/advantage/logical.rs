//! Logical Operators. NULL is the "unknown" of three-valued logic.

use super::datum::Datum;
use super::describe::wrong_types;
use super::operator::Operator;
use super::profile::Profile;
use crate::error::Refusal;
use crate::types::Type;
use crate::working::Trace;

pub(super) fn not(operand: &Datum, trace: &mut Trace) -> Result<Datum, Refusal> {
    trace.because(|| "the logical inverse");
    match operand {
        Datum::Logical(truth) => Ok(Datum::Logical(!truth)),
        Datum::Null(_) if operand.type_of() == Type::Logical => {
            trace.cite("advantage/null/comparison");
            Ok(operand.clone())
        }
        _ => {
            trace.cite("advantage/logical/types");
            Err(wrong_types("NOT", [operand.type_of()]))
        }
    }
}

pub(super) fn and(left: &Datum, right: &Datum, profile: Profile, trace: &mut Trace) -> Datum {
    trace.because(|| "false if either is false");
    decided_by(false, [left, right], profile, trace)
}

pub(super) fn or(left: &Datum, right: &Datum, profile: Profile, trace: &mut Trace) -> Datum {
    trace.because(|| "true if either is true");
    decided_by(true, [left, right], profile, trace)
}

fn decided_by(decisive: bool, operands: [&Datum; 2], profile: Profile, trace: &mut Trace) -> Datum {
    let has_null = operands.iter().any(|operand| operand.is_null());
    if has_null {
        trace.cite("advantage/null/and-or");
    }
    if operands.contains(&&Datum::Logical(decisive)) {
        // The help shows that NULL OR true is true. Of AND, one page says false and one NULL.
        profile.unstated("NULL AND false is false", trace, || has_null && !decisive);
        Datum::Logical(decisive)
    } else if has_null {
        Datum::null(Type::Logical)
    } else {
        Datum::Logical(!decisive)
    }
}

/// Whether this operand settles the result, so that an engine might never look at the other.
pub(super) fn may_skip_other(operator: Operator, operand: &Datum) -> bool {
    matches!(
        (operator, operand),
        (Operator::And, Datum::Logical(false) | Datum::Null(_))
            | (Operator::Or, Datum::Logical(true))
    )
}
