//! `TRANSFORM`. Its picture is `@` and some letters, a template, or both with a space between.
//!
//! Where the help names a feature but does not lay out its result, this follows Clipper.

use super::call::Basis::Chosen;
use super::call::{Call, Outcome, string};
use super::digits::{fixed, in_own_width};
use super::{dates, text};
use crate::advantage::date::Date;
use crate::advantage::datum::Datum;

const UNSTATED: &str = "a picture whose result the help does not lay out";

/// The characters of a template that show one of the value's, in any type.
const SLOTS: [char; 5] = ['A', 'N', 'X', '9', '#'];

pub(super) fn transform(call: &mut Call) -> Outcome {
    let picture = call.text(1);
    call.bounded(picture.chars().count())?;
    let (letters, template) = match picture.strip_prefix('@') {
        Some(rest) => rest.split_once(' ').unwrap_or((rest, "")),
        None => ("", picture),
    };
    call.trace.cite(match call.arguments[0] {
        Datum::String(_) => "advantage/library/transform-strings",
        Datum::Logical(_) => "advantage/library/transform-logicals",
        Datum::Date(_) => "advantage/library/transform-dates",
        _ => "advantage/library/transform-numbers",
    });
    let (text, stated_letters) = match &call.arguments[0] {
        Datum::String(text) => (of_string(call, text, letters, template), "R!"),
        Datum::Logical(truth) => (of_logical(call, *truth, template), ""),
        Datum::Date(date) => (of_date(call, *date, letters, template), "DE"),
        _ => (of_number(call, letters, template), "BZ"),
    };
    call.mark(Chosen, UNSTATED, || {
        letters.contains(|letter| !stated_letters.contains(letter))
    });
    if letters.contains('!') {
        text::mark_accents(call, Chosen, &text);
        return string(text.to_ascii_uppercase());
    }
    string(text)
}

fn of_string(call: &mut Call, text: &str, letters: &str, template: &str) -> String {
    if template.is_empty() {
        return text.to_owned();
    }
    if template.contains('!') {
        text::mark_accents(call, Chosen, text);
    }
    let (inserts, mut rest, mut is_short) = (letters.contains('R'), text.chars(), false);
    let mut shown = String::new();
    for place in template.chars() {
        let is_slot = place == '!' || SLOTS.contains(&place);
        let own = if inserts && !is_slot {
            Some(place)
        } else {
            rest.next()
        };
        is_short |= own.is_none();
        shown.extend(match own {
            None => inserts.then_some(' '),
            Some(own) if place == '!' => Some(own.to_ascii_uppercase()),
            Some(own) if is_slot => Some(own),
            Some(_) => Some(place),
        });
    }
    call.mark(Chosen, UNSTATED, || {
        is_short || rest.next().is_some() || template.contains(|c| "LY$*anxly".contains(c))
    });
    shown
}

fn of_logical(call: &mut Call, truth: bool, template: &str) -> String {
    call.mark(Chosen, UNSTATED, || !matches!(template, "L" | "Y"));
    let (letter, answer) = if truth { ("T", "Y") } else { ("F", "N") };
    match template {
        "" => letter.to_owned(),
        _ => template.replace('Y', answer).replace('L', letter),
    }
}

fn of_date(call: &mut Call, date: Date, letters: &str, template: &str) -> String {
    call.mark(Chosen, UNSTATED, || {
        (letters.len(), template) != (1, "") || date == Date::EMPTY
    });
    match date.to_ymd() {
        Some((year, month, day)) if letters.contains('E') => {
            format!("{day:02}/{month:02}/{year:04}")
        }
        _ => dates::as_text(date),
    }
}

fn of_number(call: &mut Call, letters: &str, template: &str) -> String {
    let number = call.number(0);
    let mut text = if template.is_empty() {
        call.trace.unspecified(UNSTATED);
        in_own_width(call)
    } else {
        in_template(call, template)
    };
    if text.contains('-') && number.is_sign_negative() {
        if letters.contains('(') {
            text = text.replacen('-', "(", 1) + ")";
        } else if letters.contains('X') {
            text = text.replacen('-', " ", 1) + " DB";
        }
    }
    if letters.contains('C') && number > 0.0 {
        text += " CR";
    }
    let length = text.chars().count();
    if letters.contains('Z') && number == 0.0 {
        text.clear();
    }
    let mut text = match letters.contains('B') {
        true => text.trim_start_matches(' ').to_owned(),
        false => text,
    };
    text += &" ".repeat(length - text.chars().count());
    text
}

fn in_template(call: &mut Call, template: &str) -> String {
    let is_slot = |place: char| SLOTS.contains(&place) || matches!(place, '$' | '*');
    let (left, right) = template.split_at(template.find('.').unwrap_or(template.len()));
    let digits = fixed(call, right.matches(is_slot).count());
    let (whole_part, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let (mut whole_part, mut fraction) = (whole_part.chars().rev().peekable(), fraction.chars());
    // The help shows a comma only between digits, and a sign nowhere beside `$` or `*`.
    let is_plain = template
        .chars()
        .all(|c| is_slot(c) || matches!(c, ',' | '.'));
    let has_sign_and_fill = digits.starts_with('-') && template.contains(['$', '*']);
    let mut is_stated = is_plain && !has_sign_and_fill;
    let backwards = Vec::from_iter(left.chars().rev().map(|place| match place {
        '$' | '*' => whole_part.next().unwrap_or(place),
        _ if is_slot(place) => whole_part.next().unwrap_or(' '),
        ',' if !whole_part.peek().is_some_and(char::is_ascii_digit) => {
            is_stated = false;
            whole_part.next().unwrap_or(' ')
        }
        _ => place,
    }));
    let is_too_long = whole_part.next().is_some();
    call.mark(Chosen, UNSTATED, || is_too_long || !is_stated);
    if is_too_long {
        return template.replace(is_slot, "*");
    }
    let decimals = right.chars().map(|place| match is_slot(place) {
        true => fraction.next().unwrap_or(place),
        false => place,
    });
    backwards.into_iter().rev().chain(decimals).collect()
}
