//! How a function's body reads its arguments, whose types have been checked.

use crate::advantage::date::Date;
use crate::advantage::datum::Datum;
use crate::advantage::doubles::is_whole;
use crate::advantage::number::Number;
use crate::advantage::settings::Settings;
use crate::error::{ErrorKind, Refusal};
use crate::working::Trace;

const LONGEST_STRING: usize = 65_535;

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

    /// `basis` is that for dropping a fraction, and for reading a negative count as 0.
    pub(super) fn count(&mut self, index: usize, basis: Basis) -> usize {
        let count = usize::try_from(self.whole(index, basis));
        self.mark(basis, "a negative count is 0", || count.is_err());
        count.unwrap_or(0)
    }

    /// The length of a string that is to be made. `negative` is the basis for reading one as 0.
    pub(super) fn width(&mut self, index: usize, negative: Basis) -> Result<usize, Refusal> {
        self.whole(index, Basis::Chosen);
        let count = self.count(index, negative);
        self.bounded(count)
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
