//! FoxPro's compact indexes, CDX and IDX, and Advantage's ADI, which is a CDX with other pages.
//!
//! A tag has a header of 1,024 bytes, whose second half holds its expressions. A compound file
//! starts with the header of a tag whose keys are the names of the others, and whose record numbers
//! point to their headers. An ADI's pointers count pages, and a CDX's count bytes.

use super::pages::{self, Pages};
use super::tag::{Contents, Entry, Item, Repeats, Tag};
use crate::sources::binary::{big, little, until_zero};

const HEADER: usize = 1024;
const MOST_TAGS: usize = 1000;

// The bits of byte 14 of a header.
pub(super) const UNIQUE: u8 = 0x01;
const MARKS_NULLS: u8 = 0x02;
/// Visual FoxPro has this bit for a candidate instead.
const CUSTOM: u8 = 0x04;
pub(super) const CONDITIONAL: u8 = 0x08;
const SPECIAL: u8 = 0x10;
pub(super) const COMPACT: u8 = 0x20;
const COMPOUND: u8 = 0x40;

/// The bit of a page's first byte that makes it a leaf.
pub(super) const LEAF: u8 = 0x02;

/// An ADI has a checksum of the server's collation. This is that of the order of the bytes.
const BYTE_ORDER: u64 = 0x2905_8c73;

pub(super) fn tags(pages: &mut Pages, is_adi: bool) -> Result<Vec<Tag>, String> {
    let start = pages.read(0, HEADER, "header")?;
    if is_adi {
        pages.length = match little(&start, 18, 2) {
            // Before version 6 there was no choice.
            0 => 512,
            length @ 512..=8192 => length as usize,
            other => {
                return Err(format!(
                    "byte 18 says that a page has {other} bytes, but the limits are 512 and 8192"
                ));
            }
        };
        pages.unit = pages.length as u64;
    }
    let directory = tag(pages, 0, is_adi)?;
    if start[14] & COMPOUND == 0 {
        return Ok(vec![directory]);
    }
    let checksum = little(&start, 20, 4);
    let of_server = (is_adi && ![0, BYTE_ORDER].contains(&checksum))
        .then(|| "the collation of the server's language".to_owned());
    let mut tags = Vec::new();
    for entry in pages.walk(directory.root, |page: &[u8]| {
        items(page, &directory, pages.unit)
    }) {
        if tags.len() == MOST_TAGS {
            return Err(format!("it is past the limit of {MOST_TAGS} tags"));
        }
        let entry = entry?;
        let mut tag = tag(pages, entry.recno.saturating_mul(pages.unit), is_adi)?;
        tag.name = until_zero(&entry.unpadded()).to_vec();
        tag.collation = tag.collation.or(of_server.clone());
        tags.push((entry.recno, tag));
    }
    // Engines number the tags in the order that they were made in.
    tags.sort_by_key(|(at, _)| *at);
    Ok(tags.into_iter().map(|(_, tag)| tag).collect())
}

fn tag(pages: &Pages, at: u64, is_adi: bool) -> Result<Tag, String> {
    let header = pages.read(at, HEADER, "header")?;
    let has = |bit: u8| header[14] & bit != 0;
    if !has(COMPACT) {
        return Err(format!("byte {} does not mark a compact index", at + 14));
    }
    let mut expressions = header[512..].split(|&byte| byte == 0).map(until_zero);
    let mut next = || expressions.next().unwrap_or_default().to_vec();
    let (key, condition) = (next(), next());
    let collation = until_zero(&header[if is_adi { 52..180 } else { 494..502 }]);
    let is_language = !collation.is_empty() && !collation.starts_with(b"MACHINE");
    Ok(Tag {
        name: Vec::new(),
        key,
        condition: if has(CONDITIONAL) {
            condition
        } else {
            Vec::new()
        },
        key_length: pages::key_length(little(&header, 12, 2), pages.length / 2, at + 12)?,
        decimals: 0,
        is_reversed: false,
        repeats: match has(UNIQUE) {
            true if is_adi => Repeats::Refused,
            true => Repeats::LeftOut,
            false => Repeats::Kept,
        },
        contents: match (has(SPECIAL), is_adi) {
            (true, true) if header[25] & 0x01 != 0 => Contents::Words,
            (true, false) if little(&header, 12, 2) > 1 => Contents::Words,
            (true, _) => Contents::Bitmap,
            // Advantage marks its bitmaps in a CDX here.
            (false, false) if header[15] == 0x05 => Contents::Bitmap,
            _ if has(CUSTOM) => Contents::Chosen,
            _ => Contents::Keys,
        },
        marks_nulls: !is_adi && has(MARKS_NULLS),
        collation: is_language.then(|| format!("the collation {}", collation.escape_ascii())),
        root: little(&header, 0, 4) * pages.unit,
        fill: is_adi.then_some(header[15]),
    })
}

pub(super) fn items(page: &[u8], tag: &Tag, unit: u64) -> Result<Vec<Item>, String> {
    let (count, length) = (little(page, 2, 2) as usize, tag.key_length);
    if page[0] & LEAF == 0 {
        // Each slot has the last key of a lower page, its record, and that page.
        let lower = |slot: &[u8]| Item::Page(big(slot, length + 4, 4) * unit);
        return Ok(pages::slots(page, 12, count, length + 8)?
            .map(lower)
            .collect());
    }
    if count == 0 {
        return Ok(Vec::new());
    }
    // A leaf's slots have bits for the record, for how much of the key before is repeated, and for
    // how much padding is left out. The rest of each key is stacked from the page's end.
    let [recno_bits, repeat_bits, padding_bits, width] =
        [20, 21, 22, 23].map(|at| usize::from(page[at]));
    if width > 8 || recno_bits > 32 || recno_bits + repeat_bits + padding_bits > width * 8 {
        return Err("has bits in its bytes 20 to 23 that make no slot".to_owned());
    }
    let (mut items, mut key) = (Vec::new(), Vec::new());
    let slots = pages::slots(page, 24, count, width)?;
    let mut stacked = &page[24 + count * width..];
    for (index, slot) in slots.enumerate() {
        let bits = |skipped: usize, taken: usize| {
            (u128::from(little(slot, 0, width)) >> skipped & ((1 << taken) - 1)) as usize
        };
        let repeated = bits(recno_bits, repeat_bits);
        let padding = bits(recno_bits + repeat_bits, padding_bits);
        let own = length.checked_sub(repeated.saturating_add(padding));
        let start = own.and_then(|own| stacked.len().checked_sub(own));
        let Some(start) = start.filter(|_| repeated <= key.len()) else {
            return Err(format!("has no room for its key {}", index + 1));
        };
        key.truncate(repeated);
        key.extend(stacked[start..].iter().copied().map(Some));
        key.resize(length, tag.fill);
        stacked = &stacked[..start];
        let (recno, key) = (bits(0, recno_bits) as u64, key.clone());
        items.push(Item::Key(Entry { recno, key }));
    }
    Ok(items)
}
