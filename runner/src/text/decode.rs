//! The one place where a file that a person saved becomes text.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::problem::Problem;

/// Reads and decodes a file of at most `most_mib` MiB.
pub(crate) fn read(path: &Path, most_mib: u64) -> Result<String, Problem> {
    text(&bytes(path, most_mib)?, path).map(Cow::into_owned)
}

/// Reads and decodes a file of at most `most_mib` MiB, and refuses one that two shells have
/// appended to in two encodings.
pub fn read_unmixed(path: &Path, most_mib: u64) -> Result<String, Problem> {
    let bytes = bytes(path, most_mib)?;
    let (encoding, _) = Encoding::for_bom(&bytes).unwrap_or_else(|| (guess(&bytes), 0));
    let is_utf16 = [UTF_16LE, UTF_16BE].contains(&encoding);
    let refuse = |what: &str| {
        Problem::in_file(
            path,
            format!("{what}: save the whole file as UTF-8, and retype what was appended"),
        )
    };
    // In UTF-16 a line end has a zero byte beside it.
    if is_utf16 && matches!(bytes[..], [.., 1..=255, 1..=255, b'\n']) {
        return Err(refuse(
            "the file is UTF-16, as PowerShell's > writes it, but UTF-8 was appended to it",
        ));
    }
    let is_wide = |four: &[u8]| matches!(four, [1..=255, 0, 1..=255, 0]);
    if !is_utf16 && let Some(start) = bytes.windows(4).position(is_wide) {
        let line = bytes[..start].iter().filter(|&&byte| byte == b'\n').count() + 1;
        let rest = bytes[start..]
            .iter()
            .take_while(|byte| !b"\r\n".contains(byte));
        let shown: String = rest
            .filter(|&&byte| byte != 0)
            .map(|&byte| char::from(byte))
            .collect();
        let what = "from here on the file is UTF-16, as PowerShell's >> appends it, but it starts in another encoding";
        return Err(refuse(what).at(line, 1, &shown));
    }
    text(&bytes, path).map(Cow::into_owned)
}

/// Reads a file of at most `most_mib` MiB.
#[doc(hidden)]
pub fn bytes(path: &Path, most_mib: u64) -> Result<Vec<u8>, Problem> {
    let most = most_mib << 20;
    let too_large = || {
        Problem::in_file(
            path,
            format!("larger than the limit of {most_mib} MiB: split it"),
        )
    };
    let unreadable = |error| Problem::in_file(path, format!("cannot be read: {error}"));
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    if size > most {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(size as usize);
    file.take(most + 1)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    if bytes.len() as u64 > most {
        return Err(too_large());
    }
    Ok(bytes)
}

/// Decodes UTF-8, UTF-16 or Windows-1252, and makes every line end `\n`.
#[doc(hidden)]
pub fn text<'a>(bytes: &'a [u8], path: &Path) -> Result<Cow<'a, str>, Problem> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0") {
        return Err(Problem::in_file(
            path,
            "is UTF-32 or not text: save it as UTF-8",
        ));
    }
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (mut text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    // Joining files leaves marks at the starts of lines, and DOS ends a file with Ctrl-Z.
    if text.contains('\r') || text.contains('\u{feff}') || text.ends_with('\u{1a}') {
        let unix = text
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace("\n\u{feff}", "\n");
        text = unix
            .trim_start_matches('\u{feff}')
            .trim_end_matches('\u{1a}')
            .to_owned()
            .into();
    }
    if is_damaged {
        let message = format!(
            "the file is {}, but this character is not: retype it and save as UTF-8",
            encoding.name()
        );
        return Err(at_first(
            &text,
            char::REPLACEMENT_CHARACTER,
            Problem::in_file(path, message),
        ));
    }
    Ok(text)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        // Some UTF-8 among other bytes is a mix, which no one encoding reads rightly.
        _ if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// Places a problem at the first `wanted` in the text.
pub(crate) fn at_first(text: &str, wanted: char, problem: Problem) -> Problem {
    let found = text.lines().zip(1..).find_map(|(line, number)| {
        Some((number, line.chars().position(|c| c == wanted)? + 1, line))
    });
    match found {
        Some((number, column, line)) => problem.at(number, column, line),
        None => problem,
    }
}
