//! The engine gives a part of a time only the time's four bytes, and so does arithmetic on it.

use crate::advantage::datum::Datum;
use crate::advantage::functions;
use crate::advantage::join::sortable;
use crate::advantage::number::Number;
use crate::advantage::parse::Tree;
use crate::advantage::profile::PART_OF_TIME_IS_NARROW;
use crate::advantage::settings::{FieldType, Settings};
use crate::tree::Form;
use crate::working::Trace;

const BYTES: usize = 4;

/// A whole expression's value. The engine writes a zero byte after the four, into the double.
pub(super) fn result(tree: &Tree, value: Datum, settings: &Settings, trace: &mut Trace) -> Datum {
    let Datum::Number(number) = value else {
        return value;
    };
    let damaged = f64::from_bits(number.value.to_bits() & !(0xff << (8 * BYTES)));
    let is_damaged = damaged != number.value
        && is_narrow(tree, settings)
        && settings.profile.chooses(PART_OF_TIME_IS_NARROW, trace);
    match is_damaged {
        true => Datum::Number(Number {
            value: damaged,
            ..number.as_double()
        }),
        false => value,
    }
}

/// An operand of `;`, which keeps the first four bytes of its key.
pub(super) fn operand(tree: &Tree, value: Datum, settings: &Settings, trace: &mut Trace) -> Datum {
    match value.stand_in() {
        Datum::Number(number) if is_narrow(tree, settings) => {
            (settings.profile).unstated("a part of a time has a key of four bytes", trace, || true);
            let key = sortable(number.value).into_iter().take(BYTES);
            Datum::Bytes(key.collect()).null_if(value.is_null())
        }
        _ => value,
    }
}

pub(super) fn is_narrow(tree: &Tree, settings: &Settings) -> bool {
    match (&tree.form, called(tree)) {
        (Form::Group(first) | Form::Chain(first, _), _) => is_narrow(first, settings),
        (_, Some(("HOUR" | "MINUTE" | "SECOND", [time]))) => is_time(time, settings),
        (_, Some(("MAX" | "MIN" | "DESCEND", [first, ..]))) => is_narrow(first, settings),
        _ => false,
    }
}

fn is_time(tree: &Tree, settings: &Settings) -> bool {
    match (&tree.form, called(tree)) {
        (Form::Variable { name, .. }, _) => {
            settings.field_types.get(&name.to_ascii_uppercase()) == Some(&FieldType::Time)
        }
        (Form::Group(inner), _) => is_time(inner, settings),
        (_, Some(("DESCEND", [inner]))) => is_time(inner, settings),
        (_, call) => matches!(call, Some(("CTOT", _))),
    }
}

/// The proper name and the arguments of a call.
pub(super) fn called(tree: &Tree) -> Option<(&'static str, &[Tree])> {
    let Form::Call {
        name, arguments, ..
    } = &tree.form
    else {
        return None;
    };
    Some((functions::find(name)?.names[0], arguments))
}
