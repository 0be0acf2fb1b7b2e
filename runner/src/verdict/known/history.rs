//! In which release each built-in case was last added or corrected.
//!
//! The history is a text with a line `RELEASE DIGEST ID` for each case of the last release. A case
//! that it lacks, or whose digest differs, belongs to the next release.

use std::collections::HashMap;
use std::fmt::{self, Display};
use std::str::FromStr;

use rayon::prelude::*;

use crate::corpus::digest;
use crate::model::case::Case;

/// A version of the kit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Release([u32; 3]);

impl Release {
    /// The last release whose known-failures files do not name it.
    pub(super) const UNRECORDED: Self = Self([0, 1, 0]);

    fn of_this_kit() -> Self {
        let version = env!("CARGO_PKG_VERSION").split('-').next();
        (version.and_then(|it| it.parse().ok())).unwrap_or(Self::UNRECORDED)
    }

    fn next(self) -> Self {
        let [major, minor, patch] = self.0;
        Self([major, minor, patch.saturating_add(1)])
    }
}

impl FromStr for Release {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers: Option<Vec<_>> = text.split('.').map(|it| it.parse().ok()).collect();
        let release = numbers.and_then(|numbers| numbers.try_into().ok());
        (release.map(Self)).ok_or_else(|| format!("`{text}` is no release, such as 0.1.1"))
    }
}

impl Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [major, minor, patch] = self.0;
        write!(f, "{major}.{minor}.{patch}")
    }
}

/// The release since which each of some cases has been as it is.
#[derive(Clone, Debug)]
pub(super) struct History {
    /// This kit's release, or the next one if a case has changed since.
    pub(super) current: Release,
    /// By id, in order.
    pub(super) since: Vec<(String, Release)>,
}

impl History {
    /// Holds cases, which are in id order, against the text of a history.
    pub(super) fn new(text: &str, cases: &[Case]) -> Self {
        let stored = stored(text);
        let last = stored.values().map(|(release, _)| *release).max();
        let (last, kit) = (last.unwrap_or(Release::UNRECORDED), Release::of_this_kit());
        let since = |case: &Case| {
            let release = unchanged_since(&stored, case).unwrap_or(last.next().max(kit));
            (case.id.clone(), release)
        };
        let since: Vec<_> = cases.par_iter().map(since).collect();
        let releases = since.iter().map(|(_, release)| *release);
        Self {
            current: releases.fold(last.max(kit), Release::max),
            since,
        }
    }
}

/// The text of the history once these cases are released under this kit's version.
pub(super) fn renewed(text: &str, cases: &[Case]) -> String {
    let stored = stored(text);
    let line = |case: &Case| {
        let release = unchanged_since(&stored, case).unwrap_or_else(Release::of_this_kit);
        format!("{release} {} {}\n", digest::of_case(case), case.id)
    };
    cases.iter().map(line).collect()
}

/// By id, a case's release and digest.
type Stored<'a> = HashMap<&'a str, (Release, &'a str)>;

fn stored(text: &str) -> Stored<'_> {
    let entries = text.lines().filter_map(|line| {
        let (release, rest) = line.split_once(' ')?;
        let (digest, id) = rest.split_once(' ')?;
        Some((id, (release.parse().ok()?, digest)))
    });
    entries.collect()
}

fn unchanged_since(stored: &Stored, case: &Case) -> Option<Release> {
    let (release, digest) = stored.get(case.id.as_str())?;
    (*digest == digest::of_case(case)).then_some(*release)
}
