//! What the body of a function is given, and what it gives back.

use dashu_int::IBig;

use super::argument::Argument;
use crate::choice::Choice;
use crate::error::Refusal;
use crate::limits::Work;
use crate::rexx::number::Number;
use crate::rexx::settings::Settings;
use crate::working::Trace;

/// A result, as the Latin-1 code of each character.
pub(super) type Outcome = Result<Vec<u8>, Refusal>;

/// The arguments are numbered from 0, and have passed the checks of the function's row.
pub(super) struct Call<'a> {
    pub(super) arguments: &'a [Option<Argument>],
    pub(super) settings: &'a Settings,
    pub(super) work: &'a mut Work,
    pub(super) trace: &'a mut Trace,
}

impl<'a> Call<'a> {
    fn argument(&self, index: usize) -> Option<&'a Argument> {
        self.arguments.get(index)?.as_ref()
    }

    pub(super) fn has(&self, index: usize) -> bool {
        self.argument(index).is_some()
    }

    /// An omitted string is null.
    pub(super) fn text(&self, index: usize) -> &'a [u8] {
        match self.argument(index) {
            Some(Argument::Bytes(bytes)) => bytes,
            _ => &[],
        }
    }

    /// A character, or an option's letter in upper case.
    pub(super) fn character(&self, index: usize) -> Option<u8> {
        self.text(index).first().copied()
    }

    /// An omitted pad is a blank.
    pub(super) fn pad(&self, index: usize) -> u8 {
        self.character(index).unwrap_or(b' ')
    }

    pub(super) fn count(&self, index: usize) -> Option<usize> {
        match self.argument(index) {
            Some(Argument::Count(count)) => Some(*count),
            _ => None,
        }
    }

    /// A count that is required, or is 0 by default.
    pub(super) fn length(&self, index: usize) -> usize {
        self.count(index).unwrap_or(0)
    }

    /// How many characters or words stand before a position. An omitted position is 1.
    pub(super) fn skipped(&self, index: usize) -> usize {
        self.count(index).map_or(0, |position| position - 1)
    }

    /// What adding 0 gives, and how that is written.
    pub(super) fn number(&self, index: usize) -> (&'a Number, &'a str) {
        static ZERO: Number = Number::ZERO;
        match self.argument(index) {
            Some(Argument::Number(number, written)) => (number, written),
            _ => (&ZERO, "0"),
        }
    }

    /// Every argument that is a number, as [`Self::number`] gives it.
    pub(super) fn numbers(&self) -> impl Iterator<Item = (&'a Number, &'a str)> + use<'a> {
        self.arguments.iter().filter_map(|argument| match argument {
            Some(Argument::Number(number, written)) => Some((number, written.as_str())),
            _ => None,
        })
    }

    pub(super) fn whole(&self, index: usize) -> &'a IBig {
        static ZERO: IBig = IBig::ZERO;
        match self.argument(index) {
            Some(Argument::Whole(value)) => value,
            _ => &ZERO,
        }
    }

    pub(super) fn chooses(&mut self, choice: &'static Choice) -> bool {
        self.settings.profile.chooses(choice, self.trace)
    }

    pub(super) fn rests_on(&mut self, choice: &'static Choice, applies: impl FnOnce() -> bool) {
        self.settings.profile.rests_on(choice, self.trace, applies);
    }
}

pub(super) fn shown(value: impl ToString) -> Outcome {
    Ok(value.to_string().into_bytes())
}

pub(super) fn truth(holds: bool) -> Outcome {
    shown(u8::from(holds))
}

/// The position that follows `skipped` characters or words, or 0 if nothing was found.
pub(super) fn position(skipped: Option<usize>) -> Outcome {
    shown(skipped.map_or(0, |skipped| skipped + 1))
}
