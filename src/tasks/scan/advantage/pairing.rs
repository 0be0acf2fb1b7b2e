//! Which indexes to scan, and the table of each. An index does not name its table.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use conform_runner::Settings;

use super::fit::{Fit, Spread};
use crate::sources::binary::{beside, has_extension, stem};
use crate::sources::files::Found;
use crate::sources::indexes::index::{self, Format, Index};
use crate::sources::tables::table::{self, Table};

/// The indexes among the files, and those beside a named table whose names start with its own.
pub(super) fn indexes(files: &[Found]) -> Vec<PathBuf> {
    let (mut found, mut seen) = (Vec::new(), BTreeSet::new());
    for Found { path, is_named } in files {
        let more = if has_extension(path, index::EXTENSIONS) {
            vec![path.clone()]
        } else if *is_named && has_extension(path, table::EXTENSIONS) {
            let is_own = |index: &PathBuf| {
                let tables = namesakes(index, beside(index, table_extension(index)));
                tables
                    .first()
                    .is_some_and(|it| it.file_name() == path.file_name())
            };
            beside(path, index::EXTENSIONS)
                .into_iter()
                .filter(is_own)
                .collect()
        } else {
            continue;
        };
        let is_new = |path: &PathBuf| seen.insert(path.canonicalize().unwrap_or(path.clone()));
        found.extend(more.into_iter().filter(is_new));
    }
    found
}

fn table_extension(index: &Path) -> &'static [&'static str] {
    if has_extension(index, &["adi"]) {
        &["adt"]
    } else {
        &["dbf"]
    }
}

/// The tables whose names an index's name starts with, the longest first.
fn namesakes(index: &Path, mut tables: Vec<PathBuf>) -> Vec<PathBuf> {
    tables.retain(|table| stem(index).starts_with(&stem(table)));
    tables.sort_by_key(|table| std::cmp::Reverse(stem(table).len()));
    tables
}

/// The table of the index's name, or else the one beside it or named by the user that gives most of its keys.
pub(super) fn table(
    (path, index): (&Path, &Index),
    spreads: &[Spread],
    files: &[Found],
    given: &Settings,
) -> Result<PathBuf, String> {
    let extension = table_extension(path);
    let mut tables = beside(path, extension);
    let namesakes = namesakes(path, tables.clone());
    let same = namesakes.first().filter(|table| stem(table) == stem(path));
    let is_compound = has_extension(path, &["adi", "cdx"]);
    if let Some(same) = same.filter(|_| is_compound) {
        return Ok(same.clone());
    }
    let named = files
        .iter()
        .filter(|it| it.is_named && has_extension(&it.path, extension));
    tables.extend(named.map(|it| it.path.clone()));

    let merit = |candidate: &PathBuf| {
        let mut table = Table::open(candidate).ok()?;
        let (mut matching, mut known, mut strange) = (0, 0, 0);
        for (tag, spread) in index.tags.iter().zip(spreads) {
            let fit = Fit::of(index.format, tag, spread, &mut table, given);
            matching += fit.matching;
            known += fit.key.formula.fields.len();
            strange += fit.key.formula.strangers.len();
        }
        // An ADI numbers its fields, so that every table seems to have them.
        let has_fields = index.format != Format::Adi && known > 0 && strange == 0;
        let likeness = (namesakes.iter().rev()).position(|it| it == candidate);
        (matching > 0 || has_fields || likeness.is_some())
            .then_some((matching, has_fields, likeness))
    };
    let rated = tables.iter().rev().filter_map(|it| Some((merit(it)?, it)));
    let best = rated
        .max_by_key(|(merit, _)| *merit)
        .map(|(_, table)| table);
    best.or(namesakes.first()).cloned().ok_or_else(|| {
        let extension = extension.concat();
        format!("no .{extension} table beside it has its name or its fields: name the table too")
    })
}
