//! Case files to a [`Corpus`].

mod fields;
mod fixes;
mod pitfalls;
mod rule_file;
mod yaml;

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::select::Selection;
use super::source::Source;
use crate::model::case::Corpus;
use crate::text::problem::{Error, Problem};

/// Reads the files that `selection` may take a case from, and reports all their problems at once.
pub fn corpus(sources: &[Source], selection: &Selection) -> Result<Corpus, Error> {
    corpus_with_warnings(sources, selection).map(|(corpus, _)| corpus)
}

/// Gives what [`corpus`] gives, and the places that were read, but perhaps not as they were meant.
pub fn corpus_with_warnings(
    sources: &[Source],
    selection: &Selection,
) -> Result<(Corpus, Vec<Problem>), Error> {
    let mut problems = duplicate_rules(sources);
    let wanted: Vec<_> = sources
        .iter()
        .filter(|source| selection.may_take_from(source.rule()))
        .collect();
    let files: Vec<_> = wanted
        .par_iter()
        .map(|source| rule_file::read(source))
        .collect();
    let (mut corpus, mut warnings) = (Corpus::default(), Vec::new());
    let count: usize = files.iter().flatten().map(|file| file.cases.len()).sum();
    for (source, file) in wanted.iter().zip(files) {
        match file {
            Ok(file) => {
                corpus.rules.insert(source.rule().clone(), file.rule);
                // The first list grows to hold the rest, so that a lone large one is not copied.
                if corpus.cases.is_empty() {
                    corpus.cases = file.cases;
                    corpus.cases.reserve_exact(count - corpus.cases.len());
                } else {
                    corpus.cases.extend(file.cases);
                }
                warnings.extend(file.warnings);
            }
            Err(found) => problems.extend(found),
        }
    }
    if !problems.is_empty() {
        return Err(Error::Files(problems));
    }
    corpus.cases.par_sort_unstable_by(|a, b| a.id.cmp(&b.id));
    Ok((corpus, warnings))
}

fn duplicate_rules(sources: &[Source]) -> Vec<Problem> {
    let mut first_files = BTreeMap::new();
    let clashes = sources.iter().filter_map(|source| {
        let earlier = first_files.insert(source.rule(), source.path())?;
        let message = format!(
            "duplicate id: `{}` is also the id of {}: rename one, or name a folder that holds both",
            source.rule(),
            earlier.display()
        );
        Some(Problem::in_file(source.path(), message))
    });
    clashes.collect()
}
