//! A number as the engine holds it, with all that decides how it is written.

pub(super) mod decimal;

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use decimal::Decimal;

use super::doubles::as_integer;
use super::settings::{Declaration, Table};

/// The columns that the whole part of a constant or an expression gets.
pub(super) const DEFAULT_COLUMNS: usize = 10;
/// The columns that the whole part of a double field, or of a large result, gets.
const WIDE_COLUMNS: usize = 20;
/// The results that get the default columns. The last is 9,999,999,999 cut to 32 bits.
const NARROW: RangeInclusive<f64> = -999_999_999.0..=1_410_065_407.0;
/// What `DESCEND` gives a double, whatever `AdsSetDecimals` says.
const DESCENDING_DECIMALS: usize = 2;
/// Arithmetic on doubles gives no more decimals than this.
pub(super) const MOST_DECIMALS: usize = 9;
/// A literal with no point is an integer up to this many characters.
const LONGEST_INTEGER: usize = 9;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Number {
    /// The nearest double.
    pub(super) value: f64,
    pub(super) held: Held,
    /// How many decimals it is written with, when nothing else says.
    pub(super) decimals: usize,
    /// The characters of the text that it came from, to which `PADL` and its like confine it.
    pub(super) width: Option<usize>,
    pub(super) layout: Layout,
    pub(super) stated: Stated,
    /// Whether the profile leaves the last bits of `value` open.
    pub(super) is_blurred: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Held {
    /// A short literal with no point, or a whole result of two such that fits 32 bits.
    Integer(Decimal),
    /// Any other exact result.
    Decimal(Decimal),
    /// Any other literal, or a declared field of an ADT table. Its key is packed decimal.
    Packed(Decimal, Packing),
    /// A money field, or a result of one that keeps its four decimals.
    Money(Decimal),
    Double,
}

/// The room that a packed number has in a key.
#[derive(Clone, Copy, Debug)]
pub(super) struct Packing {
    pub(super) digits: usize,
    /// The engine takes the first character for the sign, so a literal with no minus overflows.
    pub(super) has_sign: bool,
}

/// How `STR` writes a number when no length is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Layout {
    /// A lone field, in this many characters with the sign and the point.
    Field(usize),
    Literal,
    /// A call of a function such as `YEAR`, in this many characters with no decimals.
    Call(usize),
    Val,
    Expression,
}

/// How much of a number's layout the help states.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) enum Stated {
    Nothing,
    Decimals,
    All,
}

impl Number {
    /// A double that an operator or a function gives.
    pub(super) fn double(value: f64, decimals: usize) -> Self {
        Self {
            // Adding zero drops the sign of a zero.
            value: value + 0.0,
            held: Held::Double,
            decimals,
            width: None,
            layout: Layout::Expression,
            stated: Stated::Nothing,
            is_blurred: false,
        }
    }

    /// `held` says which kind of exact number it is.
    pub(super) fn exact(exact: Decimal, held: impl FnOnce(Decimal) -> Held) -> Self {
        let value = exact.to_double();
        Self {
            held: match held(exact) {
                // Only an integer's zero has no sign.
                Held::Integer(zero) if zero.digits == 0 && zero.is_negative => {
                    Held::Integer(zero.negated())
                }
                held => held,
            },
            width: Some(exact.width()),
            is_blurred: is_too_long(&exact.to_string(), value),
            ..Self::double(value, exact.places as usize)
        }
    }

    /// `written` has its sign. With no digits it is 0.
    pub(super) fn literal(written: &str) -> Self {
        let (length, point) = (written.len(), written.find('.'));
        let packing = Packing {
            digits: length.saturating_sub(1 + usize::from(point.is_some())),
            has_sign: written.starts_with('-'),
        };
        let number = match Decimal::parse(written) {
            Some(exact) if point.is_none() && length <= LONGEST_INTEGER => {
                Self::exact(exact, Held::Integer)
            }
            Some(exact) => Self::exact(exact, |exact| Held::Packed(exact, packing)),
            None => Self {
                is_blurred: true,
                ..Self::double(
                    written.parse().unwrap_or(0.0),
                    point.map_or(0, |point| MOST_DECIMALS.min(length - point - 1)),
                )
            },
        };
        Self {
            width: Some(length),
            layout: Layout::Literal,
            stated: Stated::All,
            ..number
        }
    }

