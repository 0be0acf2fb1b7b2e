//! A known-failures file's record of the release whose cases it has met.

use std::collections::HashMap;
use std::fmt::{self, Display};

use super::history::{History, Release};

/// A comment, so that an older kit can pass over it.
const LEAD: &str = "# conform: release ";

/// The lines `# conform: release 0.1.1`, and `# conform: release 0.1.0 rexx/compare` for cases
/// that the last update did not select.
#[derive(Clone, Debug, Default)]
pub(super) struct Reach {
    all: Option<Release>,
    behind: HashMap<String, Release>,
}

impl Reach {
    /// The record of a new file, which has no older cases to be compared with.
    pub(super) fn of(release: Release) -> Self {
        Self {
            all: Some(release),
            behind: HashMap::new(),
        }
    }

    /// Takes in a line. `None` if it is of another kind.
    pub(super) fn read(&mut self, content: &str) -> Option<Result<(), String>> {
        let rest = content.strip_prefix(LEAD)?.trim();
        let (release, folder) = rest.split_once(' ').unwrap_or((rest, ""));
        Some(release.parse().map(|release| match folder.trim() {
            "" => self.all = self.all.max(Some(release)),
            folder => drop(self.behind.insert(folder.to_owned(), release)),
        }))
    }

    /// The release as of which the file knows a case.
    fn release_for(&self, id: &str) -> Release {
        let behind = folders(id).filter_map(|folder| self.behind.get(folder));
        (behind.last().copied().or(self.all)).unwrap_or(Release::UNRECORDED)
    }

    /// The ids, in order, of the cases that were added or corrected since.
    pub(super) fn newer(&self, history: &History) -> Vec<String> {
        let all = history.since.iter();
        let newer = all.filter(|(id, since)| *since > self.release_for(id));
        newer.map(|(id, _)| id.clone()).collect()
    }

    /// The record after an update. The newer cases that it did not select stay newer, each under
    /// the widest folder that holds back no other case.
    pub(super) fn advanced(&self, history: &History, is_selected: impl Fn(&str) -> bool) -> Self {
        let (met, unmet): (Vec<_>, Vec<_>) = (history.since.iter())
            .partition(|(id, since)| *since <= self.release_for(id) || is_selected(id));
        let mut latest_met = HashMap::new();
        for (id, since) in met {
            for folder in folders(id) {
                let latest = latest_met.entry(folder).or_insert(*since);
                *latest = (*latest).max(*since);
            }
        }
        let mut new = Self::of(history.current);
        for (id, _) in unmet {
            let release = self.release_for(id);
            let is_free = |folder: &&str| {
                latest_met.get(folder).is_none_or(|it| *it <= release)
                    && new.behind.get(*folder).is_none_or(|it| *it == release)
            };
            let folder = folders(id).find(is_free).unwrap_or(id);
            new.behind.insert(folder.to_owned(), release);
        }
        new
    }
}

/// The folders above an id, the widest first, and then the id.
fn folders(id: &str) -> impl Iterator<Item = &str> {
    let above = id.match_indices('/').map(|(end, _)| &id[..end]);
    above.chain([id])
}

impl Display for Reach {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.all.iter()).try_for_each(|release| writeln!(f, "{LEAD}{release}"))?;
        let mut behind = Vec::from_iter(&self.behind);
        behind.sort();
        (behind.iter()).try_for_each(|(folder, release)| writeln!(f, "{LEAD}{release} {folder}"))
    }
}
