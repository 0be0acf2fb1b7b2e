//! Clipper's NTX, which has one tag, and keys on every level of its pages.

use super::pages::{self, Pages};
use super::tag::{Contents, Entry, Item, Repeats, Tag};
use crate::sources::binary::{little, until_zero};

const PAGE: usize = 1024;
const LONGEST_KEY: usize = 256;

// The bits of the first two bytes.
const ALWAYS: u64 = 0x0002;
/// The index was built from some of the records, or a program keeps it.
const PARTIAL: u64 = 0x0278;
/// Harbour's large files, whose pointers count pages.
const LARGE: u64 = 0x0100;
const KNOWN: u64 = 0x03ff;

pub(super) fn tag(pages: &mut Pages) -> Result<Tag, String> {
    let header = pages.read(0, PAGE, "header")?;
    let flags = little(&header, 0, 2);
    if flags & ALWAYS == 0 || flags & !KNOWN != 0 {
        return Err(format!("is no NTX index: byte 0 starts with 0x{flags:04x}"));
    }
    pages.length = PAGE;
    pages.unit = if flags & LARGE == 0 { 1 } else { PAGE as u64 };
    let is_chosen = flags & PARTIAL != 0;
    // Before Clipper 5 there were no conditions, and anything may follow the key's expression.
    let is_modern = flags & 0x0004 != 0;
    let condition = is_modern.then(|| until_zero(&header[282..538]).to_vec());
    Ok(Tag {
        key: until_zero(&header[22..278]).to_vec(),
        condition: condition.unwrap_or_default(),
        key_length: pages::key_length(little(&header, 14, 2), LONGEST_KEY, 14)?,
        decimals: header[16].into(),
        is_reversed: is_modern && header[280] == 1,
        repeats: if header[278] == 1 {
            Repeats::LeftOut
        } else {
            Repeats::Kept
        },
        contents: if is_chosen {
            Contents::Chosen
        } else {
            Contents::Keys
        },
        root: little(&header, 4, 4) * pages.unit,
        ..Tag::default()
    })
}

/// A page lists the places of its slots. Each has a lower page, a record and a key, and the last only a page.
pub(super) fn items(page: &[u8], tag: &Tag, unit: u64) -> Result<Vec<Item>, String> {
    let count = little(page, 0, 2) as usize;
    let mut items = Vec::new();
    for (index, place) in pages::slots(page, 2, count + 1, 2)?.enumerate() {
        let start = little(place, 0, 2) as usize;
        let width = if index < count { 8 + tag.key_length } else { 4 };
        let slot = page.get(start..start + width);
        let slot = slot.ok_or_else(|| format!("has no room for its key {}", index + 1))?;
        if let lower @ 1.. = little(slot, 0, 4) {
            items.push(Item::Page(lower * unit));
        }
        if index < count {
            items.push(Item::Key(Entry::whole(little(slot, 4, 4), &slot[8..])));
        }
    }
    Ok(items)
}
