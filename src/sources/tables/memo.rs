//! The file beside a table that holds the text of its memos: DBT, FPT or ADM.

use std::fs::File;
use std::path::{Path, PathBuf};

use super::header::TableType;
use super::stored;
use crate::sources::binary::{self, big, little};

/// No value of the dialect is longer.
const LONGEST: usize = 65_535;
const DBASE_BLOCK: u64 = 512;
/// dBase IV starts a memo with this and its length. dBase III ends one with [`END`] instead.
const DBASE_IV_MARK: [u8; 4] = [0xff, 0xff, 0x08, 0x00];
const END: u8 = 0x1a;
/// The bytes before the text of a memo of FoxPro or dBase IV.
const PREFIX: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Dbt,
    Fpt,
    Adm,
}

pub(super) struct Memos {
    pub(super) path: PathBuf,
    file: File,
    format: Format,
    block: u64,
}

/// The block where the memo that a field points to starts. It is 0 if there is no memo.
pub(super) fn block(field: &[u8]) -> Option<u64> {
    match (field.len(), stored::written(field)) {
        (10, Some("")) => Some(0),
        (10, digits) => digits?.parse::<u32>().ok().map(u64::from),
        _ if field == b"    " => Some(0),
        _ => Some(little(field, 0, 4)),
    }
}

impl Memos {
    pub(super) fn beside(table: &Path, table_type: TableType) -> Result<Self, String> {
        let extensions: &[_] = match table_type {
            TableType::Adt => &["adm"],
            _ => &["fpt", "dbt"],
        };
        let mut found = binary::beside(table, extensions).into_iter();
        let found = found.find(|path| binary::stem(path) == binary::stem(table));
        let path = found.ok_or_else(|| {
            let ends = extensions.join(" or .");
            format!("is a memo, but no .{ends} file of the table's name lies beside it")
        })?;
        let unreadable =
            |error| format!("is a memo, but {} cannot be read: {error}", path.display());
        let file = File::open(&path).map_err(unreadable)?;
        let header = binary::read_at(&file, 0, 32).map_err(unreadable)?;
        let (format, block) = match table_type {
            TableType::Adt => (Format::Adm, big(&header, 6, 2)),
            _ if binary::has_extension(&path, &["fpt"]) => (Format::Fpt, big(&header, 6, 2)),
            _ => match little(&header, 20, 2) {
                // dBase III leaves anything there.
                size if size > 0 && size % 64 == 0 && header[16] != 3 => (Format::Dbt, size),
                _ => (Format::Dbt, DBASE_BLOCK),
            },
        };
        if block == 0 {
            let name = path.display();
            return Err(format!(
                "is a memo, but byte 6 of {name} gives no size of a block"
            ));
        }
        Ok(Self {
            path,
            file,
            format,
            block,
        })
    }

    /// The text that starts in a block. Only an ADT table keeps its length in the `field`.
    pub(super) fn text(&self, block: u64, field: &[u8]) -> Result<Vec<u8>, String> {
        let start = block * self.block;
        let damage = |what: &str| {
            format!(
                "is a memo at byte {start} of {}, {what}",
                self.path.display()
            )
        };
        let read = |skipped: usize, length: usize| {
            binary::read_at(&self.file, start + skipped as u64, length)
                .map_err(|error| damage(&format!("which cannot be read: {error}")))
        };
        let cut_short = || damage("but that file ends too soon");
        let too_long = || damage(&format!("which is past the limit of {LONGEST} bytes"));
        let prefix = read(0, PREFIX)?;
        let (skipped, length) = match self.format {
            _ if prefix.is_empty() => return Err(cut_short()),
            Format::Adm => (0, little(field, 4, 4) as usize),
            Format::Fpt => (PREFIX, big(&prefix, 4, 4) as usize),
            Format::Dbt if prefix.starts_with(&DBASE_IV_MARK) => (
                PREFIX,
                (little(&prefix, 4, 4) as usize).saturating_sub(PREFIX),
            ),
            Format::Dbt => {
                let mut text = read(0, LONGEST + 1)?;
                text.truncate(
                    text.iter()
                        .position(|&byte| byte == END)
                        .unwrap_or(text.len()),
                );
                return (text.len() <= LONGEST).then_some(text).ok_or_else(too_long);
            }
        };
        if length > LONGEST {
            return Err(too_long());
        }
        let text = read(skipped, length)?;
        (text.len() == length).then_some(text).ok_or_else(cut_short)
    }
}
