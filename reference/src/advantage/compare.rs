//! Relational Operators.

use std::cmp::Ordering;

use super::date::Date;
use super::datum::Datum;
use super::doubles::{BINARY, are_close};
use super::operator::Relation;
use super::profile::Profile;
use super::settings::Settings;
use crate::types::Type;
use crate::working::Trace;

/// Whether a relation holds between two values of one type, neither of them NULL.
pub(super) fn holds(
    relation: Relation,
    left: &Datum,
    right: &Datum,
    settings: &Settings,
    trace: &mut Trace,
) -> bool {
    let Some(order) = order(relation, left, right, settings, trace) else {
        return false;
    };
    match relation {
        Relation::Equal | Relation::ExactlyEqual => order.is_eq(),
        Relation::NotEqual => order.is_ne(),
        Relation::Less => order.is_lt(),
        Relation::Greater => order.is_gt(),
        Relation::LessOrEqual => order.is_le(),
        Relation::GreaterOrEqual => order.is_ge(),
    }
}

/// The rule that states a comparison of these types.
pub(super) fn rule(relation: Relation, types: [Type; 2], settings: &Settings) -> &'static str {
    use Relation::{Equal, ExactlyEqual, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
    match types {
        [Type::String, _] => match (relation, settings.exact) {
            (ExactlyEqual, _) => "advantage/compare/exactly-equal",
            (Equal, false) => "advantage/compare/equal-exact-off",
            (Equal, true) => "advantage/compare/equal-exact-on",
            (NotEqual, false) => "advantage/compare/not-equal-exact-off",
            (NotEqual, true) => "advantage/compare/not-equal-exact-on",
            (Less, false) => "advantage/compare/less-exact-off",
            (Less, true) => "advantage/compare/less-exact-on",
            (Greater, false) => "advantage/compare/greater-exact-off",
            (Greater, true) => "advantage/compare/greater-exact-on",
            (LessOrEqual, false) => "advantage/compare/less-or-equal-exact-off",
            (LessOrEqual, true) => "advantage/compare/less-or-equal-exact-on",
            (GreaterOrEqual, false) => "advantage/compare/greater-or-equal-exact-off",
            (GreaterOrEqual, true) => "advantage/compare/greater-or-equal-exact-on",
        },
        [left, right] if left != right => "advantage/ace12/logical-and-number",
        _ if relation == ExactlyEqual => "advantage/compare/exactly-equal-other-types",
        [Type::Date, _] => "advantage/compare/dates",
        [Type::Logical, _] if relation.is_order() => "advantage/compare/logicals-order",
        [Type::Logical, _] => "advantage/compare/logicals-equal",
        _ => "advantage/compare/numbers",
    }
}

fn order(
    relation: Relation,
    left: &Datum,
    right: &Datum,
    settings: &Settings,
    trace: &mut Trace,
) -> Option<Ordering> {
    match (left, right) {
        (Datum::String(left), Datum::String(right)) => Some(match (relation, settings.exact) {
            (Relation::ExactlyEqual, _) => as_they_stand(left, right, settings, trace),
            (_, true) => with_exact_on(left, right, settings, trace),
            (_, false) => with_exact_off(left, right, settings, trace),
        }),
        (Datum::Number(left), Datum::Number(right)) => by_magnitude(left.value, right.value, trace),
        (Datum::Date(left), Datum::Date(right)) => Some(by_day(relation, *left, *right, trace)),
        (Datum::Logical(left), Datum::Logical(right)) => {
            trace.because(|| "both are logicals: false is less than true");
            Some(left.cmp(right))
        }
        (Datum::Logical(truth), Datum::Number(number))
        | (Datum::Number(number), Datum::Logical(truth)) => {
            as_one_or_zero(*truth, number.value, trace)
        }
        _ => None,
    }
}

fn as_they_stand(left: &str, right: &str, settings: &Settings, trace: &mut Trace) -> Ordering {
    trace.because(|| "== compares every character, whatever exact is");
    settings
        .collation
        .bytes(left)
        .cmp(settings.collation.bytes(right))
}

fn with_exact_on(left: &str, right: &str, settings: &Settings, trace: &mut Trace) -> Ordering {
    trace.because(|| "exact is on: trailing spaces dropped from both");
    let [left, right] =
        [left, right].map(|text| settings.collation.bytes(text.trim_end_matches(' ')));
    left.cmp(right)
}

fn with_exact_off(left: &str, right: &str, settings: &Settings, trace: &mut Trace) -> Ordering {
    let length = right.chars().count();
    trace.because(|| format!("exact is off: left cut to {length} characters"));
    let [left, right] = [left, right].map(|text| settings.collation.bytes(text));
    left.take(length).cmp(right)
}

fn by_magnitude(left: f64, right: f64, trace: &mut Trace) -> Option<Ordering> {
    trace.because(|| "both are numbers: compared by value");
    trace.unspecified_if(BINARY, || are_close(left, right));
    left.partial_cmp(&right)
}

/// A profile that compares a logical with a number does so only for equality.
fn as_one_or_zero(truth: bool, number: f64, trace: &mut Trace) -> Option<Ordering> {
    trace.because(|| "a logical and a number: true is 1, and false is 0");
    trace.unspecified_if("a logical equals no number but 1 or 0", || number != 1.0);
    f64::from(truth).partial_cmp(&number)
}

fn by_day(relation: Relation, left: Date, right: Date, trace: &mut Trace) -> Ordering {
    trace.because(|| "both are dates: the earlier is less");
    trace.unspecified_if("the empty date sorts first", || {
        relation.is_order() && (left == Date::EMPTY) != (right == Date::EMPTY)
    });
    left.cmp(&right)
}

pub(super) fn contains(needle: &str, text: &str, profile: Profile, trace: &mut Trace) -> bool {
    trace.because(|| "the left is looked for in the right, letter case and all");
    trace.unspecified_if("the empty string is in every string", || {
        needle.is_empty() && profile.leaves_open(!text.is_empty())
    });
    text.contains(needle)
}
