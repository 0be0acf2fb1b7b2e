//! Loading the cases that a selection takes, from files or from the embedded corpus.

use std::collections::BTreeMap;
use std::path::PathBuf;

use conform_runner::load::{self, Source};
use conform_runner::{Case, Corpus, Error, Filter, KnownFailures, Selection, show};

use crate::embedded::embedded_corpus;
use crate::history::HISTORY;

const MOST_WARNINGS: usize = 20;

/// The selected cases in these files and folders, or in the embedded corpus if there are none.
/// Files that the filters rule out are not read.
pub fn selected_cases(
    paths: &[PathBuf],
    selection: &Selection,
    warn: impl FnMut(String),
) -> Result<Corpus, Error> {
    Ok(Selected::load(paths, selection, None, warn)?.corpus)
}

pub(crate) struct Selected {
    pub(crate) corpus: Corpus,
    /// In order, every id that the known-failures file may name.
    pub(crate) all_ids: Vec<String>,
    /// By `--skip` filter, how many cases it left out.
    pub(crate) left_out: BTreeMap<String, usize>,
}

impl Selected {
    /// The known failures, if there are any, learn the history of the embedded cases.
    pub(crate) fn load(
        paths: &[PathBuf],
        selection: &Selection,
        known: Option<&mut KnownFailures>,
        mut warn: impl FnMut(String),
    ) -> Result<Self, Error> {
        let sources = match paths {
            [] => embedded_corpus(),
            _ => load::find(paths, &mut warn)?,
        };
        let mut read = |selection| {
            let (corpus, warnings) = load::corpus_with_warnings(&sources, selection)?;
            // A warning is one line, so the excerpt under it is left off.
            let lines = warnings.iter().map(|warning| warning.to_string());
            lines
                .take(MOST_WARNINGS)
                .for_each(|text| warn(text.lines().take(1).collect()));
            if let Some(more @ 1..) = warnings.len().checked_sub(MOST_WARNINGS) {
                warn(format!("`conform check` lists {more} more such places"));
            }
            Ok::<_, Error>(corpus)
        };
        let everything = Selection::default();
        let (loaded, all_ids) = match known {
            None => (read(selection)?, Vec::new()),
            Some(known) => {
                let (whole, listed) = (read(&everything)?, known.filters());
                if paths.is_empty() {
                    known.set_history(HISTORY, &whole.cases);
                }
                let mut ids = whole.ids();
                // The embedded ids always count, or a run of one's own cases would outdate their lines.
                if !paths.is_empty() && !listed.is_empty() {
                    ids.extend(embedded_ids(listed, &whole)?);
                    ids.sort();
                }
                (whole, ids)
            }
        };
        for skip in selection.idle_skips(&sources, &loaded) {
            warn(show::plain(&format!("--skip {skip} matches no case")));
        }
        let corpus = selection.apply(loaded)?;
        let left_out = left_out(&sources, selection);
        Ok(Self {
            corpus,
            all_ids,
            left_out,
        })
    }
}

/// A case counts for the first skip that matches it. A file may be skipped because it does not
/// load, and then the count is 0.
fn left_out(sources: &[Source], selection: &Selection) -> BTreeMap<String, usize> {
    let (mut counts, mut so_far) = (BTreeMap::new(), selection.clone());
    so_far.skips.clear();
    for skip in &selection.skips {
        let mut skipped = Selection::default();
        skipped.filters.push(skip.clone());
        let is_left_out = |case: &&Case| skip.matches(&case.id) && so_far.takes(case);
        let count = load::corpus(sources, &skipped)
            .map(|corpus| corpus.cases.iter().filter(is_left_out).count());
        if !matches!(count, Ok(0)) {
            counts.entry(skip.to_string()).or_insert(count.unwrap_or(0));
        }
        so_far.skips.push(skip.clone());
    }
    counts
}

/// The ids in the embedded rules that the filters may name, but for rules that `own` has too.
fn embedded_ids(filters: Vec<Filter>, own: &Corpus) -> Result<Vec<String>, Error> {
    let (mut embedded, mut named) = (embedded_corpus(), Selection::default());
    embedded.retain(|source| !own.rules.contains_key(source.rule()));
    named.filters = filters;
    Ok(load::corpus(&embedded, &named)?.ids())
}
