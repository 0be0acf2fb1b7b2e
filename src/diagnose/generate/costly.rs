//! Expressions on which a sound engine may still spend seconds or gigabytes.

use conform_reference::expression::{Expression, Head};
use conform_reference::rexx::{Kind, functions};
use conform_runner::{Dialect, Value};

use super::sample::{Sample, parts_of_kind};
use super::write::{self, LONGEST_TOKEN};

/// Whether a call has a huge count that an engine may take at its word.
pub(crate) fn is_costly(sample: &Sample) -> bool {
    parts_of_kind(&sample.tree, Head::Call).any(|call| match sample.request.dialect {
        Dialect::Rexx => has_a_huge_count(sample, call),
        _ => asks_for_a_huge_string(sample, call),
    })
}

/// Whether a call asks for a string that an engine without the manual's limits would build.
pub(crate) fn may_fill_memory(sample: &Sample) -> bool {
    parts_of_kind(&sample.tree, Head::Call).any(|call| asks_for_a_huge_string(sample, call))
}

/// Regina counts on to the billionth word of a short string, and ANSI's FORMAT writes an exponent
/// in a billion places. Both are slow, but neither is a hang.
fn has_a_huge_count(sample: &Sample, call: &Expression) -> bool {
    let mut rows = functions().iter();
    let row = rows.find(|it| it.name.eq_ignore_ascii_case(&call.text));
    row.is_some_and(|it| it.parameters.contains(&Kind::Words) || it.name == "FORMAT")
        && call.operands.iter().skip(1).any(|it| is_huge(sample, it))
}

/// Advantage wraps a huge length round and REXX refuses it, but another engine builds the string.
fn asks_for_a_huge_string(sample: &Sample, call: &Expression) -> bool {
    let mut modest = call.clone();
    let huge = modest.operands.iter_mut().filter(|it| is_huge(sample, it));
    huge.for_each(|it| *it = write::literal(LONGEST_TOKEN.to_string()));
    let is_long = |value| matches!(value, Value::String(it) if it.len() >= LONGEST_TOKEN);
    modest != *call && sample.value_of(&modest).is_some_and(is_long)
}

fn is_huge(sample: &Sample, part: &Expression) -> bool {
    match sample.value_of(part) {
        Some(Value::Number(number)) => number > 1e6,
        Some(Value::String(text)) => text.parse().is_ok_and(|number: f64| number > 1e6),
        _ => false,
    }
}
