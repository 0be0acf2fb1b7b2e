//! The functions that cut, pad and rearrange characters.

use std::cmp::Ordering;

use super::call::{Call, Outcome, shown};
use crate::limits::check_result;
use crate::rexx::profile::{ONLY_PLAIN_CAPITALS, PAD_ALONE_TRANSLATES};

/// What is left of text after its first `skipped` characters.
pub(super) fn after(text: &[u8], skipped: usize) -> &[u8] {
    text.get(skipped..).unwrap_or_default()
}

/// Text cut or padded on the right.
pub(super) fn leftmost(text: &[u8], length: usize, pad: u8) -> Outcome {
    check_result(length)?;
    let mut result = vec![pad; length];
    let kept = length.min(text.len());
    result[..kept].copy_from_slice(&text[..kept]);
    Ok(result)
}

/// Text cut or padded on the left.
pub(super) fn rightmost(text: &[u8], length: usize, pad: u8) -> Outcome {
    check_result(length)?;
    let mut result = vec![pad; length.saturating_sub(text.len())];
    result.extend(after(text, text.len().saturating_sub(length)));
    Ok(result)
}

/// The right end gains or loses the odd character.
pub(super) fn center(call: &mut Call) -> Outcome {
    let (text, length, pad) = (call.text(0), call.length(1), call.pad(2));
    let half = length.abs_diff(text.len()) / 2;
    match length.cmp(&text.len()) {
        Ordering::Less => leftmost(after(text, half), length, pad),
        _ => leftmost(&rightmost(text, text.len() + half, pad)?, length, pad),
    }
}

pub(super) fn copies(call: &mut Call) -> Outcome {
    let (text, count) = (call.text(0), call.length(1));
    check_result(text.len().saturating_mul(count))?;
    Ok(text.repeat(count))
}

pub(super) fn delstr(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let (kept, rest) = text.split_at(call.skipped(1).min(text.len()));
    Ok([kept, after(rest, call.count(2).unwrap_or(rest.len()))].concat())
}

pub(super) fn insert(call: &mut Call) -> Outcome {
    let skipped = call.length(2);
    let mut result = with_new_after(call, skipped)?;
    result.extend(after(call.text(1), skipped));
    Ok(result)
}

pub(super) fn overlay(call: &mut Call) -> Outcome {
    let mut result = with_new_after(call, call.skipped(2))?;
    result.extend(after(call.text(1), result.len()));
    Ok(result)
}

/// The start of the target and then the new string, each cut or padded, for INSERT and OVERLAY.
fn with_new_after(call: &Call, skipped: usize) -> Outcome {
    let (new, target, pad) = (call.text(0), call.text(1), call.pad(4));
    let mut result = leftmost(target, skipped, pad)?;
    result.extend(leftmost(new, call.count(3).unwrap_or(new.len()), pad)?);
    Ok(result)
}

pub(super) fn left(call: &mut Call) -> Outcome {
    leftmost(call.text(0), call.length(1), call.pad(2))
}

pub(super) fn length(call: &mut Call) -> Outcome {
    shown(call.text(0).len())
}

pub(super) fn reverse(call: &mut Call) -> Outcome {
    Ok(call.text(0).iter().rev().copied().collect())
}

pub(super) fn right(call: &mut Call) -> Outcome {
    rightmost(call.text(0), call.length(1), call.pad(2))
}

pub(super) fn strip(call: &mut Call) -> Outcome {
    let (mut text, option, unwanted) = (call.text(0), call.character(1), [call.pad(2)]);
    if option != Some(b'T') {
        while let Some(rest) = text.strip_prefix(&unwanted) {
            text = rest;
        }
    }
    if option != Some(b'L') {
        while let Some(rest) = text.strip_suffix(&unwanted) {
            text = rest;
        }
    }
    Ok(text.to_vec())
}

pub(super) fn substr(call: &mut Call) -> Outcome {
    let rest = after(call.text(0), call.skipped(1));
    leftmost(rest, call.count(2).unwrap_or(rest.len()), call.pad(3))
}

pub(super) fn translate(call: &mut Call) -> Outcome {
    let (text, output, pad) = (call.text(0), call.text(1), call.pad(3));
    let has_table = call.has(1) || call.has(2);
    if !(has_table || call.has(3) && call.chooses(PAD_ALONE_TRANSLATES)) {
        call.rests_on(ONLY_PLAIN_CAPITALS, || !text.is_ascii());
        return Ok(text.to_ascii_uppercase());
    }
    let output_at = |place: usize| output.get(place).copied().unwrap_or(pad);
    if !call.has(2) {
        // The input table is then every character, in the charset's order.
        let place = |code: &u8| call.settings.charset.byte((*code).into()).into();
        return Ok(text.iter().map(place).map(output_at).collect());
    }
    let mut table: [u8; 256] = std::array::from_fn(|code| code as u8);
    // From the right, so that the leftmost of two duplicates wins.
    for (place, &code) in call.text(2).iter().enumerate().rev() {
        table[usize::from(code)] = output_at(place);
    }
    Ok(text.iter().map(|&code| table[usize::from(code)]).collect())
}
