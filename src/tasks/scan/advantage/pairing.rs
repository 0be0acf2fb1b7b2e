//! Which indexes to scan, and the table of each. An index does not name its table.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use conform_runner::Settings;

use super::fit::{Fit, Spread};
use super::formula::Formula;
use crate::sources::binary::{beside, has_extension, stem};
use crate::sources::files::Found;
use crate::sources::indexes::index::{self, Format, Index};
use crate::sources::tables::table::{self, Table};

/// The tables of one folder, by their extensions and their names.
struct Folder(BTreeMap<(&'static str, String), PathBuf>);

impl Folder {
    fn of(file: &Path) -> Self {
        let tables = beside(file, table::EXTENSIONS).into_iter();
        Self(
            tables
                .map(|it| ((table_extension(&it), stem(&it)), it))
                .collect(),
        )
    }

    /// The tables whose names an index's name starts with, the longest first.
    fn namesakes(&self, index: &Path) -> Vec<PathBuf> {
        let (extension, name) = (table_extension(index), stem(index));
        let starts = (1..=name.len()).rev().filter_map(|end| name.get(..end));
        let tables = starts.filter_map(|start| self.0.get(&(extension, start.to_owned())));
        tables.cloned().collect()
    }
}

/// The extension of a table, or of the table of an index.
fn table_extension(file: &Path) -> &'static str {
    if has_extension(file, &["adi", "adt"]) {
        "adt"
    } else {
        "dbf"
    }
}

pub(super) struct Pairing {
    /// The indexes among the files, and those beside a named table whose names start with its own.
    pub(super) indexes: Vec<PathBuf>,
    named_tables: Vec<PathBuf>,
    folders: BTreeMap<Option<PathBuf>, Folder>,
}

fn folder_of(file: &Path) -> Option<PathBuf> {
    file.parent().map(Path::to_owned)
}

impl Pairing {
    pub(super) fn of(files: &[Found]) -> Self {
        let (mut indexes, mut named_tables, mut folders) =
            (Vec::new(), Vec::new(), BTreeMap::new());
        let mut by_table = BTreeMap::<PathBuf, Vec<PathBuf>>::new();
        for Found { path, is_named } in files {
            let is_index = has_extension(path, index::EXTENSIONS);
            if !(is_index || (*is_named && has_extension(path, table::EXTENSIONS))) {
                continue;
            }
            folders.entry(folder_of(path)).or_insert_with(|| {
                let folder = Folder::of(path);
                for index in beside(path, index::EXTENSIONS) {
                    if let Some(table) = folder.namesakes(&index).into_iter().next() {
                        by_table.entry(table).or_default().push(index);
                    }
                }
                folder
            });
            if is_index {
                indexes.push(path.clone());
            } else {
                // A system that ignores letter case lets the user spell the name otherwise.
                let listed = folders[&folder_of(path)]
                    .0
                    .get(&(table_extension(path), stem(path)));
                indexes.extend(
                    listed
                        .and_then(|it| by_table.remove(it))
                        .unwrap_or_default(),
                );
                named_tables.push(path.clone());
            }
        }
        let mut seen = BTreeSet::new();
        indexes.retain(|path| seen.insert(path.canonicalize().unwrap_or(path.clone())));
        Self {
            indexes,
            named_tables,
            folders,
        }
    }

    /// The table of the index's name, or else the one beside it or named by the user that gives most of its keys.
    pub(super) fn table(
        &self,
        path: &Path,
        index: &Index,
        spreads: &[Spread],
        given: &Settings,
    ) -> Result<PathBuf, String> {
        let (extension, folder) = (table_extension(path), self.folders.get(&folder_of(path)));
        let namesakes = folder.map_or(Vec::new(), |it| it.namesakes(path));
        let same = namesakes.first().filter(|table| stem(table) == stem(path));
        if let Some(same) = same.filter(|_| has_extension(path, &["adi", "cdx"])) {
            return Ok(same.clone());
        }
        let others = self
            .named_tables
            .iter()
            .chain(folder.into_iter().flat_map(|it| it.0.values()));
        let mut best: Option<(usize, &PathBuf)> = None;
        for candidate in namesakes
            .iter()
            .chain(others.filter(|it| table_extension(it) == extension))
        {
            let Some((matching, tried)) = agreement(candidate, index, spreads, given) else {
                continue;
            };
            if matching > 0 && matching == tried {
                return Ok(candidate.clone());
            }
            // An ADI numbers its fields, so that every table seems to have them.
            let is_likely = matching > 0 || index.format != Format::Adi;
            if is_likely && best.is_none_or(|(most, _)| matching > most) {
                best = Some((matching, candidate));
            }
        }
        let found = best.map(|(_, table)| table).or(namesakes.first());
        found.cloned().ok_or_else(|| {
            format!(
                "no .{extension} table beside it has its name or its fields: name the table too"
            )
        })
    }
}

/// How many of an index's keys a table gives, and of how many, if the table has the fields that they name.
fn agreement(
    table: &Path,
    index: &Index,
    spreads: &[Spread],
    given: &Settings,
) -> Option<(usize, usize)> {
    let mut table = Table::open(table).ok()?;
    let (mut matching, mut tried) = (0, 0);
    for (tag, spread) in index.tags.iter().zip(spreads) {
        if !Formula::read(&tag.key, &table, index.format == Format::Adi, given)
            .strangers
            .is_empty()
        {
            return None;
        }
        let fit = Fit::of(index.format, tag, spread, &mut table, given);
        matching += fit.matching;
        tried += spread.keys();
    }
    Some((matching, tried))
}
