//! Numbers and names in binary files, and the files that lie beside a table.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

/// The number in up to eight bytes, low byte first. Bytes past the end count as none.
pub(crate) fn little(bytes: &[u8], at: usize, width: usize) -> u64 {
    let bytes = bytes.iter().skip(at).take(width);
    bytes.rfold(0, |sum, &byte| sum << 8 | u64::from(byte))
}

/// The number in up to eight bytes, high byte first. Bytes past the end count as none.
pub(crate) fn big(bytes: &[u8], at: usize, width: usize) -> u64 {
    let bytes = bytes.iter().skip(at).take(width);
    bytes.fold(0, |sum, &byte| sum << 8 | u64::from(byte))
}

/// The text before the first zero byte, without blanks at its ends.
pub(crate) fn until_zero(bytes: &[u8]) -> &[u8] {
    let text = bytes.split(|&byte| byte == 0).next();
    text.unwrap_or_default().trim_ascii()
}

/// So many bytes from a place in a file, or fewer if the file ends.
pub(crate) fn read_at(mut file: &File, at: u64, length: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(length);
    file.seek(SeekFrom::Start(at))?;
    file.take(length as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Whether a file's name ends in one of these, in either letter case.
pub(crate) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    let own = path.extension().unwrap_or_default();
    extensions.iter().any(|one| own.eq_ignore_ascii_case(one))
}

/// The files in a file's folder that have one of these extensions, in the order of their names.
pub(crate) fn beside(path: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let folder = path.parent().filter(|folder| *folder != Path::new(""));
    let entries = folder.unwrap_or(Path::new(".")).read_dir();
    let names = entries.into_iter().flatten().flatten();
    let mut found: Vec<_> = names
        .map(|entry| path.with_file_name(entry.file_name()))
        .filter(|other| has_extension(other, extensions) && other.is_file())
        .collect();
    found.sort();
    found
}

/// A file's name without its extension, in upper case, since tables come from systems that ignore case.
pub(crate) fn stem(path: &Path) -> String {
    (path.file_stem().unwrap_or_default().to_string_lossy()).to_uppercase()
}
