//! An open index of any format.

use std::path::Path;

use super::pages::Pages;
use super::tag::{Entry, Tag};
use super::{compact, ntx, plain};
use crate::sources::binary;

pub(crate) const EXTENSIONS: &[&str] = &["adi", "cdx", "idx", "ntx"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Adi,
    /// A CDX, or a compact IDX.
    Compact,
    /// An IDX that is not compact.
    Plain,
    Ntx,
}

pub(crate) struct Index {
    pages: Pages,
    pub(crate) format: Format,
    pub(crate) tags: Vec<Tag>,
}

impl Index {
    /// Reads the headers, in the format that the extension names. An error names the cause and the byte.
    pub(crate) fn open(path: &Path) -> Result<Self, String> {
        let mut pages = Pages::open(path)?;
        let is = |extension| binary::has_extension(path, &[extension]);
        let is_compact = pages.read(0, pages.length, "header")?[14] & compact::COMPACT != 0;
        let (format, mut tags) = if is("ntx") {
            (Format::Ntx, vec![ntx::tag(&mut pages)?])
        } else if is("adi") {
            (Format::Adi, compact::tags(&mut pages, true)?)
        } else if is("idx") && !is_compact {
            (Format::Plain, vec![plain::tag(&pages)?])
        } else {
            (Format::Compact, compact::tags(&mut pages, false)?)
        };
        for tag in &mut tags {
            if tag.name.is_empty() {
                tag.name = binary::stem(path).into_bytes();
            }
            if tag.key.is_empty() {
                let name = tag.name.escape_ascii();
                return Err(format!("the header of the tag {name} has no expression"));
            }
        }
        Ok(Self {
            pages,
            format,
            tags,
        })
    }

    /// A tag's keys as they are stored, up to the first damage.
    pub(crate) fn entries(&self, tag: &Tag) -> impl Iterator<Item = Result<Entry, String>> {
        let unit = self.pages.unit;
        self.pages
            .walk(tag.root, move |page: &[u8]| match self.format {
                Format::Adi | Format::Compact => compact::items(page, tag, unit),
                Format::Plain => plain::items(page, tag),
                Format::Ntx => ntx::items(page, tag, unit),
            })
    }
}
