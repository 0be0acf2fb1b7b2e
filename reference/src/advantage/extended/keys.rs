//! The bytes that times and money have in a key.

use crate::advantage::date::Date;
use crate::advantage::join::sortable;
use crate::advantage::number::decimal::Decimal;
use crate::advantage::settings::Table;
use crate::advantage::time::{DAY, Moment, SECOND};

/// The milliseconds count from 1, which leaves zeros for a NULL. Outside ADT tables, a
/// timestamp's key is a double: its Julian day, with the whole seconds as the fraction.
pub(super) fn of_moment(moment: Moment, table: Table) -> Vec<u8> {
    let time = moment.milliseconds.wrapping_add(1).to_be_bytes();
    match moment.date.map(Date::whole_day) {
        None => time.to_vec(),
        Some(day) if table == Table::Adt => [day.to_be_bytes(), time].concat(),
        Some(day) => sortable(with_fraction(day, moment.milliseconds / SECOND)),
    }
}

/// The engine multiplies by a reciprocal, which shows in the last bit. At 24:00, as `DESCEND`
/// makes of midnight, it turns the day's lowest bit and carries nothing.
fn with_fraction(day: i32, seconds: u32) -> f64 {
    const IN_A_DAY: u32 = DAY / SECOND;
    match seconds {
        0 => day.into(),
        IN_A_DAY => (day ^ 1).into(),
        _ => {
            let all = f64::from(day) * f64::from(IN_A_DAY) + f64::from(seconds);
            all * (1.0 / f64::from(IN_A_DAY))
        }
    }
}

/// The count of ten-thousandths, with its sign bit turned so that the bytes sort.
pub(super) fn of_money(money: Decimal) -> Vec<u8> {
    let units = money.units(4).unwrap_or(0) as i64;
    (units ^ i64::MIN).to_be_bytes().to_vec()
}
