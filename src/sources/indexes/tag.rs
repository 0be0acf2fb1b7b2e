//! One order of an index, and the keys that it stores.

/// What a tag does with a record whose key it already holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Repeats {
    #[default]
    Kept,
    /// xBase's `UNIQUE`.
    LeftOut,
    /// A unique tag of an ADT table, or a candidate of Visual FoxPro.
    Refused,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Contents {
    /// The key of each record that meets the condition.
    #[default]
    Keys,
    /// The keys of the records that a program chose.
    Chosen,
    /// A bit for each record, and no keys.
    Bitmap,
    /// The words of a field, for full text search.
    Words,
}

/// Its texts are in the table's code page. In an ADI, `F1` stands for the first field, and so on.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tag {
    pub(crate) name: Vec<u8>,
    pub(crate) key: Vec<u8>,
    /// Empty if there is none.
    pub(crate) condition: Vec<u8>,
    pub(crate) key_length: usize,
    /// How many decimals an NTX writes in a number.
    pub(crate) decimals: usize,
    /// Whether the keys are stored from the largest down. Only an NTX does that for a descending
    /// order: the others are read backwards.
    pub(crate) is_reversed: bool,
    pub(crate) repeats: Repeats,
    pub(crate) contents: Contents,
    /// Whether a key starts with a byte that tells a NULL from a value, as in Visual FoxPro.
    pub(crate) marks_nulls: bool,
    /// The collation in words, if the header says that it is not the order of the bytes.
    pub(crate) collation: Option<String>,
    /// The byte where the root page starts.
    pub(super) root: u64,
    /// The byte that a compressed key ends in, if the header names it.
    pub(super) fill: Option<u8>,
}

impl Tag {
    pub(crate) fn has_keys(&self) -> bool {
        matches!(self.contents, Contents::Keys | Contents::Chosen)
    }

    /// Whether each record that meets the condition must have a key.
    pub(crate) fn has_every_record(&self) -> bool {
        self.contents == Contents::Keys && self.repeats != Repeats::LeftOut
    }
}

/// A key as it is stored.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) recno: u64,
    /// `None` is padding that the file leaves out: a blank in text, and a zero otherwise.
    pub(crate) key: Vec<Option<u8>>,
}

impl Entry {
    pub(super) fn whole(recno: u64, key: &[u8]) -> Self {
        let key = key.iter().copied().map(Some).collect();
        Self { recno, key }
    }

    pub(crate) fn holds(&self, key: &[u8]) -> bool {
        self.holds_all(key, |_| true)
    }

    /// Whether it is this key, but for bytes past ASCII.
    pub(crate) fn holds_ascii_of(&self, key: &[u8]) -> bool {
        self.holds_all(key, u8::is_ascii)
    }

    fn holds_all(&self, key: &[u8], counts: impl Fn(&u8) -> bool) -> bool {
        let is_alike = |(stored, byte): (&Option<u8>, &u8)| match stored {
            Some(stored) => stored == byte || !counts(byte),
            None => matches!(byte, 0 | b' '),
        };
        self.key.len() == key.len() && self.key.iter().zip(key).all(is_alike)
    }

    /// The key without the padding at its end.
    pub(crate) fn unpadded(&self) -> Vec<u8> {
        let end = self.key.iter().rposition(Option::is_some);
        let kept = &self.key[..end.map_or(0, |last| last + 1)];
        kept.iter().map(|byte| byte.unwrap_or(b' ')).collect()
    }
}

/// What a page holds, in the order of the keys.
pub(super) enum Item {
    Key(Entry),
    /// The byte where a lower page starts.
    Page(u64),
}