    /// A field with no declaration is a double, with the decimals that its value has.
    pub(super) fn field(value: f64, declaration: Option<&Declaration>, table: Table) -> Self {
        let Some(declared) = declaration else {
            let shortest = value.to_string();
            let fraction = shortest.split_once('.').map_or(0, |(_, after)| after.len());
            let decimals = fraction.min(f64::DIGITS as usize);
            return Self {
                layout: Layout::Field(with_decimals(WIDE_COLUMNS, decimals)),
                ..Self::double(value, decimals)
            };
        };
        let (width, decimals) = (declared.width.into(), declared.decimals.into());
        let stored = fixed(value, decimals);
        let packing = Packing {
            digits: usize::saturating_sub(width, 1 + usize::from(decimals > 0)),
            has_sign: true,
        };
        let number = match Decimal::parse(&stored).filter(|_| table == Table::Adt) {
            Some(exact) => Self::exact(exact, |exact| Held::Packed(exact, packing)),
            None => Self::double(stored.parse().unwrap_or(value), decimals),
        };
        Self {
            width: Some(width),
            layout: Layout::Field(width),
            stated: Stated::All,
            ..number
        }
    }

    /// The columns that its whole part gets as the result of an expression.
    pub(super) fn columns(self) -> usize {
        match NARROW.contains(&self.value) {
            true => DEFAULT_COLUMNS,
            false => WIDE_COLUMNS,
        }
    }

    pub(super) fn decimal(self) -> Option<Decimal> {
        match self.held {
            Held::Integer(exact)
            | Held::Decimal(exact)
            | Held::Packed(exact, _)
            | Held::Money(exact) => Some(exact),
            Held::Double => None,
        }
    }

    /// The same number as the result of a function, which `STR` lays out as any expression.
    pub(super) fn computed(self) -> Self {
        Self {
            layout: Layout::Expression,
            stated: Stated::Nothing,
            ..self
        }
    }

    pub(super) fn as_double(self) -> Self {
        Self {
            held: Held::Double,
            ..self
        }
    }

    /// An exact number with other digits, held and written as this one is.
    pub(super) fn with_digits(self, exact: Decimal) -> Self {
        let held = |exact| match self.held {
            Held::Integer(_) => Held::Integer(exact),
            Held::Money(_) => Held::Money(Decimal {
                is_negative: exact.is_negative && exact.digits > 0,
                ..exact
            }),
            Held::Packed(_, packing) => Held::Packed(exact, packing),
            Held::Decimal(_) | Held::Double => Held::Decimal(exact),
        };
        Self {
            decimals: self.decimals,
            width: self.width,
            ..Self::exact(exact, held)
        }
    }

    /// What `DESCEND` gives.
    pub(super) fn descending(self) -> Self {
        match self.held {
            Held::Money(exact) => self.with_digits(exact.negated()),
            Held::Decimal(exact) | Held::Packed(exact, _) => Self {
                width: self.width.map(|width| match exact.is_negative {
                    true => width.saturating_sub(1),
                    false => width + 1,
                }),
                ..self.with_digits(exact.negated())
            },
            Held::Integer(_) | Held::Double => Self {
                is_blurred: self.is_blurred,
                ..Self::double(-self.value, DESCENDING_DECIMALS)
            },
        }
    }

    /// Two exact numbers compare exactly, and any others as doubles.
    pub(super) fn order(self, other: Self) -> Ordering {
        let exactly = self.decimal().zip(other.decimal());
        (exactly.and_then(|(left, right)| left.order(right)))
            .unwrap_or_else(|| self.value.total_cmp(&other.value))
    }
}

/// Two numbers are equal however they are written.
impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.order(*other).is_eq()
    }
}

/// Whether the engine may read these digits as a neighbour of `nearest`, the nearest double.
pub(super) fn is_too_long(written: &str, nearest: f64) -> bool {
    let digits = written.trim_matches(|c| !matches!(c, '1'..='9'));
    digits.bytes().filter(u8::is_ascii_digit).count() > f64::DIGITS as usize
        && as_integer(nearest).is_none_or(|whole| written.parse() != Ok(whole))
}

/// The characters of a number whose whole part has so many columns.
pub(super) fn with_decimals(columns: usize, decimals: usize) -> usize {
    columns + decimals + usize::from(decimals > 0)
}

/// A double with so many decimals. The engine takes its first 17 digits, and rounds those with a
/// half away from zero. So 1.555, which is stored a little low, gives 1.55. A zero has no sign.
pub(super) fn fixed(value: f64, places: usize) -> String {
    let scientific = format!("{:.16e}", value.abs());
    let (digits, exponent) = scientific.split_once('e').unwrap_or(("0", "0"));
    let own_places = 16 - exponent.parse::<i64>().unwrap_or(0);
    let dropped = (own_places - places as i64).max(0);
    let step = 10_u128.pow(dropped.min(20) as u32);
    let kept = (digits.replace('.', "").parse().unwrap_or(0) + step / 2) / step;
    let zeros = "0".repeat((places as i64 - own_places).max(0) as usize);
    let mut text = kept.to_string() + &zeros;
    text.insert_str(0, &"0".repeat((places + 1).saturating_sub(text.len())));
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    if value < 0.0 && kept != 0 {
        text.insert(0, '-');
    }
    text
}
