//! The header of an ADT table, Advantage's own format: 400 bytes on the whole, then 200 for each field.

use std::io::Read;

use super::field::{Field, Null, Storage};
use super::header::{self, Header, TableType};
use crate::sources::binary::{little, until_zero};

pub(super) const SIGNATURE: &[u8] = b"Advantage Table";

const START: usize = 400;
const DESCRIPTION: usize = 200;
/// A record starts with its flags and four bytes for transactions.
const RECORD_PREFIX: usize = 5;
const LONGEST_RECORD: usize = 65_535;
/// Advantage has room for about 5,400.
const MOST_FIELDS: usize = 6_000;

/// Reads on from the `bytes` already read, up to the first record.
pub(super) fn read(file: &mut impl Read, mut bytes: Vec<u8>) -> Result<Header, String> {
    header::read_all_of(file, START, &mut bytes)?;
    let number = |at, width| little(&bytes, at, width) as usize;
    let (length, record_length, count) = (number(32, 4), number(36, 4), number(358, 2));
    if count > MOST_FIELDS {
        return Err(format!(
            "byte 358 says that there are {count} fields, which is past the limit of {MOST_FIELDS}"
        ));
    }
    if !(RECORD_PREFIX..=LONGEST_RECORD).contains(&record_length) {
        return Err(format!(
            "byte 36 says that a record has {record_length} bytes, but the limits are {RECORD_PREFIX} and {LONGEST_RECORD}"
        ));
    }
    let end = START + count * DESCRIPTION;
    if length != end {
        return Err(format!(
            "byte 32 says that the records start at byte {length}, but the list of fields ends at {end}"
        ));
    }
    header::read_all_of(file, length, &mut bytes)?;
    let descriptions = bytes[START..].as_chunks().0.iter().map(field);
    let fields: Vec<_> = descriptions.collect();
    let is_outside =
        |field: &Field| field.span.start < RECORD_PREFIX || field.span.end > record_length;
    if let Some(index) = fields.iter().position(is_outside) {
        return Err(format!(
            "the field described at byte {} lies outside a record of {record_length} bytes",
            START + index * DESCRIPTION
        ));
    }
    Ok(Header {
        table_type: TableType::Adt,
        records: little(&bytes, 24, 4) as u32,
        length,
        record_length,
        code_page_mark: 0,
        has_password: true,
        fields,
    })
}

fn field(description: &[u8; DESCRIPTION]) -> Field {
    let number = |at, width| little(description, at, width) as usize;
    let (start, width) = (number(131, 4), number(135, 4));
    let storage = match (number(129, 2), width) {
        (1, 1) => Storage::Logical,
        (2, _) => Storage::Digits,
        (3, 4) => Storage::JulianDay,
        (4, _) => Storage::Text,
        (5, 9) => Storage::Memo,
        (10 | 17, 8) => Storage::Double,
        (11, 4) | (12, 2) | (19 | 21, 8) => Storage::Integer,
        (13, 4) => Storage::Time,
        (14 | 22, 8) => Storage::Timestamp,
        (15, 4) => Storage::Counter,
        (16 | 29, _) => Storage::Raw,
        (18, 8) => Storage::Money,
        (20, _) => Storage::CaselessText,
        (23, 2..) => Storage::CountedText,
        (5, _) => Storage::Other("a compressed memo".to_owned()),
        (6 | 7 | 24, _) => Storage::Other("binary".to_owned()),
        (26..=28, _) => Storage::Other("Unicode text".to_owned()),
        (code, _) => Storage::Other(format!("of the type {code} and the width {width}")),
    };
    let name = until_zero(&description[..128]);
    let span = start..start.saturating_add(width);
    let mut field = Field::new(name, storage, span, description[139]);
    field.null = Null::Pattern;
    field
}
