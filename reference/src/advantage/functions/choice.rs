//! Functions that test a value, or choose among several.

use std::cmp::Ordering;

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome};
use crate::advantage::arithmetic::Purpose;
use crate::advantage::compare::holds;
use crate::advantage::date::Date;
use crate::advantage::datum::Datum;
use crate::advantage::describe::wrong_types;
use crate::advantage::number::decimal::Decimal;
use crate::advantage::number::{Held, Layout, Number};
use crate::advantage::operator::Relation;
use crate::advantage::profile::{IIF_WANTS_ONE_TYPE, INLIST_WANTS_FIELDS, INLIST_WANTS_TWO};
use crate::advantage::settings::Table;
use crate::error::ErrorKind;
use crate::types::Type;

const LONGEST_LIST: usize = 25;

pub(super) fn isnull(call: &mut Call) -> Outcome {
    let (value, table) = (&call.arguments[0], call.settings.table);
    call.mark(Recorded, "the empty date is not NULL", || {
        table == Table::Adt && *value == Datum::Date(Date::EMPTY)
    });
    Ok(Datum::Logical(value.is_null()))
}

pub(super) fn empty(call: &mut Call) -> Outcome {
    if call.settings.table == Table::Adt {
        call.trace.cite("advantage/function/empty-adt");
        call.trace.because(|| "in an ADT table only NULL is empty");
        return isnull(call);
    }
    let value = &call.arguments[0];
    Ok(Datum::Logical(match value {
        Datum::String(text) => text.trim_start_matches([' ', '\t', '\r', '\n']).is_empty(),
        Datum::Bytes(bytes) => {
            call.mark(Recorded, "bytes are empty if all are 0", || true);
            bytes.iter().all(|&byte| byte == 0)
        }
        Datum::Number(number) => number.value == 0.0,
        _ => [Datum::Logical(false), Datum::Date(Date::EMPTY)].contains(value),
    }))
}

/// The arguments are the condition, the branch that it chooses, and the other branch.
pub(crate) fn iif(call: &mut Call, name: &str, purpose: Purpose) -> Outcome {
    let [condition, chosen, other] = [0, 1, 2].map(|index| &call.arguments[index]);
    let types = [chosen.type_of(), other.type_of()];
    if (types[0] != types[1] || types[0] == Type::Bytes)
        && call
            .settings
            .profile
            .chooses(IIF_WANTS_ONE_TYPE, call.trace)
    {
        call.trace.cite("advantage/ace12/iif-mixed-types");
        return Err(wrong_types(name, types));
    }
    call.trace.because(|| "the condition chooses the branch");
    call.mark(Recorded, "IIF ignores a NULL in the other branch", || {
        other.is_null()
    });
    let mut result = chosen.stand_in().clone();
    match &mut result {
        Datum::String(text) => text.width = text.width.max(call.room(2)),
        Datum::Number(number) => {
            *number = number.computed();
            // A double takes on the width of a longer exact number, so its key gains stray bytes.
            let is_longer = |exact: Decimal| exact.to_string().len() > size_of::<f64>();
            number.is_blurred |= purpose == Purpose::Key
                && number.decimal().is_none()
                && call.laid_out(2).decimal().is_some_and(is_longer);
            number.held = match (purpose, number.held) {
                (Purpose::Key, _) => Held::Double,
                (Purpose::Filter, Held::Packed(exact, _)) => Held::Decimal(exact),
                (Purpose::Filter, held) => held,
            };
        }
        _ => {}
    }
    if condition.is_null() {
        call.trace.cite("advantage/null/iif");
        call.mark(Recorded, "a NULL condition makes IIF NULL", || true);
    }
    let is_null = condition.is_null() || chosen.is_null();
    Ok(if is_null { result.into_null() } else { result })
}

pub(super) fn coalesce(call: &mut Call) -> Outcome {
    let values = call.arguments;
    call.mark(Chosen, "COALESCE of one value", || values.len() == 1);
    let first = values.iter().find(|value| !value.is_null());
    Ok(match first.unwrap_or(&values[0]) {
        Datum::Number(number) => Datum::Number(number.as_double().computed()),
        other => other.clone(),
    })
}

pub(super) fn inlist(call: &mut Call) -> Outcome {
    let (sought, list) = (&call.arguments[0], &call.arguments[1..]);
    let profile = call.settings.profile;
    if list.len() > LONGEST_LIST + 1
        || (list.len() == 1 && profile.chooses(INLIST_WANTS_TWO, call.trace))
    {
        let message = format!("INLIST cannot search a list of {}", list.len());
        return Err(ErrorKind::Argument.because(message));
    }
    if is_packed_field(sought)
        && !list.iter().all(is_packed_field)
        && profile.chooses(INLIST_WANTS_FIELDS, call.trace)
    {
        let message = "INLIST looks for a declared numeric field only among such fields";
        return Err(ErrorKind::Type.because(message));
    }
    if list.len() > LONGEST_LIST {
        call.mark(Recorded, "INLIST finds nothing among 26 values", || true);
        return Ok(Datum::Logical(false));
    }
    if sought.is_null() {
        return Ok(Datum::null(Type::Logical));
    }
    let mut known = list.iter().filter(|value| !value.is_null());
    let is_found = (known.clone())
        .any(|value| holds(Relation::Equal, sought, value, call.settings, call.trace));
    call.mark(Recorded, "INLIST compares strings as = does", || {
        is_found != known.any(|value| value == sought)
    });
    if !is_found && list.iter().any(Datum::is_null) {
        return Ok(Datum::null(Type::Logical));
    }
    Ok(Datum::Logical(is_found))
}

fn is_packed_field(value: &Datum) -> bool {
    matches!(
        value.stand_in(),
        Datum::Number(Number {
            held: Held::Packed(..),
            layout: Layout::Field(_),
            ..
        })
    )
}

pub(super) fn min(call: &mut Call) -> Outcome {
    one_of_two(call, Ordering::Less)
}

pub(super) fn max(call: &mut Call) -> Outcome {
    one_of_two(call, Ordering::Greater)
}

/// The second argument if it lies on that side of the first, and else the first.
fn one_of_two(call: &mut Call, side: Ordering) -> Outcome {
    let has_null = call.has_null();
    let result = if call.arguments[0].type_of() == Type::Date {
        let (a, b) = (call.date(0), call.date(1));
        call.mark(Recorded, "the empty date sorts first", || {
            !has_null && a.min(b) == Date::EMPTY
        });
        Datum::Date(if b.cmp(&a) == side { b } else { a })
    } else {
        let (a, b) = (call.laid_out(0), call.laid_out(1));
        let chosen = if !has_null && b.value.total_cmp(&a.value) == side {
            b
        } else {
            a
        };
        Datum::Number(Number {
            is_blurred: chosen.is_blurred,
            ..Number::double(chosen.value, chosen.decimals)
        })
    };
    Ok(if has_null { result.into_null() } else { result })
}
