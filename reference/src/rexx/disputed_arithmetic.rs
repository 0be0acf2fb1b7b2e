//! Notes the arithmetic that IBM states, but that ANSI leaves open or states in two ways.
//!
//! The result stays IBM's. Section numbers are those of the standard's public draft.

use super::arithmetic::{add, calculate, lined_up_sum};
use super::literal::OTHER_BLANKS;
use super::number::Number;
use super::operator::Arithmetic;
use super::profile::{
    LONE_GUARD_ROUNDS, LONG_INTEGERS_ARE_CUT, LONG_OPERAND_IS_CUT, NO_ZERO_EXPONENT,
    ONLY_SPACES_IN_NUMBER, POWER_IS_ROUNDED, Profile,
};
use super::settings::Settings;
use crate::limits::Work;
use crate::working::Trace;

/// Enough digits to stand for an operand as it was written.
const ALL_DIGITS: i64 = 10_000;

pub(super) fn mark_arithmetic(
    texts: [&str; 2],
    operator: Arithmetic,
    result: Option<&str>,
    settings: &Settings,
    trace: &mut Trace,
) {
    let (digits, profile) = (i64::from(settings.digits), settings.profile);
    mark_other_blanks(texts, profile, trace);
    // 7.4.10 cuts an operand to DIGITS+1 digits, and the amendment rounds it to DIGITS.
    profile.rests_on(LONG_OPERAND_IS_CUT, trace, || {
        rounded_if_long(texts, digits).is_some_and(|[left, right]| {
            let (work, quiet) = (&mut Work::default(), &mut Trace::off());
            let amended = calculate(left, operator, right, settings, work, quiet);
            amended.as_deref().ok() != result
        })
    });
    let Some(result) = result else { return };
    // The code in 7.4.10 writes 120E+0, where IBM forbids it.
    profile.rests_on(NO_ZERO_EXPONENT, trace, || {
        let whole_digits = result.trim_start_matches('-').bytes();
        whole_digits.take_while(u8::is_ascii_digit).count() as i64 > digits && !result.contains('E')
    });
    match operator {
        Arithmetic::Add | Arithmetic::Subtract => {
            let subtracts = operator == Arithmetic::Subtract;
            mark_guard_digit_alone(texts, subtracts, digits, profile, trace);
            profile.rests_on(LONG_INTEGERS_ARE_CUT, trace, || {
                exact_sum(texts, subtracts, digits)
                    .is_some_and(|sum| sum.coefficient.to_string() != result)
            });
        }
        // A.7.4.10 refuses any fraction, and the amendment rounds it away.
        Arithmetic::Power => profile.rests_on(POWER_IS_ROUNDED, trace, || {
            read(texts[1], ALL_DIGITS)
                .is_some_and(|power| power.without_trailing_zeros().exponent.is_negative())
        }),
        _ => {}
    }
}

pub(super) fn mark_comparison(texts: [&str; 2], settings: &Settings, trace: &mut Trace) {
    let (digits, profile) = (i64::from(settings.digits - settings.fuzz), settings.profile);
    let order = |[left, right]: [Number; 2]| add(left, -right, digits).sign();
    let given = || read_both(texts, digits).map(order);
    mark_other_blanks(texts, profile, trace);
    mark_guard_digit_alone(texts, true, digits, profile, trace);
    profile.rests_on(LONG_OPERAND_IS_CUT, trace, || {
        rounded_if_long(texts, digits).is_some_and(|rounded| Some(order(rounded)) != given())
    });
    profile.rests_on(LONG_INTEGERS_ARE_CUT, trace, || {
        exact_sum(texts, true, settings.digits.into())
            .is_some_and(|difference| Some(difference.sign()) != given())
    });
}

/// 5.3.3 lets an implementation count these as blanks, which may then stand round a number.
fn mark_other_blanks(texts: [&str; 2], profile: Profile, trace: &mut Trace) {
    profile.rests_on(ONLY_SPACES_IN_NUMBER, trace, || {
        let is_number = |text: &str| read(&text.replace(OTHER_BLANKS, " "), 1).is_some();
        texts.iter().any(|text| text.contains(OTHER_BLANKS)) && texts.into_iter().all(is_number)
    });
}

/// 7.4.10 quotes the rule that 5 rounds up, but its code gives 0 if all other digits cancel.
fn mark_guard_digit_alone(
    texts: [&str; 2],
    subtracts: bool,
    digits: i64,
    profile: Profile,
    trace: &mut Trace,
) {
    profile.rests_on(LONE_GUARD_ROUNDS, trace, || {
        read_both(texts, digits).is_some_and(|[left, right]| {
            let right = if subtracts { -right } else { right };
            let guard_place = left.first_place().max(right.first_place()) - digits;
            !(left.is_zero() || right.is_zero())
                && lined_up_sum(&left, &right, guard_place).first_place() == guard_place
                && !add(left, right, digits).is_zero()
        })
    });
}

/// 7.4.5 adds integers exactly, however long they are, if the sum fits in DIGITS digits.
fn exact_sum(texts: [&str; 2], subtracts: bool, digits: i64) -> Option<Number> {
    let [left, right] = read_both(texts, ALL_DIGITS)?;
    let are_integers = !texts.iter().any(|text| text.contains(['.', 'E', 'e']));
    if !are_integers || left.length().max(right.length()) <= digits {
        return None;
    }
    let sum = add(left, if subtracts { -right } else { right }, ALL_DIGITS);
    (sum.length() <= digits).then_some(sum)
}

fn rounded_if_long(texts: [&str; 2], digits: i64) -> Option<[Number; 2]> {
    let numbers = read_both(texts, digits)?;
    let is_long = numbers.iter().any(|number| number.length() > digits);
    is_long.then(|| numbers.map(|number| number.rounded(digits)))
}

fn read_both([left, right]: [&str; 2], digits: i64) -> Option<[Number; 2]> {
    Some([read(left, digits)?, read(right, digits)?])
}

fn read(text: &str, digits: i64) -> Option<Number> {
    Number::read(text, digits, &mut Trace::off())
}
