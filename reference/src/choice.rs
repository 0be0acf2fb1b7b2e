//! The points on which a dialect's profiles differ.

/// One row of a dialect's table of profiles.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The row's name in the source.
    pub name: &'static str,
    /// What a profile does if it takes the choice.
    pub statement: &'static str,
    /// Each profile's stance, in the order of the dialect's `Profile::ALL`.
    pub stances: &'static [Stance],
}

/// What one profile says of a [`Choice`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stance {
    /// The statement holds.
    Yes,
    /// The statement does not hold.
    No,
    /// The profile does not say. The reference follows the statement, and marks it unspecified.
    Open,
}

/// Turns a table into a constant for each row, and gives the dialect's `Profile` its methods.
/// A profile with no column, or a row with no stance for a column, does not compile.
macro_rules! choices {
    ([$($profile:ident),+] $($name:ident [$($stance:ident),+] $statement:literal)+) => {
        use $crate::{choice::{Choice, Stance}, working::Trace};

        $(pub(super) const $name: &Choice = &Choice {
            name: stringify!($name),
            statement: $statement,
            stances: &[$(Stance::$stance),+] as &[Stance; Profile::ALL.len()],
        };)+

        impl Profile {
            /// The columns of the table.
            #[doc(hidden)]
            pub const ALL: &[Self] = &[$(Self::$profile),+];
            /// The rows of the table.
            #[doc(hidden)]
            pub const CHOICES: &[&Choice] = &[$($name),+];

            /// This profile's cell in a row of its own dialect's table.
            #[doc(hidden)]
            pub fn stance(self, choice: &Choice) -> Stance {
                let ($(Self::$profile)|+) = self;
                choice.stances[Self::ALL.iter().take_while(|&&other| other != self).count()]
            }

            /// Whether the reference follows the statement. The working does not record this.
            pub(super) fn has(self, choice: &Choice) -> bool {
                self.stance(choice) != Stance::No
            }

            /// As [`Self::has`], where the answer decides the result. The working records it.
            pub(super) fn chooses(self, choice: &'static Choice, trace: &mut Trace) -> bool {
                self.rests_on(choice, trace, || true);
                self.has(choice)
            }

            /// Records that the result rests on the choice, if `applies` says so.
            pub(super) fn rests_on(
                self,
                choice: &'static Choice,
                trace: &mut Trace,
                applies: impl FnOnce() -> bool,
            ) {
                trace.rests_on(choice, self.stance(choice), applies);
            }
        }
    };
}
pub(crate) use choices;
