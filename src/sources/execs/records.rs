//! An exec's bytes, as they come off a mainframe, to lines of text.

use std::path::Path;
use std::sync::LazyLock;

use conform_reference::rexx::{self, Charset, Settings, Variables};
use conform_runner::load;

/// A card has 72 columns of text, and then 8 for its sequence number.
const CARD: usize = 80;
const CARD_TEXT: usize = 72;
const NUMBER: usize = CARD - CARD_TEXT;

/// No usual data set has longer records, so a longer line is a run of records.
const LONGEST_RECORD: usize = 256;

/// The character of each byte in code page 037, which is what `XRANGE()` gives there.
static EBCDIC: LazyLock<Vec<char>> = LazyLock::new(|| {
    let mut settings = Settings::default();
    settings.charset = Charset::Ebcdic;
    let all = rexx::evaluate("XRANGE()", &settings, &Variables::new());
    all.unwrap_or_default().chars().collect()
});

/// The text, with `\n` after each record and without sequence numbers.
pub(super) fn text(bytes: &[u8]) -> Result<String, String> {
    let records = match variable_records(bytes) {
        Some(records) => {
            let is_ebcdic = is_ebcdic(bytes);
            records
                .iter()
                .map(|record| narrow(record, is_ebcdic))
                .collect()
        }
        None => records(&characters(bytes)?)?,
    };
    Ok(without_numbers(&records).join("\n") + "\n")
}

fn characters(bytes: &[u8]) -> Result<String, String> {
    if let [0xff, 0xfe, ..]
    | [0xfe, 0xff, ..]
    | [0, 1..=127, 0, 1..=127, ..]
    | [1..=127, 0, 1..=127, 0, ..] = bytes
    {
        let damaged = |_| "it starts as UTF-16, but is not that to its end: save it as UTF-8";
        return Ok(load::decoded(bytes, Path::new("")).map_err(damaged)?.into());
    }
    let is_ebcdic = is_ebcdic(bytes);
    // An exec may hold a few control characters in its strings.
    let start = narrow(sample(bytes), is_ebcdic);
    let controls = (start.chars()).filter(|&c| c.is_control() && !"\t\n\r\u{85}".contains(c));
    match controls.count() > 16 + sample(bytes).len() / 10 {
        true => Err("it is not text, in ASCII, Unicode or EBCDIC".to_owned()),
        false => Ok(narrow(bytes, is_ebcdic)),
    }
}

/// Enough of a file's start to tell its encoding by.
fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(4096)]
}

/// Whether EBCDIC finds more letters, digits and blanks in the bytes than ASCII does.
fn is_ebcdic(bytes: &[u8]) -> bool {
    let plain = |is_ebcdic| {
        let text = narrow(sample(bytes), is_ebcdic);
        text.chars()
            .filter(|c| c.is_ascii_alphanumeric() || *c == ' ')
            .count()
    };
    plain(true) > plain(false) && str::from_utf8(bytes).is_err()
}

