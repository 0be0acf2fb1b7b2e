//! What an Advantage connection can set.

use std::borrow::Cow;
use std::collections::BTreeMap;

use yore::code_pages::{CP437, CP1252};

use super::profile::Profile;
use super::value::Value;

/// The settings that bear on an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// `AdsSetExact`.
    pub exact: bool,
    /// The alias of the current table, in any letter case.
    pub alias: String,
    /// The code page that orders text. An ADT table is always ANSI.
    pub collation: Collation,
    /// The format of the current table.
    pub table: Table,
    /// Whether the help or the real engine holds where they differ.
    pub profile: Profile,
    /// Whether the current record is marked as deleted.
    pub deleted: bool,
    /// The number of the current record.
    pub recno: u32,
    /// How numeric fields are declared, by upper-case name. A field need not have one.
    pub declarations: BTreeMap<String, Declaration>,
    /// The types of the fields whose values do not tell them, by upper-case name.
    pub field_types: BTreeMap<String, FieldType>,
    /// `AdsSetDateFormat`: `DD`, `MM`, and `YY` or `YYYY`, with at most one character between two.
    pub date_format: String,
    /// `AdsSetEpoch`: the first of the hundred years that two digits can mean.
    pub epoch: u16,
    /// `AdsSetDecimals`: how many decimals a quotient is written with.
    pub decimals: u8,
}

/// A type of field that [`Value`] does not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FieldType {
    /// A whole number of 32 bits.
    Integer,
    /// A number with four decimals.
    Money,
    /// Text that is compared without regard to case.
    CiChar,
    /// Text of any length.
    Memo,
    /// A time of day, whose value is a string such as `13:05:09.250`.
    Time,
    /// A day and a time, whose value is a string such as `2024-02-29 13:05:09.250`.
    Timestamp,
}

/// The size of a numeric field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declaration {
    /// How many characters it has, with the sign and the point.
    pub width: u8,
    /// How many of them follow the point.
    pub decimals: u8,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            exact: false,
            alias: "T".to_owned(),
            collation: Collation::Ansi,
            table: Table::Dbf,
            profile: Profile::Manual,
            deleted: false,
            recno: 1,
            declarations: BTreeMap::new(),
            field_types: BTreeMap::new(),
            date_format: "MM/DD/YYYY".to_owned(),
            epoch: 1900,
            decimals: 2,
        }
    }
}

impl Settings {
    /// The settings as the engine takes them: it opens an ADT table as ANSI, whatever is asked.
    pub(super) fn in_force(&self) -> Cow<'_, Self> {
        let mut settings = Cow::Borrowed(self);
        if (self.table, self.collation) == (Table::Adt, Collation::Oem) {
            settings.to_mut().collation = Collation::Ansi;
        }
        settings
    }

    /// Whether a field of the current table could have this value.
    pub(super) fn can_hold(&self, value: &Value) -> bool {
        match value {
            Value::String(text) => self.collation.first_foreign(text).is_none(),
            Value::Number(number) => number.is_finite(),
            Value::Null(_) => self.table != Table::Dbf,
            _ => true,
        }
    }
}

/// A code page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Collation {
    /// Windows-1252.
    Ansi,
    /// Code page 437.
    Oem,
}

/// A table format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Table {
    /// An xBase table.
    Dbf,
    /// An Advantage table's ADI index key, which has `;` and NULL.
    Adt,
    /// A Visual FoxPro table, which has `;`, and a NULL that is not an empty value.
    Vfp,
}

impl Collation {
    pub(super) fn byte(self, character: char) -> Option<u8> {
        match self {
            Self::Ansi => CP1252.encode_char(character),
            Self::Oem => CP437.encode_char(character),
        }
    }

    pub(super) fn character(self, byte: u8) -> char {
        match self {
            Self::Ansi => CP1252.decode_byte(byte),
            Self::Oem => CP437.decode_byte(byte),
        }
    }

    /// The bytes of text that has passed [`Self::first_foreign`].
    pub(super) fn bytes(self, text: &str) -> impl Iterator<Item = u8> {
        text.chars().filter_map(move |c| self.byte(c))
    }

    /// The first character that the code page lacks, with its offset.
    pub(super) fn first_foreign(self, text: &str) -> Option<(usize, char)> {
        text.char_indices().find(|&(_, c)| self.byte(c).is_none())
    }
}
