//! Writing the embedded corpus out as case files, as `conform export` does.

use std::fs;
use std::path::{Path, PathBuf};

use conform_runner::load::{self, Source};
use conform_runner::{Error, Output, Problem};

use crate::embedded::embedded_corpus;

/// What an export did.
#[derive(Debug)]
#[non_exhaustive]
pub struct Exported {
    /// How many files it wrote.
    pub written: usize,
    /// How many were there already.
    pub kept: usize,
}

/// Writes the files that the folder lacks. Without `force`, one that differs stops it before any.
/// A file such as `nul.yaml`, which Windows cannot hold, gives way to `nul~.yaml`.
pub fn export(folder: &Path, force: bool) -> Result<Exported, Error> {
    let sources = embedded_corpus();
    let (mut wanted, mut edited, mut outdated) = (Vec::new(), Vec::new(), Vec::new());
    for source in &sources {
        let (path, text) = (folder.join(source.path()), source.text()?);
        let old = unescaped(folder, source);
        let present = path.symlink_metadata().is_ok().then_some(&path);
        let differing = present
            .into_iter()
            .chain(&old)
            .find(|file| !holds(file, &text));
        if let Some(file) = differing.filter(|_| !force) {
            let why =
                "differs from the embedded file, so nothing was written: --force overwrites it";
            edited.push(Problem::in_file(file, why));
        }
        if present.is_none() || differing == present {
            wanted.push((path, text));
        }
        outdated.extend(old);
    }
    if !edited.is_empty() {
        return Err(Error::Files(edited));
    }
    for (path, text) in &wanted {
        write(path, text)?;
    }
    for path in &outdated {
        let stays = |error| Problem::in_file(path, format!("cannot be removed: {error}"));
        fs::remove_file(path).map_err(stays)?;
    }
    Ok(Exported {
        written: wanted.len(),
        kept: sources.len() - wanted.len(),
    })
}

/// The folder's file that has this source's id under a device's name, if there is one.
fn unescaped(folder: &Path, source: &Source) -> Option<PathBuf> {
    let path = folder.join(format!("{}.yaml", source.rule()));
    if path == folder.join(source.path()) {
        return None;
    }
    // Only the listing can tell: to Windows the path is the device, which is always there.
    let mut entries = path.parent()?.read_dir().ok()?.flatten();
    let name = path.file_name()?;
    entries
        .any(|entry| entry.file_name() == name)
        .then_some(path)
}

/// Compared as decoded, since a checkout on Windows changes line ends and is no edit.
fn holds(path: &Path, text: &str) -> bool {
    let found = load::find(&[path.to_owned()], drop).unwrap_or_default();
    found
        .first()
        .is_some_and(|file| file.text().is_ok_and(|own| own == text))
}

/// Writes a file whole, and makes its folder if need be.
pub(crate) fn write(path: &Path, text: &str) -> Result<(), Error> {
    let unwritable = |error| Problem::in_file(path, format!("cannot be written: {error}"));
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .map_err(unwritable)?;
    Ok(Output::prepare(path)?
        .write(text.as_bytes())
        .map_err(unwritable)?)
}
