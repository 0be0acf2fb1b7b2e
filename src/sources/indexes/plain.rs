//! The IDX of FoxBASE, which FoxPro writes unless it is asked for a compact one.

use super::compact::{CONDITIONAL, LEAF, UNIQUE};
use super::pages::{self, Pages};
use super::tag::{Entry, Item, Repeats, Tag};
use crate::sources::binary::{big, little, until_zero};

const LONGEST_KEY: usize = 100;

pub(super) fn tag(pages: &Pages) -> Result<Tag, String> {
    let header = pages.read(0, pages.length, "header")?;
    let has = |bit: u8| header[14] & bit != 0;
    let condition = has(CONDITIONAL).then(|| until_zero(&header[236..456]).to_vec());
    Ok(Tag {
        key: until_zero(&header[16..236]).to_vec(),
        condition: condition.unwrap_or_default(),
        key_length: pages::key_length(little(&header, 12, 2), LONGEST_KEY, 12)?,
        repeats: if has(UNIQUE) {
            Repeats::LeftOut
        } else {
            Repeats::Kept
        },
        root: little(&header, 0, 4),
        ..Tag::default()
    })
}

/// Each slot has a key, then its record in a leaf, and a lower page elsewhere.
pub(super) fn items(page: &[u8], tag: &Tag) -> Result<Vec<Item>, String> {
    let (count, length) = (little(page, 2, 2) as usize, tag.key_length);
    let item = |slot: &[u8]| match page[0] & LEAF {
        0 => Item::Page(big(slot, length, 4)),
        _ => Item::Key(Entry::whole(big(slot, length, 4), &slot[..length])),
    };
    Ok(pages::slots(page, 12, count, length + 4)?
        .map(item)
        .collect())
}
