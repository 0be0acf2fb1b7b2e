//! The files at and below the paths that a user names.

use std::collections::HashSet;
use std::path::PathBuf;

use conform_runner::report::scan::Unread;
use conform_runner::{Problem, load};

pub(crate) struct Found {
    pub(crate) path: PathBuf,
    /// Whether the user named this file, and not only its folder.
    pub(crate) is_named: bool,
}

/// Each file once, in the order named, and each place that could not be listed.
pub(crate) fn find(paths: &[PathBuf]) -> Result<(Vec<Found>, Vec<Unread>), Problem> {
    let (mut found, mut unlisted, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    for root in paths {
        let unreadable = |error| Problem::in_file(root, format!("cannot be read: {error}"));
        let is_named = !root.metadata().map_err(unreadable)?.is_dir();
        let listed = match is_named {
            true => vec![Ok(root.clone())],
            false => load::files_below(root),
        };
        for file in listed {
            match file {
                Ok(path) if seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) => {
                    found.push(Found { path, is_named });
                }
                Ok(_) => {}
                Err((path, why)) => unlisted.push(Unread::new(path.to_string_lossy(), None, why)),
            }
        }
    }
    Ok((found, unlisted))
}