/// EBCDIC, or else UTF-8 in which each stray byte is Latin-1.
fn narrow(bytes: &[u8], is_ebcdic: bool) -> String {
    if is_ebcdic {
        return bytes
            .iter()
            .filter_map(|&byte| EBCDIC.get(usize::from(byte)))
            .collect();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.extend(chunk.valid().split('\u{feff}'));
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

/// The records, if each starts with a word that gives its length, as FTP's `RDW` option sends them.
fn variable_records(bytes: &[u8]) -> Option<Vec<&[u8]>> {
    let outer = described(bytes)?;
    // A block has the same form, and holds records.
    let inner: Option<Vec<_>> = outer.iter().map(|block| described(block)).collect();
    Some(inner.map_or(outer, |blocks| blocks.concat()))
}

fn described(mut bytes: &[u8]) -> Option<Vec<&[u8]>> {
    let mut records = Vec::new();
    while let [high, low, 0, 0, ..] = *bytes {
        let (record, rest) = bytes.split_at_checked(u16::from_be_bytes([high, low]).into())?;
        records.push(record.get(4..)?);
        bytes = rest;
    }
    (bytes.is_empty() && !records.is_empty()).then_some(records)
}

fn records(text: &str) -> Result<Vec<String>, String> {
    let unix = (text.trim_end_matches('\u{1a}').replace("\r\n", "\n")).replace("\r\u{85}", "\n");
    // z/OS ends a line with NEL. In a file that has line feeds, that byte is Windows' ellipsis.
    let has_next_line = unix.matches('\u{85}').count() > unix.matches('\n').count();
    let is_end = |c| c == '\n' || c == '\r' || (c == '\u{85}' && has_next_line);
    let lines: Vec<_> = unix.split(is_end).collect();
    let all: Vec<_> = text
        .trim_end_matches(['\n', '\r', '\u{1a}'])
        .chars()
        .collect();
    let ends = all.iter().filter(|&&c| is_end(c)).count();
    if ends * LONGEST_RECORD * 4 > all.len() || all.len() <= CARD {
        return Ok(lines.into_iter().map(str::to_owned).collect());
    }
    match record_length(&all) {
        Some(length) => Ok(all.chunks(length).map(String::from_iter).collect()),
        None if ends > 0 || all.len() < text.chars().count() || all.len() <= LONGEST_RECORD => {
            Ok(lines.into_iter().map(str::to_owned).collect())
        }
        None => Err(
            "it has no line ends, and its records are not of one length: \
             transfer it as text, or with FTP's option RDW"
                .to_owned(),
        ),
    }
}

/// The length of fixed records: one that divides the text into pieces that end in padding.
fn record_length(all: &[char]) -> Option<usize> {
    let fits = |&length: &usize| {
        let is_padded = |record: &&[char]| {
            let end = String::from_iter(&record[length - NUMBER..]);
            end.ends_with(' ') || is_number(&end)
        };
        all.len().is_multiple_of(length) && {
            let padded = all.chunks(length).filter(is_padded).count();
            // Comments are often boxed to a card's last column.
            padded * if length == CARD { 4 } else { 1 } * 10 >= all.len() / length * 9
        }
    };
    // Long records are mostly padding, so a wrong length fits too. Records start with text.
    let starts = |length: usize| {
        let is_started = |record: &&[char]| record[..CARD_TEXT / 2].iter().any(|&c| c != ' ');
        all.chunks(length).filter(is_started).count() * 20 / (all.len() / length)
    };
    let lengths = [CARD]
        .into_iter()
        .chain(CARD_TEXT..=LONGEST_RECORD)
        .filter(fits);
    let lengths: Vec<_> = lengths.map(|length| (length, starts(length))).collect();
    let best = lengths.iter().map(|(_, starts)| *starts).max()?;
    let is_plausible = |(_, starts): &&(usize, usize)| starts * 5 >= best * 3;
    lengths.iter().find(is_plausible).map(|(length, _)| *length)
}

/// Whether these eight columns are a sequence number, which may start with a few letters of a name.
fn is_number(columns: &str) -> bool {
    let bytes = columns.as_bytes();
    bytes.len() == NUMBER
        && bytes.iter().all(u8::is_ascii_alphanumeric)
        && bytes[NUMBER / 2..].iter().all(u8::is_ascii_digit)
}

/// The first record says whether there are numbers. In members that were joined, or edited without
/// numbers, so do two records in a row.
fn without_numbers(records: &[String]) -> Vec<&str> {
    fn before_number(record: &str) -> Option<&str> {
        let (text, number) = record.split_at(record.char_indices().nth(CARD_TEXT)?.0);
        is_number(number.trim_end()).then_some(text)
    }
    fn after_number(record: &str) -> Option<&str> {
        let (number, text) = record.split_at_checked(NUMBER)?;
        number
            .bytes()
            .all(|byte| byte.is_ascii_digit())
            .then_some(text)
    }
    let first = records.iter().position(|record| !record.trim().is_empty());
    let ways: [fn(&str) -> Option<&str>; 2] = [before_number, after_number];
    let text = |index: usize| {
        let witnesses = [first, index.checked_sub(1), Some(index + 1)];
        let witnesses = witnesses.map(|witness| records.get(witness?));
        let cuts = ways.into_iter().filter_map(|cut| {
            let text = cut(&records[index])?;
            witnesses
                .iter()
                .flatten()
                .any(|it| cut(it).is_some())
                .then_some(text)
        });
        cuts.chain([&*records[index]]).next()
    };
    (0..records.len()).filter_map(text).collect()
}
