//! `STR` and `STRZERO`, which write a number in digits.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome};
use crate::advantage::datum::Datum;
use crate::advantage::doubles::{BINARY, is_near_half, is_past_precision};
use crate::advantage::misfit::{self, NULL_WIDTH};
use crate::advantage::number::decimal::LONGEST_NUMBER;
use crate::advantage::number::{self, DEFAULT_COLUMNS, Held, Layout, Stated, with_decimals};
use crate::advantage::profile::{
    PADDED_ZERO_IS_BLANK, STR_KEEPS_DECIMALS, STR_MAY_BE_LONG, STR_OF_VAL_IS_BARE,
};
use crate::working::Trace;

/// The help gives a result of `VAL` at least this many columns.
const VAL_COLUMNS: usize = 3;

pub(super) fn str(call: &mut Call) -> Outcome {
    written(call, |_, text| text)
}

pub(super) fn strzero(call: &mut Call) -> Outcome {
    written(call, |call, text| {
        call.mark(Recorded, "the sign comes before the zeros", || {
            text.contains(" -")
        });
        let sign = if text.contains('-') { "-" } else { "" };
        sign.to_owned() + &text.replace('-', "").replace(' ', "0")
    })
}

fn written(call: &mut Call, finish: fn(&mut Call, String) -> String) -> Outcome {
    if !call.has_null() {
        let text = aligned(call);
        return Ok(Datum::string(finish(call, text)));
    }
    // For the width, a NULL length is as good as none.
    let has_length = call
        .arguments
        .get(1)
        .is_some_and(|length| !length.is_null());
    // The engine looks at the size of a NULL number too, and that is stray memory.
    let is_sized = call.arguments[0].is_null() && call.laid_out(0).layout == Layout::Expression;
    misfit::suspect(NULL_WIDTH, call.settings.profile, call.trace, || {
        is_sized && !has_length
    });
    let stand_in = aligned(&mut Call {
        arguments: if has_length {
            call.arguments
        } else {
            &call.arguments[..1]
        },
        settings: call.settings,
        trace: &mut Trace::off(),
    });
    Ok(Datum::string(stand_in).into_null())
}

fn aligned(call: &mut Call) -> String {
    if !call.has(1) {
        return in_own_width(call);
    }
    let (length, places) = (call.short(1), call.short(2));
    call.mark(Recorded, "a length below 1 is 10", || length < 1);
    call.mark(Recorded, "a negative count is 0", || places < 0);
    let length = if length < 1 {
        DEFAULT_COLUMNS
    } else {
        length as usize
    };
    in_length(call, length, places.max(0) as usize)
}

pub(super) fn in_own_width(call: &mut Call) -> String {
    let (own, profile) = (call.laid_out(0), call.settings.profile);
    let shortest = own.value.to_string();
    let (whole_part, fraction) = shortest.split_once('.').unwrap_or((&shortest, ""));
    let is_field = matches!(own.layout, Layout::Field(_));
    call.mark(Recorded, "the width of STR without a length", || {
        let is_val = own.layout == Layout::Val;
        own.stated != Stated::All
            || (!is_field && own.decimals != fraction.len())
            || (is_val && own.decimals != 0)
            || (!is_field && !is_val && whole_part.len() >= DEFAULT_COLUMNS)
    });
    let columns = match own.layout {
        Layout::Field(width) => return in_length(call, width, own.decimals),
        Layout::Call(width) => return in_length(call, width, 0),
        Layout::Val => {
            let digits = number::fixed(own.value, own.decimals);
            let needed = digits.find('.').unwrap_or(digits.len());
            match needed < VAL_COLUMNS && !profile.chooses(STR_OF_VAL_IS_BARE, call.trace) {
                true => VAL_COLUMNS,
                false => needed,
            }
        }
        Layout::Literal if own.decimals == 0 => DEFAULT_COLUMNS.max(whole_part.len() + 1),
        Layout::Literal => DEFAULT_COLUMNS.max(whole_part.len()),
        Layout::Expression => own.columns(),
    };
    in_length(call, with_decimals(columns, own.decimals), own.decimals)
}

