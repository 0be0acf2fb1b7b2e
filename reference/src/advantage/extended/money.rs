//! Money, which is a count of ten-thousandths in 64 bits.

use crate::advantage::arithmetic::Purpose;
use crate::advantage::datum::Datum;
use crate::advantage::number::decimal::Decimal;
use crate::advantage::number::{Held, Layout, Number};
use crate::advantage::operator::Arithmetic::{self, Add, Divide, Multiply, Subtract};
use crate::advantage::settings::{Settings, Table};
use crate::working::Trace;

const PLACES: u32 = 4;
/// The columns in which `STR` writes a money field.
const COLUMNS: usize = 21;

/// Visual FoxPro declares no decimals for money.
pub(super) fn field(value: f64, table: Table) -> Option<Number> {
    let exact = Decimal::parse(&format!("{:.4}", value + 0.0))?;
    Some(Number {
        layout: Layout::Field(COLUMNS),
        width: Some(COLUMNS),
        decimals: if table == Table::Adt {
            PLACES as usize
        } else {
            0
        },
        ..Number::exact(exact, Held::Money)
    })
}

/// The result, if it is money: that of money with money or an integer, where it fits.
pub(super) fn apply(
    operator: Arithmetic,
    [left, right]: [Number; 2],
    purpose: Purpose,
    settings: &Settings,
    trace: &mut Trace,
) -> Option<Number> {
    let ((Held::Money(a), Held::Money(b) | Held::Integer(b)) | (Held::Integer(a), Held::Money(b))) =
        (left.held, right.held)
    else {
        return None;
    };
    trace.unspecified_if(
        "a quotient of money that all but ends at four decimals",
        || {
            let units = left.value / right.value * 1e4;
            let ends = a.over(b).is_some_and(|quotient| quotient.places <= PLACES);
            operator == Divide && !ends && (units - libm::round(units)).abs() < 1e-4
        },
    );
    let exact = match operator {
        Add => a.plus(b),
        Subtract => a.plus(b.negated()),
        Multiply => a.times(b),
        Divide => a.over(b).filter(|quotient| quotient.places <= PLACES),
        _ => None,
    }?;
    let places = exact.places.max(PLACES);
    let units =
        exact.rounded(PLACES as i32).units(places)? / 10_i128.checked_pow(places - PLACES)?;
    let units = i64::try_from(units).ok()?;
    trace.cite("advantage/extended/money");
    trace.because(|| "money keeps four decimals");
    (settings.profile).unstated(
        "a product of money is rounded to four decimals",
        trace,
        || exact.places > PLACES,
    );
    let money = Decimal {
        is_negative: units < 0,
        digits: units.unsigned_abs().into(),
        places: PLACES,
    };
    let result = Number {
        decimals: left.decimals,
        width: None,
        ..Number::exact(money, Held::Money)
    };
    Some(if purpose == Purpose::Key {
        result.as_double()
    } else {
        result
    })
}

/// The arguments of a function that writes money otherwise than any exact number.
pub(super) fn adapt(name: &str, given: &[Datum]) -> Option<Vec<Datum>> {
    let (first, rest) = given.split_first()?;
    let Datum::Number(
        money @ Number {
            held: Held::Money(_),
            ..
        },
    ) = *first.stand_in()
    else {
        return None;
    };
    let written = match (name, money.layout) {
        ("STR" | "STRZERO", Layout::Field(_)) => Number {
            decimals: PLACES as usize,
            ..money
        },
        ("PAD" | "PADC" | "PADL" | "PADR", _) => Number {
            width: None,
            ..money.as_double()
        },
        _ => return None,
    };
    Some([&[Datum::Number(written).null_if(first.is_null())], rest].concat())
}
