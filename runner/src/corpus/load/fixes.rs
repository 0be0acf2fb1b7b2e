//! The likely fix for a file that is not valid YAML, which the parser's own words never give.

use super::pitfalls::{Lines, single_quoted};
use super::yaml::{Complaint, NOT_YAML, Place};

const LAYOUT: &str =
    "Check that keys line up, that a space follows each colon, and that each bracket is closed";

pub(super) fn with_fix(mut complaint: Complaint, lines: &Lines) -> Complaint {
    if !complaint.message.starts_with(NOT_YAML) {
        return complaint;
    }
    let says = |words: &str| complaint.message.contains(words);
    let line = lines.at(complaint.place);
    let fix = if line.starts_with("```") {
        "Remove the lines of backticks, which belong to Markdown".to_owned()
    } else if let Some(place) = no_break_space(complaint.place, lines) {
        complaint.place = place;
        "This is a no-break space, as on a web page: retype it".to_owned()
    } else if says(" tab") {
        complaint.place = tab_in_indent(complaint.place, lines).unwrap_or(complaint.place);
        "Indent with spaces, not tabs".to_owned()
    } else if says("quoted scalar") && (says("indentation") || says("end of stream")) {
        "Close the quote, or indent the lines that it runs on to further than its key".to_owned()
    } else if says("indentation") {
        "Indent this line further than the key that it belongs to".to_owned()
    } else if let Some(place) = comment_in_braces(complaint.place, lines) {
        complaint.place = place;
        "YAML reads ` #` as the start of a comment: put the whole value in single quotes".to_owned()
    } else {
        quoting(line, complaint.place, says("escape")).unwrap_or_else(|| LAYOUT.to_owned())
    };
    complaint.message += &format!(". {fix}");
    complaint
}

/// The parser may point at the line before the tab.
fn tab_in_indent(from: Place, lines: &Lines) -> Option<Place> {
    (from.line..from.line.saturating_add(5)).find_map(|line| {
        let text = lines.at(Place { line, column: 1 });
        let indent = &text[..text.len() - text.trim_ascii_start().len()];
        let column = indent.find('\t').filter(|_| indent != text)? as u32 + 1;
        Some(Place { line, column })
    })
}

/// One after a colon joins its line to the next.
fn no_break_space(place: Place, lines: &Lines) -> Option<Place> {
    (place.line.saturating_sub(1)..=place.line).find_map(|line| {
        let (key, rest) = lines.at(Place { line, column: 1 }).split_once(':')?;
        let column = key.chars().count() as u32 + 2;
        rest.starts_with('\u{a0}').then_some(Place { line, column })
    })
}

/// A comment that took the closing brace of the line before the problem with it.
fn comment_in_braces(place: Place, lines: &Lines) -> Option<Place> {
    let line = place.line.checked_sub(1)?;
    let (kept, cut) = lines.at(Place { line, column: 1 }).split_once(" #")?;
    let column = kept.chars().count() as u32 + 2;
    (kept.matches('{').count() > kept.matches('}').count() && cut.contains('}'))
        .then_some(Place { line, column })
}

/// How to quote the value in which the problem lies, if it lies in one.
fn quoting(line: &str, place: Place, is_escape: bool) -> Option<String> {
    let (lead, value) = line.split_once(": ")?;
    if place.column as usize <= lead.chars().count() + 1 {
        return None;
    }
    let (key, value) = (lead.trim_start_matches([' ', '-']), value.trim());
    let is_one_text = !key.contains(['{', '[']) && (key == "expr" || !value.starts_with('{'));
    let inner = value
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|inner| is_one_text && !inner.contains('"'));
    const ESCAPE: &str = "In double quotes a backslash starts an escape, so use single quotes";
    Some(match inner {
        Some(inner) if is_escape => format!("{ESCAPE}: {key}: {}", single_quoted(inner)),
        _ if is_one_text => format!("Quote the whole value: {key}: {}", single_quoted(value)),
        _ if is_escape => ESCAPE.to_owned(),
        _ => "Put the whole value in single quotes, and close each bracket".to_owned(),
    })
}