/// A number as `PADL` and its like write it, before they pad it.
pub(super) fn unpadded(call: &mut Call) -> String {
    let own = call.laid_out(0);
    call.mark(Recorded, "the decimals of a padded number", || {
        own.stated < Stated::Decimals || own.decimals != 0
    });
    let text = match own.decimal() {
        Some(exact) => exact.to_string(),
        None => {
            call.mark(Chosen, "a padded number of over 20 digits", || {
                own.value.abs() >= 1e19
            });
            fixed(call, own.decimals)
        }
    };
    call.mark(
        Chosen,
        "a padded literal with a plus or leading zeros",
        || {
            let is_packed = matches!(own.held, Held::Packed(..));
            is_packed && own.layout == Layout::Literal && own.width > Some(text.len())
        },
    );
    match own.width {
        Some(0)
            if own.layout != Layout::Val
                && call
                    .settings
                    .profile
                    .chooses(PADDED_ZERO_IS_BLANK, call.trace) =>
        {
            String::new()
        }
        Some(width) if text.len() > width && own.value.abs() < 1.0 => text.replacen("0.", ".", 1),
        _ => text,
    }
}

fn in_length(call: &mut Call, length: usize, places: usize) -> String {
    let (profile, value) = (call.settings.profile, call.number(0));
    profile.rests_on(STR_MAY_BE_LONG, call.trace, || {
        length > LONGEST_NUMBER || (length == LONGEST_NUMBER && value.abs() >= 1e31)
    });
    let text = match fitting(call, length, places) {
        None if places > 0 && !profile.chooses(STR_KEEPS_DECIMALS, call.trace) => {
            // The help speaks only of more decimals than the whole length.
            let is_stated = places > length;
            let fewer = is_stated.then(|| with_fewer_places(call, length)).flatten();
            let whole_part_fits = libm::trunc(call.number(0)).to_string().len() <= length;
            call.mark(Recorded, "STR drops no decimals to make room", || {
                !is_stated && whole_part_fits
            });
            fewer
        }
        text => text,
    };
    match text {
        Some(text) => " ".repeat(length - text.len()) + &text,
        None => "*".repeat(length),
    }
}

/// The number with as many decimals as the length has room for.
fn with_fewer_places(call: &mut Call, length: usize) -> Option<String> {
    let whole = libm::trunc(call.number(0)).to_string().len();
    // The point takes a column, and rounding up may take another.
    let most = length.saturating_sub(whole + 1);
    fitting(call, length, most).or_else(|| fitting(call, length, most.saturating_sub(1)))
}

fn fitting(call: &mut Call, length: usize, places: usize) -> Option<String> {
    // One column has no room for a point, so the engine writes the whole number there.
    let is_whole_only = length == 1 && places > 0;
    call.mark(Recorded, "a length of 1 has no decimals", || {
        is_whole_only && places == 1
    });
    let mut text = fixed(call, if is_whole_only { 0 } else { places.min(length) });
    if text.len() == length + 1 && text.starts_with("-0.") && places < length {
        call.mark(
            Recorded,
            "a minus takes the place of a leading zero",
            || true,
        );
        text.remove(1);
    }
    (text.len() <= length).then_some(text)
}

/// The first argument with so many decimals.
pub(super) fn fixed(call: &mut Call, places: usize) -> String {
    let (own, exponent) = (call.laid_out(0), places as i32);
    let (value, basis) = (own.value, if own.is_blurred { Chosen } else { Recorded });
    let is_past = is_past_precision(value, exponent);
    call.mark(basis, BINARY, || is_past || is_near_half(value, exponent));
    // Where a 17th digit is followed by a half, the engine rounds it either way.
    call.mark(Chosen, BINARY, || {
        is_past_precision(value / 10.0, exponent) && format!("{value:.17e}").contains("5e")
    });
    let text = number::fixed(value, places);
    call.mark(
        Recorded,
        "a number that rounds to zero loses its sign",
        || value < 0.0 && !text.starts_with('-'),
    );
    text
}
