//! The bytes that an index stores for a value.

use std::cmp::Ordering;

use conform_runner::Value;
use jiff::civil::{Date, date};

use crate::sources::indexes::index::Format;
use crate::sources::indexes::tag::Entry;
use crate::sources::tables::code_page::CodePage;
use crate::sources::tables::stored::JULIAN_DAY_OF_2000;

/// In Visual FoxPro, the first byte of a key that may be NULL and is not.
const NOT_NULL: u8 = 0x80;

/// How a number is stored. No header says, so [`Layout::candidates`] are tried on the keys.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Numbers {
    Double,
    /// A binary integer, of which so many digits are decimals.
    Whole(usize),
    /// Two digits a byte after a sign, with so many decimals, and perhaps a filler to end the last byte.
    Packed {
        decimals: usize,
        has_filler: bool,
    },
    /// Written out, with so many decimals.
    Written(usize),
    /// The key is a date that is written out, so a number is a day that no calendar has.
    NoDay,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    length: usize,
    numbers: Numbers,
    /// Whether text is stored in lower case, as that of a case-insensitive field is.
    pub(super) folds: bool,
    marks_nulls: bool,
    carrier: CodePage,
}

impl Layout {
    pub(super) fn new(length: usize, marks_nulls: bool, carrier: CodePage) -> Self {
        let (numbers, folds) = (Numbers::Double, false);
        Self {
            length,
            numbers,
            folds,
            marks_nulls,
            carrier,
        }
    }

    /// The ways that a format has to store keys of this length, the likeliest first.
    pub(super) fn candidates(
        self,
        format: Format,
        decimals: usize,
        is_caseless: bool,
    ) -> Vec<Self> {
        let mut all = match format {
            Format::Ntx => vec![Numbers::Written(decimals), Numbers::NoDay],
            _ => vec![Numbers::Double, Numbers::Whole(0), Numbers::Whole(4)],
        };
        if format == Format::Adi && self.length <= 16 {
            let both = |decimals| {
                [true, false].map(|has_filler| Numbers::Packed {
                    decimals,
                    has_filler,
                })
            };
            all.extend((0..2 * self.length).flat_map(both));
        }
        let folds = is_caseless;
        let mut all: Vec<_> = (all.into_iter())
            .map(|numbers| Self {
                numbers,
                folds,
                ..self
            })
            .collect();
        all.extend(is_caseless.then_some(self));
        all
    }

    /// The key, unless the layout has no room for such a value.
    pub(super) fn key(&self, value: &Value) -> Option<Vec<u8>> {
        let room = self.length - usize::from(self.marks_nulls);
        let is_written = matches!(self.numbers, Numbers::Written(_) | Numbers::NoDay);
        let (mut bytes, fill) = match value {
            Value::Null(_) => return Some(vec![0; self.length]),
            Value::Number(number) => (self.number(*number, room).filter(|it| it.len() == room)?, 0),
            Value::Date(day) if is_written => (day.replace('-', "").into_bytes(), b' '),
            Value::String(_) => (self.rank(value).0, b' '),
            _ => (self.rank(value).0, 0),
        };
        bytes.resize(room, fill);
        if self.marks_nulls {
            bytes.insert(0, NOT_NULL);
        }
        Some(bytes)
    }

    /// The key to hold against a stored one. A packed zero may have either sign, as `DESCEND` turns it.
    pub(super) fn key_in(&self, entry: &Entry, value: &Value) -> Option<Vec<u8>> {
        if let (Numbers::Packed { has_filler, .. }, Value::Number(0.0)) = (self.numbers, value) {
            let negative = packed(true, "", has_filler, self.length).filter(|key| entry.holds(key));
            return negative.or_else(|| self.key(value));
        }
        self.key(value)
    }

    /// Whether a key would hold only the start of a value.
    pub(super) fn cuts(&self, value: &Value) -> bool {
        let Rank(bytes, fill) = self.rank(value);
        let mut rest = bytes
            .iter()
            .skip(self.length - usize::from(self.marks_nulls));
        matches!(value, Value::String(_) | Value::Bytes(_)) && rest.any(|&byte| byte != fill)
    }

    fn number(&self, number: f64, room: usize) -> Option<Vec<u8>> {
        match self.numbers {
            Numbers::Double => Some(double(number)),
            Numbers::Whole(decimals) => whole(number, decimals, room),
            Numbers::Packed {
                decimals,
                has_filler,
            } => {
                let digits = number.is_finite().then(|| digits(number, decimals))?;
                packed(
                    number < 0.0 && !digits.is_empty(),
                    &digits,
                    has_filler,
                    room,
                )
            }
            Numbers::Written(decimals) => written(number, decimals, room),
            Numbers::NoDay => Some(vec![b'0'; room]),
        }
    }

