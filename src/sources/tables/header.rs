//! A table's header: 32 bytes on the whole, then 32 for each field, then an end mark.

use std::io::Read;

use super::field::Field;

const BLOCK: usize = 32;
const END_OF_FIELDS: u8 = 0x0d;

/// The first bytes of dBase III to 5, Clipper, FoxBASE, FoxPro and Visual FoxPro.
const VERSIONS: &[u8] = b"\x02\x03\x05\x30\x31\x32\x43\x63\x83\x8b\x8e\xb3\xcb\xe5\xf5\xfb";

/// The type of Visual FoxPro's hidden field, which has a bit for each field that may be NULL.
const NULL_FLAGS: u8 = b'0';
const MAY_BE_NULL: u8 = 0x02;

pub(super) struct Header {
    pub(super) records: u32,
    /// Where the first record starts.
    pub(super) length: usize,
    /// With the byte that marks a record as deleted.
    pub(super) record_length: usize,
    pub(super) code_page_mark: u8,
    pub(super) fields: Vec<Field>,
}

/// Reads up to the first record. An error names the cause and the byte, counting from 0.
pub(super) fn read(file: &mut impl Read) -> Result<Header, String> {
    let mut bytes = Vec::new();
    let mut read_up_to = |length: usize, bytes: &mut Vec<u8>| {
        let more = length.saturating_sub(bytes.len()) as u64;
        let read = file.take(more).read_to_end(bytes);
        read.map_err(|error| format!("cannot be read: {error}"))
    };
    let cut_short = |end: usize| format!("the file ends at byte {end}, inside the table's header");
    read_up_to(BLOCK, &mut bytes)?;
    check_version(&bytes)?;
    let start: [u8; BLOCK] = (bytes[..].try_into()).map_err(|_| cut_short(bytes.len()))?;
    if start[15] == 1 {
        return Err("byte 15 says that the table is encrypted: decrypt a copy".to_owned());
    }
    let word = |at: usize| usize::from(u16::from_le_bytes([start[at], start[at + 1]]));
    let (length, record_length) = (word(8), word(10));
    read_up_to(length, &mut bytes)?;
    if bytes.len() < length {
        return Err(cut_short(bytes.len()));
    }
    Ok(Header {
        records: u32::from_le_bytes([start[4], start[5], start[6], start[7]]),
        length,
        record_length,
        code_page_mark: start[29],
        fields: fields(descriptions(&bytes)?, record_length)?,
    })
}

fn check_version(start: &[u8]) -> Result<(), String> {
    let what = match start.first() {
        None => return Err("is empty, so it is no DBF table".to_owned()),
        Some(version) if VERSIONS.contains(version) => return Ok(()),
        _ if start.starts_with(b"Advantage Table") => "an ADT table",
        Some(0x04 | 0x8c) => "a dBase 7 table",
        Some(other) => return Err(format!("is no DBF table: byte 0 is 0x{other:02x}")),
    };
    Err(format!(
        "is {what}, which cannot be read: copy it to a dBase III or FoxPro table"
    ))
}

fn descriptions(header: &[u8]) -> Result<&[[u8; BLOCK]], String> {
    let rest = header.get(BLOCK..).unwrap_or_default();
    match rest
        .chunks(BLOCK)
        .position(|block| block[0] == END_OF_FIELDS)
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
    let (mut fields, mut start) = (Vec::new(), 1);
    for description in descriptions {
        let name = description[..11].split(|&byte| byte == 0).next();
        let stored_name = name.unwrap_or_default().to_vec();
        let name = String::from_utf8_lossy(&stored_name);
        let end = start + width(description, is_clipper);
        fields.push(Field {
            name: name.trim().to_ascii_uppercase(),
            stored_name,
            kind: description[11],
            span: start..end,
            decimals: description[17],
            null_bit: None,
            length_bit: None,
        });
        start = end;
    }
    assign_bits(&mut fields, descriptions)?;
    Ok(fields)
}

/// The hidden field's bits go to the others in order: first for a varying length, then for NULL.
fn assign_bits(fields: &mut [Field], descriptions: &[[u8; BLOCK]]) -> Result<(), String> {
    let Some(index) = fields.iter().position(|field| field.kind == NULL_FLAGS) else {
        return Ok(());
    };
    let mut bits = fields[index].span.start * 8..fields[index].span.end * 8;
    let mut next = |is_needed: bool| {
        let bit = is_needed.then(|| bits.next().ok_or(BLOCK * (index + 1)));
        let too_few = |at| format!("the field at byte {at} has too few bits for all the NULLs");
        bit.transpose().map_err(too_few)
    };
    for (field, description) in fields.iter_mut().zip(descriptions) {
        field.length_bit = next(matches!(field.kind, b'V' | b'Q'))?;
        field.null_bit = next(field.kind != NULL_FLAGS && description[18] & MAY_BE_NULL != 0)?;
    }
    Ok(())
}
