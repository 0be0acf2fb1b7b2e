//! Walking a folder that a user named.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

/// All that a walk finds, in name order, but for what is hidden below its root.
pub(crate) fn visible(walk: WalkDir) -> impl Iterator<Item = walkdir::Result<DirEntry>> {
    let is_hidden = |entry: &DirEntry| entry.file_name().as_encoded_bytes().starts_with(b".");
    walk.sort_by_file_name()
        .into_iter()
        .filter_entry(move |entry| entry.depth() == 0 || !is_hidden(entry))
}

/// Each plain file below a folder, or a place that cannot be listed and why. Links are followed.
#[doc(hidden)]
pub fn files_below(folder: &Path) -> Vec<Result<PathBuf, (PathBuf, String)>> {
    let listed = visible(WalkDir::new(folder).follow_links(true)).filter_map(|entry| match entry {
        Ok(entry) => entry.file_type().is_file().then(|| Ok(entry.into_path())),
        // A link back to a folder above leads to nothing new.
        Err(error) => error.io_error().map(|cause| {
            let path = error.path().unwrap_or(folder).to_owned();
            Err((path, format!("cannot be read: {cause}")))
        }),
    });
    listed.collect()
}
