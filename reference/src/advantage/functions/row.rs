//! What the table says of a function, and the checks of a call against it.

use super::call::{Call, Outcome};
use crate::advantage::datum::Datum;
use crate::advantage::describe::wrong_types;
use crate::advantage::profile::{Profile, VERSION_12};
use crate::error::{ErrorKind, Refusal};
use crate::types::Type;
use crate::working::Trace;

/// A built-in function.
#[derive(Debug)]
#[non_exhaustive]
pub struct Function {
    /// Its name in upper case, and then any synonyms.
    pub names: &'static [&'static str],
    /// Whether it is in the library `core`, and not only in `full`.
    pub is_core: bool,
    /// What it takes.
    pub parameters: &'static [Parameter],
    /// How many arguments it needs. The rest may be left out.
    pub needed: usize,
    /// Whether the last parameter may be given any number of times.
    pub repeats: bool,
    /// The type that it gives; `None` for that of its [`Parameter::Alike`] arguments, though
    /// `DESCEND` gives a number for a date.
    pub result: Option<Type>,
    /// The id of the corpus rule that states it.
    #[doc(hidden)]
    pub rule: &'static str,
    /// If it gives a whole number, the columns in which `STR` writes that by default.
    pub(super) columns: Option<usize>,
    /// How many of the parameters version 11 has, or `None` if it lacks the function.
    #[doc(hidden)]
    pub parameters_in_11: Option<usize>,
    pub(crate) body: Body,
}

/// What an argument is for. Only its [types](Self::types) are checked before the call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Parameter {
    /// Any value of one of these types.
    Of(&'static [Type]),
    /// The same, but all such arguments of a call have one type.
    Alike(&'static [Type]),
    /// How many characters to make or take.
    Count,
    /// A place in a string, or a count, that means something when it is negative too.
    Position,
    /// A number that is rounded to the `Places` among the later arguments.
    Rounded,
    /// Decimal places.
    Places,
    /// A character's code.
    Code,
    /// One of these numbers, each of which chooses a behaviour.
    Mode(&'static [i32]),
    /// One character, to pad with.
    Fill,
    /// Text that starts with a number.
    Numeral,
    /// A date as `YYYYMMDD`.
    DateDigits,
    /// A date as `MM/DD/YYYY`.
    DateText,
    /// Text in a notation of the function's own, such as a picture. These are samples.
    Notation(&'static [&'static str]),
}

#[derive(Debug)]
pub(crate) enum Body {
    /// A NULL argument makes the result NULL, without a call.
    Plain(fn(&mut Call) -> Outcome),
    /// It is called with NULLs too.
    TakesNull(fn(&mut Call) -> Outcome),
    /// The first argument chooses one of the other two, so the evaluator does the work.
    Branches,
}

impl Parameter {
    /// The types that the argument may have.
    pub fn types(self) -> &'static [Type] {
        match self {
            Self::Of(types) | Self::Alike(types) => types,
            Self::Count
            | Self::Position
            | Self::Rounded
            | Self::Places
            | Self::Code
            | Self::Mode(_) => &[Type::Number],
            Self::Fill | Self::Numeral | Self::DateDigits | Self::DateText | Self::Notation(_) => {
                &[Type::String]
            }
        }
    }
}

impl Function {
    pub(crate) fn takes(&self, count: usize) -> bool {
        count >= self.needed && (count <= self.parameters.len() || self.repeats)
    }

    /// The parameters, and then the last one over and over.
    pub(crate) fn each_parameter(&self) -> impl Iterator<Item = &Parameter> {
        (self.parameters.iter()).chain(self.parameters.last().into_iter().cycle())
    }

    /// The type of the call's result, if the arguments fit.
    pub(super) fn check(
        &self,
        name: &str,
        arguments: &[Datum],
        profile: Profile,
        trace: &mut Trace,
    ) -> Result<Type, Refusal> {
        let count = arguments.len();
        let wrong_count =
            || ErrorKind::Argument.because(format!("{name} does not take {count} arguments"));
        let is_past = |most| count > most && !self.repeats;
        if !self.takes(count)
            || (self.parameters_in_11.is_some_and(is_past) && !profile.chooses(VERSION_12, trace))
        {
            // The page on PAD gives only the syntax of PADL and its kin, whose fill is optional.
            profile.unstated("PAD needs its fill", trace, || (name, count) == ("PAD", 2));
            trace.cite("advantage/function/argument-count");
            return Err(wrong_count());
        }
        let types = || arguments.iter().map(Datum::type_of);

        let mut shared = None;
        for (given, parameter) in types().zip(self.each_parameter()) {
            let differs =
                matches!(parameter, Parameter::Alike(_)) && *shared.get_or_insert(given) != given;
            if differs || !parameter.types().contains(&given) {
                trace.cite("advantage/function/argument-types");
                return Err(wrong_types(name, types()));
            }
        }
        self.result.or(shared).ok_or_else(wrong_count)
    }
}
