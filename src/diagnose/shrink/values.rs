//! The values to try in a value's place.

use conform_runner::Value;

/// Values of the same type. Not all are simpler: the caller measures them in place.
pub(super) fn simpler(value: &Value) -> Vec<Value> {
    let texts = match value {
        Value::String(text) => edits(text, &["", "0", "1", "2", "-1", "a"]),
        Value::Number(number) => edits(&number.to_string(), &["0", "1", "2", "-1"]),
        Value::Logical(_) => vec!["false".to_owned()],
        Value::Date(day) => {
            let (year, rest) = day.split_at_checked(4).unwrap_or(("2000", "-01-01"));
            vec![format!("{year}-01-01"), format!("2000{rest}")]
        }
        _ => Vec::new(),
    };
    let parse = |text: &String| Value::parse(value.type_of().name(), text).ok();
    // The two zeros are one value to the judge, but not to every implementation.
    let is_minus_zero = |it: &Value| matches!(it, Value::Number(n) if n.to_string() == "-0");
    let parsed = texts.iter().filter_map(parse).filter(|new| new != value);
    parsed.filter(|new| !is_minus_zero(new)).collect()
}

/// The text less `count` characters from `start`.
pub(super) fn without(text: &str, start: usize, count: usize) -> String {
    let after = text.chars().skip(start + count);
    text.chars().take(start).chain(after).collect()
}

/// The places at which to edit a text of this length: all of a short one, and a few of a long one.
pub(super) fn places(length: usize) -> impl Iterator<Item = usize> {
    (0..length).step_by(if length > 24 { length / 4 } else { 1 })
}

/// These plain texts, then the text with a piece cut out or one character made plainer.
fn edits(text: &str, plain: &[&str]) -> Vec<String> {
    let mut edits = Vec::from_iter(plain.iter().map(|&text| text.to_owned()));
    let characters: Vec<_> = text.char_indices().collect();
    let length = characters.len();
    for start in places(length) {
        let counts = [length - start, length / 2, length / 8, length / 32, 2, 1];
        edits.extend(counts.map(|count| without(text, start, count)));
        let (offset, character) = characters[start];
        let plainer = match character {
            '0'..='9' => "015",
            ' ' | '.' | '-' => "",
            _ => "Aa",
        };
        let (before, after) = (&text[..offset], &text[offset + character.len_utf8()..]);
        edits.extend(plainer.chars().map(|new| format!("{before}{new}{after}")));
    }
    edits.sort();
    edits.dedup();
    edits
}
