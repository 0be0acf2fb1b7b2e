//! `TRANSFORM`. Its picture is `@` and some letters, a template, or both with a space between.

use super::call::Basis::{Chosen, Recorded};
use super::call::{Call, Outcome, string};
use super::{dates, digits, text};
use crate::advantage::date::Date;
use crate::advantage::date_text;
use crate::advantage::datum::{Datum, Text};
use crate::advantage::profile::{
    DEBIT_IS_DR, NO_BRITISH_DATE, TEMPLATE_IN_CAPITALS, ZERO_IS_CREDIT,
};

const UNSTATED: &str = "a picture whose result the help does not lay out";

/// The characters of a template that show one of the value's, in any type.
const SLOTS: [char; 6] = ['A', 'N', 'X', '9', '#', '\0'];

struct Picture<'p> {
    /// What follows the `@`. Only capitals mean anything.
    letters: &'p str,
    template: String,
}

impl Picture<'_> {
    fn has(&self, letter: char) -> bool {
        self.letters.contains(letter)
    }
}

pub(super) fn transform(call: &mut Call) -> Outcome {
    let picture = call.text(1);
    call.bounded(picture.chars().count())?;
    let (letters, template) = match picture.strip_prefix('@') {
        Some(rest) if !rest.is_empty() && !rest.starts_with(' ') => {
            rest.split_once(' ').unwrap_or((rest, ""))
        }
        _ => ("", picture),
    };
    call.mark(Recorded, UNSTATED, || {
        template.starts_with('@') || template.contains(|c| "anxly\0".contains(c))
    });
    call.mark(
        Chosen,
        "small letters after a zero byte in a template",
        || {
            let after = template.split_once('\0').unwrap_or_default().1;
            after.contains(|c: char| c.is_ascii_lowercase())
        },
    );
    let is_literal = |c: char| c.is_ascii_lowercase() && !"anxly".contains(c);
    let keeps_case = template.contains(is_literal) && !call.chooses(TEMPLATE_IN_CAPITALS);
    let template = String::from_iter(template.chars().map(|c| match keeps_case && is_literal(c) {
        true => c,
        false => c.to_ascii_uppercase(),
    }));
    let picture = Picture { letters, template };
    let (result, stated_letters) = match &call.arguments[0] {
        Datum::String(text) => (of_string(call, text, &picture), "R!"),
        Datum::Logical(truth) => (of_logical(call, *truth, &picture), ""),
        Datum::Date(date) => (of_date(call, *date, &picture), "DE"),
        _ => (of_number(call, &picture), "BZ"),
    };
    call.mark(Recorded, UNSTATED, || {
        letters.contains(|letter| !stated_letters.contains(letter))
    });
    result
}

/// The result is as long as the template. A slot that the text does not reach shows an `X`.
fn of_string(call: &mut Call, text: &Text, picture: &Picture) -> Outcome {
    let template = &picture.template;
    if picture.has('!') || template.contains('!') {
        text::mark_accents(call, text);
    }
    let cased = |call: &mut Call, shown: &str| match picture.has('!') {
        true => text::in_case(call, shown, str::to_ascii_uppercase),
        false => shown.to_owned(),
    };
    if template.is_empty() {
        return Ok(Datum::String(Text::in_width(
            cased(call, text),
            call.room(0),
        )));
    }
    let (mut rest, mut is_short) = (text.chars(), false);
    let shown = String::from_iter(template.chars().map(|place| {
        let is_slot = SLOTS.contains(&place);
        if picture.has('R') && !is_slot && place != '!' {
            return place;
        }
        let own = rest.next();
        is_short |= own.is_none();
        match own {
            _ if is_slot => own.unwrap_or('X'),
            Some(own) if place == '!' => own.to_ascii_uppercase(),
            _ => place,
        }
    }));
    call.mark(Recorded, UNSTATED, || {
        is_short || rest.next().is_some() || template.contains(['L', 'Y', '$', '*'])
    });
    string(cased(call, &shown))
}

/// The result is one character. It starts as the byte 1 or 0, or as a space if there is no
/// template. An `L` anywhere makes it `T` or `F`, and then a `Y` makes it `Y` or `N`. To both,
/// any byte but 0 is true.
fn of_logical(call: &mut Call, truth: bool, picture: &Picture) -> Outcome {
    let template = picture.template.as_str();
    call.mark(Recorded, UNSTATED, || !matches!(template, "L" | "Y"));
    // The engine's byte for true is 1 or 255, by what it was asked before.
    call.mark(Chosen, "true in a template with no L or Y", || {
        let has_letter = picture.has('L') || picture.has('Y') || template.contains(['L', 'Y']);
        truth && !template.is_empty() && !has_letter
    });
    let mut shown = match template {
        "" => ' ',
        _ => char::from(u8::from(truth)),
    };
    for (letter, yes, no) in [('L', 'T', 'F'), ('Y', 'Y', 'N')] {
        if picture.has(letter) || template.contains(letter) {
            shown = if shown == '\0' { no } else { yes };
        }
    }
    string(shown)
}

