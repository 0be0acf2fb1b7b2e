//! What a table's header says, whatever its format.

use std::io::Read;

use super::field::Field;

/// The types of table whose rules differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TableType {
    Dbf,
    Vfp,
    Adt,
}

impl TableType {
    /// The value of the setting `table`.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Dbf => "dbf",
            Self::Vfp => "vfp",
            Self::Adt => "adt",
        }
    }
}

pub(super) struct Header {
    pub(super) table_type: TableType,
    pub(super) records: u32,
    /// Where the first record starts.
    pub(super) length: usize,
    /// With the byte that marks a record as deleted.
    pub(super) record_length: usize,
    pub(super) code_page_mark: u8,
    /// Whether Advantage has a password for the table, so that records may be encrypted.
    pub(super) has_password: bool,
    pub(super) fields: Vec<Field>,
}

pub(super) const ENCRYPTED: &str = "encrypted: decrypt a copy";

/// Reads on until there are so many bytes, or the file ends.
pub(super) fn read_up_to(
    file: &mut impl Read,
    length: usize,
    bytes: &mut Vec<u8>,
) -> Result<(), String> {
    let more = length.saturating_sub(bytes.len()) as u64;
    let read = file.take(more).read_to_end(bytes);
    (read.map(drop)).map_err(|error| format!("cannot be read: {error}"))
}

/// Reads on until there are so many bytes of the header.
pub(super) fn read_all_of(
    file: &mut impl Read,
    length: usize,
    bytes: &mut Vec<u8>,
) -> Result<(), String> {
    read_up_to(file, length, bytes)?;
    match bytes.len() {
        end if end < length => Err(format!(
            "the file ends at byte {end}, inside the table's header"
        )),
        _ => Ok(()),
    }
}
