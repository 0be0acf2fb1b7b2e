//! Writing the book's files, and naming them in addresses.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Component, Path};

use conform_runner::{Error, Problem};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::tasks::export;

/// Lists the files of the book that a folder holds, which the next one may replace or remove.
const LIST: &str = "book-files.txt";

/// Each file's content, by its path below the folder.
pub(super) type Files = BTreeMap<String, String>;

/// Text as it may stand after the `#` of an address.
pub(super) fn in_address(text: &str) -> String {
    const KEPT: &AsciiSet = &NON_ALPHANUMERIC
        .remove(b'/')
        .remove(b'-')
        .remove(b'.')
        .remove(b'_');
    utf8_percent_encode(text, KEPT).to_string()
}

/// Replaces the book in the folder. It writes nothing if that would cost any other file.
pub(super) fn write(folder: &Path, files: &Files) -> Result<(), Error> {
    let listed = fs::read_to_string(folder.join(LIST)).unwrap_or_default();
    let is_below = |name: &&str| {
        Path::new(name)
            .components()
            .all(|it| matches!(it, Component::Normal(_)))
    };
    let old: BTreeSet<_> = listed.lines().filter(is_below).collect();
    let mut others = files
        .keys()
        .filter(|name| !old.contains(name.as_str()))
        .map(|name| folder.join(name));
    if let Some(path) = others.find(|path| path.symlink_metadata().is_ok()) {
        let why = "is no part of an earlier book, so nothing was written: choose another folder";
        return Err(Problem::in_file(path, why).into());
    }
    let list = |names: &BTreeSet<&str>| {
        names
            .iter()
            .map(|name| format!("{name}\n"))
            .collect::<String>()
    };
    let new: BTreeSet<_> = files.keys().map(String::as_str).collect();
    // If this is cut short, the next try still knows which files are the book's.
    export::write(&folder.join(LIST), &list(&(&old | &new)))?;
    for (name, content) in files {
        export::write(&folder.join(name), content)?;
    }
    for path in old
        .difference(&new)
        .map(|name| folder.join(name))
        .filter(|it| it.is_file())
    {
        let stays = |error| Problem::in_file(&path, format!("cannot be removed: {error}"));
        fs::remove_file(&path).map_err(stays)?;
    }
    export::write(&folder.join(LIST), &list(&new))
}
