//! The header of a DBF table: 32 bytes on the whole, then 32 for each field, then an end mark.

use std::io::Read;

use super::field::{Field, Null, Storage};
use super::header::{self, ENCRYPTED, Header, TableType};
use crate::sources::binary::{little, until_zero};

const BLOCK: usize = 32;
/// Some writers end the list of fields with a line feed.
const ENDS_OF_FIELDS: [u8; 2] = [0x0d, 0x0a];

/// The first bytes of dBase III to 5, Clipper, Visual Objects, FoxBASE and FoxPro.
const VERSIONS: &[u8] = b"\x02\x03\x05\x07\x43\x63\x83\x87\x8b\x8e\xb3\xcb\xe5\xf5\xfb";
const VISUAL_FOXPRO: &[u8] = b"\x30\x31\x32";
/// The first bytes of the tables that the SIx drivers and Harbour encrypt.
const ENCRYPTED_VERSIONS: &[u8] = b"\x06\x86\xe6\xf6";

/// The type of Visual FoxPro's hidden field, which has a bit for each field that may be NULL.
const NULL_FLAGS: u8 = b'0';
const MAY_BE_NULL: u8 = 0x02;

/// Reads on from the `bytes` already read, up to the first record.
pub(super) fn read(file: &mut impl Read, mut bytes: Vec<u8>) -> Result<Header, String> {
    header::read_up_to(file, BLOCK, &mut bytes)?;
    let table_type = table_type(&bytes)?;
    header::read_all_of(file, BLOCK, &mut bytes)?;
    // Advantage keeps a hash of its password from byte 13 on.
    let has_password = bytes[12] != 0;
    if bytes[15] == 1 && !has_password {
        return Err(format!("byte 15 says that the table is {ENCRYPTED}"));
    }
    let [length, record_length] = [8, 10].map(|at| little(&bytes, at, 2) as usize);
    header::read_all_of(file, length, &mut bytes)?;
    Ok(Header {
        table_type,
        records: little(&bytes, 4, 4) as u32,
        length,
        record_length,
        code_page_mark: bytes[29],
        has_password,
        fields: fields(descriptions(&bytes)?, record_length)?,
    })
}

fn table_type(start: &[u8]) -> Result<TableType, String> {
    let what = match start {
        [] => return Err("is empty, so it is no table".to_owned()),
        // FoxBASE has the same first byte, but dBase II describes its first field from byte 8 on.
        [0x02, ..] if matches!(start.get(19), Some(b'C' | b'N' | b'L')) => "a dBase II table",
        [0x04 | 0x8c, ..] => "a dBase 7 table",
        [version, ..] if VERSIONS.contains(version) => return Ok(TableType::Dbf),
        [version, ..] if VISUAL_FOXPRO.contains(version) => return Ok(TableType::Vfp),
        [version, ..] if ENCRYPTED_VERSIONS.contains(version) => {
            return Err(format!("byte 0 says that the table is {ENCRYPTED}"));
        }
        [other, ..] => return Err(format!("is no DBF or ADT table: byte 0 is 0x{other:02x}")),
    };
    Err(format!(
        "is {what}, which cannot be read: copy it to a dBase III or FoxPro table"
    ))
}

fn descriptions(header: &[u8]) -> Result<&[[u8; BLOCK]], String> {
    let rest = header.get(BLOCK..).unwrap_or_default();
    match rest
        .chunks(BLOCK)
        .position(|block| ENDS_OF_FIELDS.contains(&block[0]))
    {
        Some(count) => Ok(&rest.as_chunks().0[..count]),
        None => Err(format!(
            "the list of fields does not end by byte {}, where byte 8 says that the records start",
            header.len()
        )),
    }
}

fn fields(descriptions: &[[u8; BLOCK]], record_length: usize) -> Result<Vec<Field>, String> {
    // Clipper keeps the high byte of a text's width where a number has its decimals.
    let width = |description: &[u8; BLOCK], is_clipper: bool| match description[11] {
        b'C' if is_clipper => usize::from(u16::from_le_bytes([description[16], description[17]])),
        _ => usize::from(description[16]),
    };
    let total = |is_clipper| {
        let widths = descriptions.iter().map(|each| width(each, is_clipper));
        1 + widths.sum::<usize>()
    };
    let is_clipper = total(false) != record_length;
    if total(is_clipper) != record_length {
        return Err(format!(
            "byte 10 says that a record has {record_length} bytes, but its fields make {}",
            total(true)
        ));
    }
    let hidden = descriptions.iter().position(|each| each[11] == NULL_FLAGS);
    let (mut fields, mut start) = (Vec::new(), 1);
    for description in descriptions {
        let width = width(description, is_clipper);
        let storage = storage(description[11], width, hidden.is_some());
        let name = until_zero(&description[..11]);
        fields.push(Field::new(
            name,
            storage,
            start..start + width,
            description[17],
        ));
        start += width;
    }
    if let Some(hidden) = hidden {
        assign_bits(&mut fields, descriptions, hidden)?;
    }
    Ok(fields)
}

/// Without the hidden field, `V` is Advantage's short date or the SIx drivers' integer.
fn storage(letter: u8, width: usize, has_hidden_field: bool) -> Storage {
    match (letter, width) {
        (b'C', _) => Storage::Text,
        (b'V', _) if has_hidden_field => Storage::Text,
        (b'N' | b'F', _) => Storage::Digits,
        (b'I', 1..=4 | 8) | (b'V' | b'4' | b'+', 4) | (b'2', 2) | (b'^', 8) => Storage::Integer,
        (b'B' | b'8' | b'Z', 8) => Storage::Double,
        (b'Y', 8) => Storage::Money,
        (b'L', 1) => Storage::Logical,
        (b'D', 8) => Storage::DateDigits,
        (b'D', 3 | 4) => Storage::JulianDay,
        (b'V', 3) => Storage::ShortDate,
        (b'T', 4) => Storage::Time,
        (b'T' | b'@' | b'=', 8) => Storage::Timestamp,
        (b'M', 4 | 10) => Storage::Memo,
        _ => Storage::Other(format!(
            "of the type {} and the width {width}",
            letter.escape_ascii()
        )),
    }
}

/// The hidden field's bits go to the others in order: first for a varying length, then for NULL.
fn assign_bits(
    fields: &mut [Field],
    descriptions: &[[u8; BLOCK]],
    hidden: usize,
) -> Result<(), String> {
    let mut bits = fields[hidden].span.start * 8..fields[hidden].span.end * 8;
    let mut next = |is_needed: bool| {
        let bit = is_needed.then(|| bits.next().ok_or(BLOCK * (hidden + 1)));
        let too_few = |at| format!("the field at byte {at} has too few bits for all the NULLs");
        bit.transpose().map_err(too_few)
    };
    for (field, description) in fields.iter_mut().zip(descriptions) {
        let letter = description[11];
        field.length_bit = next(matches!(letter, b'V' | b'Q'))?;
        let null_bit = next(letter != NULL_FLAGS && description[18] & MAY_BE_NULL != 0)?;
        field.null = null_bit.map_or(Null::Never, Null::Bit);
    }
    Ok(())
}
