//! The bytes that times and money have in a key.

use std::ops::Range;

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

/// The Julian days whose doubles have 31 bits for the fraction, from the year 1029 to 6771.
pub(super) const CHARTED_DAYS: Range<i32> = 1 << 21..1 << 22;

/// The engine rounds the fraction's last bit up only from 515/675 on, as measured, and merges the
/// bits into the day's with no carry, which shows at 24:00.
fn with_fraction(day: i32, seconds: u32) -> f64 {
    if !CHARTED_DAYS.contains(&day) {
        return f64::from(day) + f64::from(seconds) / f64::from(DAY / SECOND);
    }
    let (day, seconds) = match seconds > DAY / SECOND {
        true => (
            day + (seconds / (DAY / SECOND)).cast_signed(),
            seconds % (DAY / SECOND),
        ),
        false => (day, seconds),
    };
    // A day has 675 times 2 ^ 7 seconds.
    let fraction = ((u64::from(seconds) << (31 - 7)) + (675 - 515)) / 675;
    f64::from_bits(f64::from(day).to_bits() ^ fraction)
}

/// The count of ten-thousandths, with its sign bit turned so that the bytes sort.
pub(super) fn of_money(money: Decimal) -> Vec<u8> {
    let units = money.units(4).unwrap_or(0) as i64;
    (units ^ i64::MIN).to_be_bytes().to_vec()
}
