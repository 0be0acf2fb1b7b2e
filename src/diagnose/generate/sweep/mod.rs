//! The fixed expressions that every long enough run of `fuzz` sends, whatever its seed.
//!
//! Each parameter and each side of an operator is a *slot*, whose kind has classes of value. The
//! sweep is made from the reference's tables, so a new function or operator is covered at once.

mod advantage;
mod draft;
mod operation;
mod rexx;
mod slot;
mod term;
#[cfg(test)]
mod tests;
mod times;
mod tokens;

use std::collections::BTreeSet;

use conform_runner::Dialect;
use conform_runner::protocol::Hello;
use fastrand::Rng;

use super::random::Random;
use super::sample::Sample;
use draft::Draft;
use term::Language;

/// What is left of the sweep.
pub(crate) struct Sweep {
    dialect: Dialect,
    profiles: Vec<String>,
    drafts: Vec<Draft>,
}

impl Sweep {
    /// The sweep for all that `hello` offers.
    pub(crate) fn new(dialect: Dialect, hello: &Hello) -> Self {
        let libraries = hello.offered(dialect, "library");
        let language = Language {
            dialect,
            is_full: libraries.contains(&"full"),
            is_extended: libraries.contains(&"extended"),
        };
        let mut drafts = match dialect {
            Dialect::Rexx => rexx::drafts(language),
            _ => advantage::drafts(language),
        };
        drafts.retain(|draft| draft.is_offered(dialect, hello));
        Self {
            dialect,
            profiles: Vec::from_iter(
                hello
                    .offered(dialect, "profile")
                    .into_iter()
                    .map(String::from),
            ),
            drafts: Vec::from_iter(BTreeSet::from_iter(drafts)),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.drafts.len()
    }

    /// Takes any one expression out, so that a short run gets a fair share of each part. It comes
    /// under each offered profile, since the first may leave its result open.
    pub(crate) fn take(&mut self, rng: &mut Rng) -> Option<impl Iterator<Item = Sample>> {
        let index = (self.len() > 0).then(|| rng.below(self.len()))?;
        let (draft, dialect) = (self.drafts.swap_remove(index), self.dialect);
        let profiles = self.profiles.iter();
        Some(profiles.filter_map(move |profile| draft.sample(dialect, profile)))
    }
}
