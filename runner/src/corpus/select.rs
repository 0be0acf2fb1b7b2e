//! Choosing cases: filters, levels and shards.

use std::collections::BTreeSet;
use std::fmt::{self, Display};
use std::path::Path;
use std::str::FromStr;

use globset::{GlobBuilder, GlobMatcher};
use serde::{Deserialize, Serialize};

use super::digest;
use super::source::Source;
use crate::model::case::{Case, Corpus, Level};
use crate::text::problem::Error;
use crate::text::show;

const GLOB_SIGNS: [char; 4] = ['*', '?', '[', '{'];

/// An id, a folder of ids, or a glob that matches either.
#[derive(Clone, Debug)]
pub struct Filter {
    text: String,
    glob: Option<GlobMatcher>,
}

impl FromStr for Filter {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut filter = Self::literal(text.trim_end_matches('/'));
        if text.len() > 1000 {
            return Err("a filter may be at most 1000 bytes long".to_owned());
        }
        // What is no glob, such as `a[1`, may still be an id.
        if text.contains(GLOB_SIGNS) {
            let glob = GlobBuilder::new(&filter.text)
                .backslash_escape(false)
                .build();
            filter.glob = glob.ok().map(|glob| glob.compile_matcher());
        }
        Ok(filter)
    }
}

impl Display for Filter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Filter {
    /// An id or a folder, whatever signs it holds.
    pub fn literal(id: &str) -> Self {
        Self {
            text: id.to_owned(),
            glob: None,
        }
    }

    /// Whether the filter names this id or a folder above it.
    pub fn matches(&self, id: &str) -> bool {
        let is_within = id
            .strip_prefix(&self.text)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'));
        let folders = id.match_indices('/').map(|(end, _)| &id[..end]);
        is_within
            || self
                .glob
                .as_ref()
                .is_some_and(|glob| folders.chain([id]).any(|path| glob.is_match(path)))
    }

    /// Puts filters in the order that [`Self::any_matches`] needs: the globs, then the rest by text.
    pub(crate) fn sort(filters: &mut [Self]) {
        filters.sort_by(|a, b| (!a.is_glob(), &a.text).cmp(&(!b.is_glob(), &b.text)));
    }

    /// Whether one of some sorted filters matches. Only the globs are tried one by one.
    pub(crate) fn any_matches(sorted: &[Self], id: &str) -> bool {
        let (globs, literals) = sorted.split_at(sorted.partition_point(Self::is_glob));
        let is_listed = |path| (literals.binary_search_by(|it| it.text.as_str().cmp(path))).is_ok();
        let folders = id.match_indices('/').map(|(end, _)| &id[..end]);
        folders.chain([id]).any(is_listed) || globs.iter().any(|glob| glob.matches(id))
    }

    pub(crate) fn is_glob(&self) -> bool {
        self.glob.is_some()
    }

    /// What every matching id starts with.
    fn prefix(&self) -> &str {
        match self.glob {
            Some(_) => self.text.split(GLOB_SIGNS).next().unwrap_or_default(),
            None => &self.text,
        }
    }

    fn may_match_in(&self, rule: &str) -> bool {
        rule.starts_with(self.prefix())
            || self
                .prefix()
                .strip_prefix(rule)
                .is_some_and(|rest| rest.starts_with('/'))
    }

    /// The indices of the matching ids, which must be sorted.
    pub(crate) fn positions<Id: AsRef<str>>(&self, ids: &[Id]) -> Vec<usize> {
        let first = ids.partition_point(|id| id.as_ref() < self.prefix());
        (first..ids.len())
            .take_while(|&index| ids[index].as_ref().starts_with(self.prefix()))
            .filter(|&index| self.matches(ids[index].as_ref()))
            .collect()
    }
}

/// One of several parts of a run, written `I/N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
pub struct Shard {
    /// Which part, counting from 1.
    pub index: u32,
    /// How many parts there are.
    pub count: u32,
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text
            .split_once('/')
            .and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Self { index, count }),
            _ => Err("write I/N with I from 1 to N, as in 1/4".to_owned()),
        }
    }
}

impl Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl Shard {
    fn holds(self, id: &str) -> bool {
        digest::of_id(id)
            .checked_rem(self.count.into())
            .map(|part| part + 1)
            == Some(self.index.into())
    }
}

/// Which cases to take. The default takes all.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// Take only what one of these matches, if there are any.
    pub filters: Vec<Filter>,
    /// Leave out what any of these matches.
    pub skips: Vec<Filter>,
    /// Take only these levels, if there are any.
    pub levels: Vec<Level>,
    /// Take only the examples that the operator pages print.
    pub documented: bool,
    /// Take only this shard.
    pub shard: Option<Shard>,
}

impl Selection {
    /// Whether the rule's file is worth reading.
    pub(crate) fn may_take_from(&self, rule: &str) -> bool {
        let wanted = self.filters.iter().any(|filter| filter.may_match_in(rule));
        wanted || (self.filters.is_empty() && !self.skips.iter().any(|skip| skip.matches(rule)))
    }

    /// Whether a case is selected.
    pub fn takes(&self, case: &Case) -> bool {
        self.takes_in_some_shard(case) && self.shard.is_none_or(|shard| shard.holds(&case.id))
    }

    fn takes_in_some_shard(&self, case: &Case) -> bool {
        (self.filters.is_empty() || self.filters.iter().any(|filter| filter.matches(&case.id)))
            && !self.skips.iter().any(|skip| skip.matches(&case.id))
            && (self.levels.is_empty() || self.levels.contains(&case.level))
            && (case.documented || !self.documented)
    }

    /// The skips that match no case that was loaded, and can match none in the files that were not.
    pub fn idle_skips(&self, sources: &[Source], loaded: &Corpus) -> Vec<&Filter> {
        let is_idle = |skip: &&Filter| {
            let mut unread = sources
                .iter()
                .map(Source::rule)
                .filter(|rule| !loaded.rules.contains_key(*rule));
            !loaded.cases.iter().any(|case| skip.matches(&case.id))
                && !unread.any(|rule| skip.may_match_in(rule))
        };
        self.skips.iter().filter(is_idle).collect()
    }

    /// Keeps the selected cases. A filter that matches nothing is an error, being likely a typo.
    pub fn apply(&self, mut corpus: Corpus) -> Result<Corpus, Error> {
        let is_idle = |filter: &&Filter| !corpus.cases.iter().any(|case| filter.matches(&case.id));
        if let Some(idle) = self.filters.iter().find(is_idle) {
            let hint = if Path::new(&idle.text).is_file() {
                "it is a file, so put it after --cases, or inside the quotes of --impl \"CMD ARGUMENTS\""
            } else {
                "a filter is an id, a folder of ids or a glob, and `conform list` shows the ids"
            };
            return Err(Error::NothingToRun(format!(
                "no case matches `{}`: {hint}",
                show::plain(&idle.text)
            )));
        }
        let all_shards = corpus
            .cases
            .iter()
            .filter(|case| self.takes_in_some_shard(case));
        corpus.unsharded = self.shard.map(|_| digest::of_cases(all_shards));
        corpus.cases.retain(|case| self.takes(case));
        if corpus.cases.is_empty() {
            return Err(Error::NothingToRun("no case is selected".to_owned()));
        }
        let used: BTreeSet<_> = corpus
            .cases
            .chunk_by(|a, b| a.rule == b.rule)
            .map(|run| &run[0].rule)
            .collect();
        corpus.rules.retain(|id, _| used.contains(id));
        Ok(corpus)
    }
}
