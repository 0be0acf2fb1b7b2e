//! The functions on numbers and on the NUMERIC settings.

use std::cmp::Ordering;

use super::call::{Call, Outcome, shown};
use crate::error::ErrorKind;
use crate::rexx::arithmetic::add;
use crate::rexx::disputed_arithmetic::mark_comparison;
use crate::rexx::number::Number;
use crate::rexx::profile::{EXTREME_USES_FUZZ, LONG_LIST, TRUE_EXTREME_WINS};
use crate::rexx::settings::Form;

pub(super) fn abs(call: &mut Call) -> Outcome {
    shown(call.number(0).1.trim_start_matches('-'))
}

pub(super) fn digits(call: &mut Call) -> Outcome {
    shown(call.settings.digits)
}

pub(super) fn form(call: &mut Call) -> Outcome {
    shown(match call.settings.form {
        Form::Scientific => "SCIENTIFIC",
        Form::Engineering => "ENGINEERING",
    })
}

pub(super) fn fuzz(call: &mut Call) -> Outcome {
    shown(call.settings.fuzz)
}

pub(super) fn max(call: &mut Call) -> Outcome {
    extreme(call, Ordering::Greater)
}

pub(super) fn min(call: &mut Call) -> Outcome {
    extreme(call, Ordering::Less)
}

/// The first number that no other is `beyond`.
fn extreme(call: &mut Call, beyond: Ordering) -> Outcome {
    let count = call.arguments.len();
    if !(0..count).all(|index| call.has(index)) {
        return Err(ErrorKind::Argument.because("no number of the list may be omitted"));
    }
    call.rests_on(LONG_LIST, || count > 20);
    // ANSI compares as `>` does. IBM asks for the largest, and one more digit makes that exact.
    let digits = i64::from(call.settings.digits);
    let (exact, fuzzy) = (digits + 1, digits - i64::from(call.settings.fuzz));
    let uses_fuzz = call.settings.profile.has(EXTREME_USES_FUZZ);
    let (mut best, mut best_text) = call.number(0);
    for (number, text) in call.numbers().skip(1) {
        if uses_fuzz {
            mark_comparison([text, best_text], call.settings, call.trace);
        }
        call.work.on_digits(digits as usize, 1)?;
        call.rests_on(EXTREME_USES_FUZZ, || {
            order(number, best, exact) != order(number, best, fuzzy)
        });
        if order(number, best, if uses_fuzz { fuzzy } else { exact }) == beyond {
            (best, best_text) = (number, text);
        }
    }
    // IBM does not say which wins of two numbers whose difference rounds to 0.
    let mut others = call.numbers().filter(|&(_, text)| text != best_text);
    call.rests_on(TRUE_EXTREME_WINS, || {
        others.any(|(other, _)| order(other, best, digits).is_eq())
    });
    shown(best_text)
}

fn order(left: &Number, right: &Number, digits: i64) -> Ordering {
    add(left.clone(), -right.clone(), digits).sign()
}

pub(super) fn sign(call: &mut Call) -> Outcome {
    shown(call.number(0).0.sign() as i8)
}
