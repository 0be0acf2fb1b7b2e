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
            let decode = single_byte(&records.concat());
            let line = |record: &&[u8]| record.iter().map(|&byte| decode(byte)).collect();
            records.iter().map(line).collect()
        }
        None => records(&characters(bytes)?)?,
    };
    Ok(without_numbers(&records).join("\n") + "\n")
}

fn characters(bytes: &[u8]) -> Result<String, String> {
    let is_wide = matches!(
        bytes,
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, 1..=127, 0, ..] | [1..=127, 0, _, 0, ..]
    );
    let text = if is_wide || str::from_utf8(bytes).is_ok() {
        let damaged = |_| "it starts as UTF-16, but is not that to its end: save it as UTF-8";
        load::decoded(bytes, Path::new("")).map_err(damaged)?.into()
    } else {
        let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
        bytes
            .iter()
            .copied()
            .map(single_byte(bytes))
            .collect::<String>()
    };
    // An exec may hold a few control characters in its strings.
    let controls = (text.chars()).filter(|&c| c.is_control() && !"\t\n\r\u{85}".contains(c));
    match controls.count() > 16 + text.len() / 10 {
        true => Err("it is not text, in ASCII, Unicode or EBCDIC".to_owned()),
        false => Ok(text),
    }
}

/// Whichever of Latin-1 and EBCDIC finds more letters, digits and blanks in the bytes.
fn single_byte(bytes: &[u8]) -> fn(u8) -> char {
    let from_ebcdic = |byte| EBCDIC.get(usize::from(byte)).copied().unwrap_or('?');
    let plain = |decode: fn(u8) -> char| {
        let characters = bytes.iter().map(|&byte| decode(byte));
        characters
            .filter(|c| c.is_ascii_alphanumeric() || *c == ' ')
            .count()
    };
    match plain(from_ebcdic) > plain(char::from) {
        true => from_ebcdic,
        false => char::from,
    }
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

/// As on TSO/E, the first record says whether there are numbers. So do most records together.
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
    let filled = || records.iter().filter(|record| !record.trim().is_empty());
    let ways: [fn(&str) -> Option<&str>; 2] = [before_number, after_number];
    let numbered = ways.into_iter().find(|cut| {
        let is_numbered = |record: &&String| cut(record).is_some();
        filled().next().as_ref().is_some_and(is_numbered)
            || filled().filter(is_numbered).count() * 4 > filled().count().max(4)
    });
    let texts = records.iter();
    let texts = texts.map(|record| numbered.and_then(|cut| cut(record)).unwrap_or(record));
    texts.collect()
}
