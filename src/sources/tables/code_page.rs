//! The code page of a table's text.

use std::fmt::{self, Display};
use std::str::FromStr;

use conform_runner::Settings;
use yore::code_pages as pages;

const UTF_8: u16 = 65001;

/// Each code page with the marks that stand for it in a table's header.
const PAGES: &[(u16, &(dyn yore::CodePage + Sync), &[u8])] = &[
    (
        437,
        &pages::CP437,
        b"\x01\x09\x0b\x0d\x0f\x11\x15\x18\x19\x1b",
    ),
    (737, &pages::CP737, b"\x6a\x86"),
    (
        850,
        &pages::CP850,
        b"\x02\x0a\x0e\x10\x12\x14\x16\x1a\x1d\x25\x37",
    ),
    (852, &pages::CP852, b"\x1f\x22\x23\x40\x64\x87"),
    (857, &pages::CP857, b"\x6b\x88"),
    (860, &pages::CP860, b"\x24"),
    (861, &pages::CP861, b"\x67"),
    (863, &pages::CP863, b"\x1c\x6c"),
    (865, &pages::CP865, b"\x08\x17\x66"),
    (866, &pages::CP866, b"\x26\x65"),
    (874, &pages::CP874, b"\x50\x7c"),
    (1250, &pages::CP1250, b"\xc8"),
    (1251, &pages::CP1251, b"\xc9"),
    (1252, &pages::CP1252, b"\x03\x57\x58\x59"),
    (1253, &pages::CP1253, b"\xcb"),
    (1254, &pages::CP1254, b"\xca"),
    (1255, &pages::CP1255, b"\x7d"),
    (1256, &pages::CP1256, b"\x7e"),
    (1257, &pages::CP1257, b"\xcc"),
];

/// A code page that a table can be read in. It is parsed from its number, or from `utf-8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodePage(u16);

impl CodePage {
    pub(crate) const ANSI: Self = Self(1252);
    pub(crate) const OEM: Self = Self(437);

    /// The code page in which a case's text stands for bytes.
    pub(crate) fn of_collation(settings: &Settings) -> Self {
        match settings.text("collation") {
            Some("oem") => Self::OEM,
            _ => Self::ANSI,
        }
    }

    pub(super) fn of_mark(mark: u8) -> Option<Self> {
        let page = PAGES.iter().find(|(.., marks)| marks.contains(&mark));
        (page.map(|page| Self(page.0))).or((mark == 0xf0).then_some(Self(UTF_8)))
    }

    pub(crate) fn is_dos(self) -> bool {
        self.0 < 874
    }

    /// Whether most of its letters are in code page 1252 or 437, the two that a case can hold.
    pub(crate) fn is_western(self) -> bool {
        [437, 850, 860, 861, 863, 865, 1252, UTF_8].contains(&self.0)
    }

    /// The text, unless a byte stands for no character.
    pub(crate) fn decode(self, bytes: &[u8]) -> Option<String> {
        match PAGES.iter().find(|page| page.0 == self.0) {
            Some((_, page, _)) => page.decode(bytes).ok().map(Into::into),
            None => str::from_utf8(bytes).ok().map(Into::into),
        }
    }

    /// The bytes, unless a character has none.
    pub(crate) fn encode(self, text: &str) -> Option<Vec<u8>> {
        match PAGES.iter().find(|page| page.0 == self.0) {
            Some((_, page, _)) => page.encode(text).ok().map(Into::into),
            None => Some(text.into()),
        }
    }

    /// The text, with code page 1252's reading of bytes that stand for no character here.
    pub(crate) fn read(self, bytes: &[u8]) -> String {
        (self.decode(bytes)).unwrap_or_else(|| pages::CP1252.decode(bytes).into())
    }
}

impl FromStr for CodePage {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.to_ascii_lowercase();
        if ["utf-8", "utf8"].contains(&text.as_str()) {
            return Ok(Self(UTF_8));
        }
        let number = text.trim_start_matches("cp").trim_start_matches("windows-");
        let known: Vec<_> = PAGES.iter().map(|page| page.0.to_string()).collect();
        let index = known.iter().position(|page| page == number);
        (index.map(|index| Self(PAGES[index].0)))
            .ok_or_else(|| format!("write one of {} or utf-8", known.join(", ")))
    }
}

impl Display for CodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            UTF_8 => f.write_str("UTF-8"),
            number => write!(f, "code page {number}"),
        }
    }
}
