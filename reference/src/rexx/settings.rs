//! What the NUMERIC instruction and the host set, and the variables.

use super::charset::Charset;
use super::profile::Profile;
use crate::error::{Error, ErrorKind};

const MOST_DIGITS: u32 = 10_000;

/// Values by upper-case name. A stem such as `A.` gives the default of its compound symbols.
pub type Variables = std::collections::BTreeMap<String, String>;

/// The settings that bear on an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// `NUMERIC DIGITS`, from 1 to 10,000.
    pub digits: u32,
    /// `NUMERIC FUZZ`, below `digits`.
    pub fuzz: u32,
    /// `NUMERIC FORM`.
    pub form: Form,
    /// The byte that each character stands for.
    pub charset: Charset,
    /// Which definition of the language holds where they differ.
    pub profile: Profile,
}

/// How exponential notation is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// One digit before the point.
    Scientific,
    /// An exponent that is a multiple of 3.
    Engineering,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            digits: 9,
            fuzz: 0,
            form: Form::Scientific,
            charset: Charset::Latin1,
            profile: Profile::Ibm,
        }
    }
}

impl Settings {
    pub(super) fn check(&self) -> Result<(), Error> {
        if self.fuzz < self.digits && self.digits <= MOST_DIGITS {
            return Ok(());
        }
        let message = format!("digits must be 1 to {MOST_DIGITS}, and fuzz below it");
        Err(ErrorKind::Argument.because(message).at(0))
    }
}