    /// Where a value stands in an index, however long its keys are.
    pub(super) fn rank(&self, value: &Value) -> Rank {
        match value {
            Value::String(text) => {
                let mut bytes = self
                    .carrier
                    .encode(text)
                    .unwrap_or_else(|| text.clone().into());
                if self.folds {
                    bytes.make_ascii_lowercase();
                }
                Rank(bytes, b' ')
            }
            Value::Number(number) => Rank(double(*number), 0),
            Value::Logical(truth) => Rank(vec![if *truth { b'T' } else { b'F' }], 0),
            Value::Date(day) => Rank(double(julian_day(day).unwrap_or(0).into()), 0),
            Value::Bytes(bytes) => Rank(bytes.clone(), 0),
            Value::Null(_) => Rank(Vec::new(), 0),
        }
    }
}

/// Bytes in the order of their values, and the byte that pads them.
pub(super) struct Rank(Vec<u8>, u8);

impl Rank {
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let length = self.0.len().max(other.0.len());
        self.padded(length).cmp(other.padded(length))
    }

    fn padded(&self, length: usize) -> impl Iterator<Item = u8> {
        (self.0.iter().copied())
            .chain(std::iter::repeat(self.1))
            .take(length)
    }
}

fn julian_day(day: &str) -> Option<i32> {
    let since = day.parse::<Date>().ok()?.since(date(2000, 1, 1)).ok()?;
    Some(JULIAN_DAY_OF_2000 + since.get_days())
}

/// High byte first, with the top bit set, or all bits inverted if it is negative.
fn double(number: f64) -> Vec<u8> {
    let bits = number.to_bits();
    (if number < 0.0 { !bits } else { bits | 1 << 63 })
        .to_be_bytes()
        .to_vec()
}

/// The digits of a number's size, rounded to so many decimals and without the point.
fn digits(number: f64, decimals: usize) -> String {
    let shortest = number.abs().to_string();
    let (whole, fraction) = shortest.split_once('.').unwrap_or((&shortest, ""));
    let all = match fraction.len() <= decimals {
        true => format!("{whole}{fraction:0<decimals$}"),
        // A half that a double holds as a little less is still rounded up.
        false => format!("{:.decimals$}", number.abs() * (1.0 + f64::EPSILON)).replace('.', ""),
    };
    all.trim_start_matches('0').to_owned()
}

fn whole(number: f64, decimals: usize, room: usize) -> Option<Vec<u8>> {
    let sign = if number < 0.0 { "-" } else { "" };
    let whole: i64 = format!("{sign}0{}", digits(number, decimals))
        .parse()
        .ok()?;
    let mut bytes = match room {
        4 => i32::try_from(whole).ok()?.to_be_bytes().to_vec(),
        _ => whole.to_be_bytes().to_vec(),
    };
    bytes[0] ^= 0x80;
    Some(bytes)
}

/// A number starts with 8, or with 4 if it is negative, and then has each digit taken from 9.
fn packed(is_negative: bool, digits: &str, has_filler: bool, room: usize) -> Option<Vec<u8>> {
    let width = (2 * room)
        .checked_sub(1 + usize::from(has_filler))
        .filter(|&width| digits.len() <= width)?;
    let mut halves = vec![if is_negative { 4 } else { 8 }];
    let each = format!("{digits:0>width$}").into_bytes().into_iter();
    halves.extend(each.map(|digit| {
        if is_negative {
            b'9' - digit
        } else {
            digit - b'0'
        }
    }));
    halves.extend(has_filler.then_some(0xf));
    Some(
        halves
            .chunks(2)
            .map(|pair| pair[0] << 4 | pair[1])
            .collect(),
    )
}

/// Clipper's way: zeros in front, and in a negative number each digit mirrored to below `0`.
fn written(number: f64, decimals: usize, room: usize) -> Option<Vec<u8>> {
    let width = room.checked_sub(usize::from(decimals > 0))?;
    let digits = Some(digits(number, decimals)).filter(|_| number.is_finite())?;
    if digits.len() > width {
        return Some(vec![b'*'; room]);
    }
    let mut bytes = format!("{digits:0>width$}").into_bytes();
    if number < 0.0 && !digits.is_empty() {
        bytes
            .iter_mut()
            .for_each(|digit| *digit = b',' - (*digit - b'0'));
    }
    if decimals > 0 {
        bytes.insert(width.checked_sub(decimals)?, b'.');
    }
    Some(bytes)
}