/// The engine ignores the picture of a date.
fn of_date(call: &mut Call, date: Date, picture: &Picture) -> Outcome {
    call.mark(Recorded, UNSTATED, || {
        picture.letters.len() != 1 || !picture.template.is_empty() || date == Date::EMPTY
    });
    if picture.has('E') && !call.chooses(NO_BRITISH_DATE) {
        return string(date_text::write(date, "DD/MM/YYYY", call.trace));
    }
    string(dates::as_text(call))
}

fn of_number(call: &mut Call, picture: &Picture) -> Outcome {
    let (number, template) = (call.number(0), picture.template.as_str());
    call.mark(Recorded, UNSTATED, || template.is_empty());
    if template.is_empty() || (picture.has('Z') && number == 0.0) {
        return string(" ".repeat(template.chars().count()));
    }
    let is_negative = number < 0.0;
    let mut text = in_template(call, template, !picture.has('X') && !picture.has('('));
    if template.contains('*') {
        let digits = text.trim_start_matches(' ');
        text = "*".repeat(text.len() - digits.len()) + digits;
    }
    if template.contains('$') {
        // The help puts the dollar sign in place of a leading space, but does not say of which.
        let fill = text.chars().take_while(|c| matches!(c, ' ' | '*')).count();
        call.mark(Recorded, UNSTATED, || {
            fill > 1 || !template.starts_with('$') || template.contains('*')
        });
        text = match template.contains('*') {
            true => String::from_iter("$".chars().chain(text.chars().skip(1))),
            false => in_last_space(&text, '$').unwrap_or(text),
        };
    }
    if picture.has('C') && (number > 0.0 || number == 0.0 && call.chooses(ZERO_IS_CREDIT)) {
        text += "CR";
    }
    if picture.has('X') && is_negative {
        text += if call.chooses(DEBIT_IS_DR) {
            "DR"
        } else {
            "DB"
        };
    }
    if picture.has('(') && is_negative {
        text = in_last_space(&text, '(').unwrap_or_else(|| format!("({text}")) + ")";
    }
    if picture.has('B') {
        call.mark(Recorded, "@B drops the leading spaces", || {
            text.starts_with(' ')
        });
        return string(text.trim_start_matches(' '));
    }
    string(text)
}

/// The text with the last of its leading spaces replaced, if it has any.
fn in_last_space(text: &str, mark: char) -> Option<String> {
    let rest = text.trim_start_matches(' ');
    let spaces = (text.len() - rest.len()).checked_sub(1)?;
    Some(format!("{}{mark}{rest}", " ".repeat(spaces)))
}

/// The number is written as `STR` would in the template's length, with a decimal for each
/// character after the first point. It loses a column on the left for each comma and space, and
/// the slots take what remains from the left. So any other literal costs a digit on the right.
fn in_template(call: &mut Call, template: &str, shows_sign: bool) -> String {
    let is_slot = |place: char| SLOTS.contains(&place) || matches!(place, '$' | '*');
    let (whole_part, fraction) = template.split_once('.').unwrap_or((template, ""));
    let length = template.chars().count();
    let mut digits = digits::fixed(call, fraction.chars().count());
    if !shows_sign {
        digits = digits.replace('-', "");
    }
    let is_plain = whole_part.chars().all(|c| is_slot(c) || c == ',')
        && fraction.chars().all(is_slot)
        && !template.ends_with('.');
    let fits = digits.len() + template.matches(',').count() <= length;
    let has_sign_and_fill = digits.starts_with('-') && template.contains(['$', '*']);
    let mut is_stated = is_plain && fits && !has_sign_and_fill;
    if digits.len() > length && digits.starts_with("-0.") {
        digits.remove(1);
    }
    if digits.len() > length {
        digits = "*".repeat(length);
    }
    let columns = format!("{digits:>length$}");
    let lost = template.matches([',', ' ']).count();
    let mut columns = columns.chars().skip(lost).peekable();
    let mut shown = String::new();
    for place in template.chars() {
        let after_digit = shown.ends_with(|c: char| c.is_ascii_digit());
        is_stated &= place != ',' || after_digit;
        match place {
            ',' if shown.ends_with('-') => shown.insert(shown.len() - 1, ' '),
            ',' if shown.ends_with(' ') => shown.push(' '),
            _ if is_slot(place) => {
                let column = columns.next();
                call.mark(Chosen, "a template with more slots than digits", || {
                    column.is_none()
                });
                shown.push(column.unwrap_or(' '));
            }
            _ => shown.push(place),
        }
        columns.next_if(|&column| column == '.' && !is_slot(place));
    }
    call.mark(Recorded, UNSTATED, || !is_stated);
    shown
}
