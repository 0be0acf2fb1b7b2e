//! How a function's body reads its arguments, whose types have been checked.

use std::ops::RangeInclusive;

use crate::advantage::date::Date;
use crate::advantage::datum::Datum;
use crate::advantage::doubles::is_whole;
use crate::advantage::misfit::suspect;
use crate::advantage::number::{Held, Number};
use crate::advantage::profile::COUNTS_WRAP;
use crate::advantage::settings::Settings;
use crate::choice::Choice;
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

const LONGEST_STRING: usize = 65_535;
pub(super) const LENGTHS: RangeInclusive<f64> = 0.0..=LONGEST_STRING as f64;
pub(super) const ANY_COUNT: RangeInclusive<f64> = f64::MIN..=f64::MAX;

pub(crate) type Outcome = Result<Datum, Refusal>;

pub(crate) struct Call<'c> {
    pub(crate) arguments: &'c [Datum],
    pub(crate) settings: &'c Settings,
    pub(crate) trace: &'c mut Trace,
}

/// What a behaviour rests on, when no page states it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Basis {
    /// It is our own choice, and so unspecified.
    Chosen,
    /// The real engine was seen to do it, which settles it under a profile that enforces that.
    Recorded,
}

impl<'c> Call<'c> {
    /// Marks the call as unspecified, if the behaviour applies and the profile leaves it open.
    pub(super) fn mark(
        &mut self,
        basis: Basis,
        behaviour: &'static str,
        applies: impl FnOnce() -> bool,
    ) {
        if self.settings.profile.leaves_open(basis == Basis::Recorded) {
            self.trace.unspecified_if(behaviour, applies);
        }
    }

    /// Whether an argument is NULL, which then is the reason for the result.
    pub(super) fn has_null(&mut self) -> bool {
        let has_null = self.arguments.iter().any(Datum::is_null);
        if has_null {
            self.trace.cite("advantage/null/functions");
            self.trace
                .because(|| "a NULL argument makes the result NULL");
        }
        has_null
    }

    /// Whether the profile takes a choice, on which the result then rests.
    pub(super) fn chooses(&mut self, choice: &'static Choice) -> bool {
        self.settings.profile.chooses(choice, self.trace)
    }

    pub(super) fn is_null(&self, index: usize) -> bool {
        self.arguments.get(index).is_some_and(Datum::is_null)
    }

    pub(super) fn has(&self, index: usize) -> bool {
        index < self.arguments.len()
    }

    /// Empty if it was left out.
    pub(super) fn text(&self, index: usize) -> &'c str {
        match self.arguments.get(index) {
            Some(Datum::String(text)) => text,
            _ => "",
        }
    }

    /// 0 if it was left out.
    pub(super) fn number(&self, index: usize) -> f64 {
        self.laid_out(index).value
    }

    /// A number with its width and decimals.
    pub(super) fn laid_out(&self, index: usize) -> Number {
        match self.arguments.get(index).map(Datum::stand_in) {
            Some(Datum::Number(number)) => *number,
            _ => Number::double(0.0, 0),
        }
    }

    /// The width of a string, which may be more than its length.
    pub(super) fn room(&self, index: usize) -> usize {
        match self.arguments.get(index).map(Datum::stand_in) {
            Some(Datum::String(text)) => text.width,
            _ => 0,
        }
    }

    pub(super) fn date(&self, index: usize) -> Date {
        match self.arguments.get(index) {
            Some(Datum::Date(date)) => *date,
            _ => Date::EMPTY,
        }
    }

    /// A count, position or code. `fraction` is the basis for dropping one.
    pub(super) fn whole(&mut self, index: usize, fraction: Basis) -> i32 {
        let number = self.number(index);
        self.mark(fraction, "a fraction in a count is dropped", || {
            !is_whole(number)
        });
        number as i32
    }

    /// An integer of 64 bits, which is the least one if the number does not fit.
    pub(super) fn long(&self, index: usize) -> i64 {
        i64::try_from(self.number(index) as i128).unwrap_or(i64::MIN)
    }

    /// A length or a count, which the engine cuts to 16 bits. Past 32 bits it is 0.
    pub(super) fn short(&mut self, index: usize) -> i16 {
        self.whole(index, Basis::Recorded);
        let long = self.long(index);
        self.mark(Basis::Recorded, "a count has 16 bits", || {
            i16::try_from(long).is_err()
        });
        // The engine reads such a count as 0, or cuts it, by how it was worked out.
        let is_exact_result = matches!(self.laid_out(index).held, Held::Decimal(_));
        suspect(
            "an exact result past 32 bits as a count",
            self.settings.profile,
            self.trace,
            || is_exact_result && i32::try_from(long).is_err(),
        );
        i32::try_from(long).map_or(0, |whole| whole as i16)
    }

    /// As [`Self::short`], but the help says what each count in `stated` does, however large.
    pub(super) fn short_beyond(&mut self, index: usize, stated: RangeInclusive<f64>) -> i32 {
        let is_beyond = i16::try_from(self.long(index)).is_err();
        if is_beyond && stated.contains(&self.number(index)) && !self.chooses(COUNTS_WRAP) {
            return self.whole(index, Basis::Recorded);
        }
        self.short(index).into()
    }

    pub(super) fn bounded(&mut self, length: usize) -> Result<usize, Refusal> {
        if length > LONGEST_STRING {
            self.trace.unspecified("a length past 65,535");
            return Err(
                ErrorKind::Argument.because(format!("a length may be at most {LONGEST_STRING}"))
            );
        }
        Ok(length)
    }

    /// Bytes as text of the code page.
    pub(super) fn decoded(&self, bytes: impl IntoIterator<Item = u8>) -> Outcome {
        let collation = self.settings.collation;
        let text = bytes.into_iter().map(|byte| collation.character(byte));
        string(String::from_iter(text))
    }
}

pub(super) fn string(text: impl Into<String>) -> Outcome {
    Ok(Datum::string(text))
}

pub(super) fn number(number: impl Into<f64>) -> Outcome {
    Ok(Datum::number(number.into()))
}
