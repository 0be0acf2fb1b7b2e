//! Relational Operators.

use std::cmp::Ordering;
use std::iter::repeat;

use super::date::Date;
use super::date_text;
use super::datum::Datum;
use super::doubles::{BINARY, are_close};
use super::number::Number;
use super::operator::Relation;
use super::profile::{EXACT_PADS, MINUS_ZERO_IS_LESS, Profile};
use super::settings::{Collation, Settings};
use crate::types::Type;
use crate::working::Trace;

/// The bytes of a date. Text that is read as one keeps its own length, which shows if it differs.
const DATE_WIDTH: usize = 8;

/// Whether a relation holds between two values that it takes, neither of them NULL.
pub(super) fn holds(
    relation: Relation,
    left: &Datum,
    right: &Datum,
    settings: &Settings,
    trace: &mut Trace,
) -> bool {
    order(relation, left, right, settings, trace).is_some_and(|order| relation.accepts(order))
}

/// The rule that states a comparison of these types.
pub(super) fn rule(relation: Relation, types: [Type; 2], settings: &Settings) -> &'static str {
    use Relation::{Equal, ExactlyEqual, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
    match types {
        [Type::String, Type::Date] | [Type::Date, Type::String] => "advantage/ace11/date-and-text",
        [Type::Bytes, _] => "advantage/ace11/compare-bytes",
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
    let profile = settings.profile;
    match (left, right) {
        (Datum::String(left), Datum::String(right)) => Some(match (relation, settings.exact) {
            (Relation::ExactlyEqual, _) => as_they_stand(left, right, settings, trace),
            (_, true) => with_exact_on(left, right, settings, trace),
            (_, false) => with_exact_off(left, right, settings, trace),
        }),
        (Datum::Number(left), Datum::Number(right)) => {
            Some(by_magnitude(*left, *right, profile, trace))
        }
        (Datum::Date(left), Datum::Date(right)) => {
            Some(by_day(relation, *left, *right, profile, trace))
        }
        (Datum::Date(date), Datum::String(text)) => {
            let order = date.cmp(&as_date(text, settings, trace));
            let is_whole = relation != Relation::ExactlyEqual || text.chars().count() == DATE_WIDTH;
            is_whole.then_some(order)
        }
        (Datum::String(text), Datum::Date(date)) => {
            let order = as_date(text, settings, trace).cmp(date);
            Some(match text.chars().count() {
                0 => Ordering::Equal,
                1..DATE_WIDTH if *date != Date::EMPTY => order.then(Ordering::Less),
                _ => order,
            })
        }
        (Datum::Bytes(left), Datum::Bytes(right)) => {
            trace.because(|| "both are bytes: compared whole, whatever exact is");
            Some(left.cmp(right))
        }
        (Datum::Logical(left), Datum::Logical(right)) => {
            trace.because(|| "both are logicals: false is less than true");
            Some(left.cmp(right))
        }
        (Datum::Logical(truth), Datum::Number(number)) => {
            trace.because(|| "a logical and a number: true is 1, and false is 0");
            Some(f64::from(*truth).total_cmp(&number.value))
        }
        (Datum::Number(number), Datum::Logical(truth)) => {
            trace.because(|| "a number and a logical: any number but 0 is true");
            Some((number.value != 0.0).cmp(truth))
        }
        _ => None,
    }
}

fn as_date(text: &str, settings: &Settings, trace: &mut Trace) -> Date {
    let date = date_text::read(text, settings, trace);
    trace.because(|| "a date and text: the text is read as CTOD reads it, but keeps its length");
    date
}

fn as_they_stand(left: &str, right: &str, settings: &Settings, trace: &mut Trace) -> Ordering {
    trace.because(|| "== compares every character, whatever exact is");
    settings
        .collation
        .bytes(left)
        .cmp(settings.collation.bytes(right))
}

fn with_exact_on(left: &str, right: &str, settings: &Settings, trace: &mut Trace) -> Ordering {
    let bytes = |text| settings.collation.bytes(text);
    let trimmed = bytes(left.trim_end_matches(' ')).cmp(bytes(right.trim_end_matches(' ')));
    let length = left.len().max(right.len());
    let [left, right] = [left, right].map(|text| bytes(text).chain(repeat(b' ')).take(length));
    let padded = left.cmp(right);
    if padded != trimmed
        && settings.collation == Collation::Ansi
        && settings.profile.chooses(EXACT_PADS, trace)
    {
        trace.because(|| "exact is on: the shorter is padded with spaces");
        return padded;
    }
    trace.because(|| "exact is on: trailing spaces dropped from both");
    trimmed
}

fn with_exact_off(left: &str, right: &str, settings: &Settings, trace: &mut Trace) -> Ordering {
    let length = right.chars().count();
    trace.because(|| format!("exact is off: left cut to {length} characters"));
    let [left, right] = [left, right].map(|text| settings.collation.bytes(text));
    left.take(length).cmp(right)
}

fn by_magnitude(left: Number, right: Number, profile: Profile, trace: &mut Trace) -> Ordering {
    trace.because(|| "both are numbers: compared by value");
    trace.unspecified_if(BINARY, || {
        let by_the_help = profile.leaves_open(true);
        let are_exact = left.decimal().and(right.decimal()).is_some() && !by_the_help;
        let is_blurred = (left.is_blurred || right.is_blurred) && !are_exact;
        let are_close = are_close(left.value, right.value);
        (by_the_help && are_close) || (is_blurred && (are_close || left.value == right.value))
    });
    left.order(right)
        .then_with(|| by_sign(left, right, profile, trace))
}

/// The order of two numbers with one value. `ROUND(-0.2, 0)` is a zero with a minus.
fn by_sign(left: Number, right: Number, profile: Profile, trace: &mut Trace) -> Ordering {
    match [left, right].map(|number| number.decimal().map(|exact| exact.is_negative)) {
        [Some(left), Some(right)]
            if left != right && profile.chooses(MINUS_ZERO_IS_LESS, trace) =>
        {
            right.cmp(&left)
        }
        _ => Ordering::Equal,
    }
}

fn by_day(
    relation: Relation,
    left: Date,
    right: Date,
    profile: Profile,
    trace: &mut Trace,
) -> Ordering {
    trace.because(|| "both are dates: the earlier is less");
    profile.unstated("the empty date sorts first", trace, || {
        relation.is_order() && (left == Date::EMPTY) != (right == Date::EMPTY)
    });
    left.cmp(&right)
}

pub(super) fn contains(needle: &str, text: &str, profile: Profile, trace: &mut Trace) -> bool {
    trace.because(|| "the left is looked for in the right, letter case and all");
    profile.unstated("the empty string is in every string", trace, || {
        needle.is_empty()
    });
    text.contains(needle)
}
