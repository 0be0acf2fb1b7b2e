//! An index's file, and the walk through a tree of its pages.

use std::fs::File;
use std::path::Path;
use std::vec;

use super::tag::{Entry, Item};
use crate::sources::binary;

/// The largest CDX, IDX or NTX that Advantage can write.
const LARGEST: u64 = 4 << 30;
/// A sound tree of this depth would not fit into any file.
const DEEPEST: usize = 64;

pub(super) struct Pages {
    file: File,
    size: u64,
    /// How many bytes a page has.
    pub(super) length: usize,
    /// How many bytes a pointer counts as one.
    pub(super) unit: u64,
}

impl Pages {
    pub(super) fn open(path: &Path) -> Result<Self, String> {
        let unreadable = |error| format!("cannot be read: {error}");
        let found = path.metadata().map_err(unreadable)?;
        match found.len() {
            _ if !found.is_file() => Err("is no ordinary file".to_owned()),
            0 => Err("is empty, so it is no index".to_owned()),
            size @ ..=LARGEST => Ok(Self {
                file: File::open(path).map_err(unreadable)?,
                size,
                length: 512,
                unit: 1,
            }),
            size => Err(format!(
                "has {size} bytes, which is past the limit of 4 GiB"
            )),
        }
    }

    /// The bytes of a header or a page, which an error calls `what`.
    pub(super) fn read(&self, at: u64, length: usize, what: &str) -> Result<Vec<u8>, String> {
        let bytes = binary::read_at(&self.file, at.min(self.size), length);
        match bytes.map_err(|error| format!("cannot be read at byte {at}: {error}"))? {
            bytes if bytes.len() == length => Ok(bytes),
            _ => Err(format!(
                "the file ends at byte {}, before the end of the {what} at byte {at}",
                self.size
            )),
        }
    }

    /// The keys below a page, as they are stored. `items` reads a page, or says what is wrong with it.
    pub(super) fn walk<F>(&self, root: u64, items: F) -> Walk<'_, F> {
        Walk {
            pages: self,
            items,
            path: vec![(0, vec![Item::Page(root)].into_iter())],
            unread: self.size / self.length as u64,
        }
    }
}

/// It holds only the pages from the root down to the current one, and ends at the first error.
pub(super) struct Walk<'a, F> {
    pages: &'a Pages,
    items: F,
    /// Where each page starts, and what is left of it. The first stands for the file's header.
    path: Vec<(u64, vec::IntoIter<Item>)>,
    /// How many more pages the file has room for.
    unread: u64,
}

impl<F: Fn(&[u8]) -> Result<Vec<Item>, String>> Walk<'_, F> {
    fn enter(&mut self, at: u64) -> Result<(), String> {
        let from = match self.path.last() {
            Some((from @ 1.., _)) => format!("the page at byte {from}"),
            _ => "the header".to_owned(),
        };
        if at == 0 || !at.is_multiple_of(self.pages.length as u64) {
            return Err(format!("{from} points to byte {at}, where no page starts"));
        }
        if self.path.iter().any(|(above, _)| *above == at) {
            return Err(format!(
                "the pages form a loop: {from} points back to byte {at}"
            ));
        }
        let page = self.pages.read(at, self.pages.length, "page")?;
        if self.path.len() > DEEPEST || self.unread == 0 {
            return Err(format!(
                "the pages form no tree: {from} lies too deep, or pages are reached twice"
            ));
        }
        self.unread -= 1;
        let items = (self.items)(&page).map_err(|why| format!("the page at byte {at} {why}"))?;
        self.path.push((at, items.into_iter()));
        Ok(())
    }
}

impl<F: Fn(&[u8]) -> Result<Vec<Item>, String>> Iterator for Walk<'_, F> {
    type Item = Result<Entry, String>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.path.last_mut()?.1.next() {
                Some(Item::Key(entry)) => return Some(Ok(entry)),
                Some(Item::Page(at)) => {
                    if let Err(why) = self.enter(at) {
                        self.path.clear();
                        return Some(Err(why));
                    }
                }
                None => drop(self.path.pop()),
            }
        }
    }
}

/// The `count` slots of a page that start at a byte and are so wide.
pub(super) fn slots(
    page: &[u8],
    start: usize,
    count: usize,
    width: usize,
) -> Result<impl Iterator<Item = &[u8]>, String> {
    let all = page.get(start..start + count * width).filter(|_| width > 0);
    let all =
        all.ok_or_else(|| format!("counts {count} keys of {width} bytes, which do not fit"))?;
    Ok(all.chunks(width))
}

/// A header's length of a key, which is at this byte of the file.
pub(super) fn key_length(length: u64, longest: usize, at: u64) -> Result<usize, String> {
    match length as usize {
        length if (1..=longest).contains(&length) => Ok(length),
        _ => Err(format!(
            "byte {at} says that a key has {length} bytes, but the limits are 1 and {longest}"
        )),
    }
}
