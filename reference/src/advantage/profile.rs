//! Whose rules hold: the help's, or the real engine's. No other file names a profile.

use crate::choice::choices;

/// A definition of the language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// The help.
    Manual,
    /// The Advantage Client Engine 12, as it was recorded.
    Ace12,
}

choices! {
                            [Manual, Ace12]
    RECORDED_IS_ENFORCED    [No,     Yes] "what the real engine did is enforced where no page speaks"
    ARROW_NEEDS_NAME        [No,     Yes] "-> is an arrow only after a name"
    BRACE_IS_NAME           [No,     Yes] "a { starts an unknown name"
    MISSING_IS_NAME         [No,     Yes] "a missing operand is an unknown name"
    LONE_SIGN_IS_ZERO       [No,     Yes] "a sign with no digits is 0"
    NOT_BINDS_FIRST         [No,     Yes] "NOT takes only the first operand of a comparison"
    NO_BLANK_AFTER_ALIAS    [No,     Yes] "a blank may not follow an alias"
    SECOND_ALIAS_IS_NAME    [No,     Yes] "a second alias makes an unknown name"
    LOGICALS_HAVE_NO_ORDER  [No,     Yes] "two logicals can be equal, but have no order"
    LOGICAL_EQUALS_NUMBER   [No,     Yes] "a logical can equal a number"
    DATES_ADD               [No,     Yes] "two dates add as their Julian days"
    IIF_EVALUATES_BOTH      [No,     Yes] "IIF evaluates both branches, and wants them of one type"
    STR_KEEPS_DECIMALS      [No,     Yes] "STR gives asterisks, and drops no decimals to make room"
}

impl Profile {
    /// Whether a point that no page states is unspecified, given whether the real engine was seen.
    pub(super) fn leaves_open(self, is_recorded: bool) -> bool {
        !(is_recorded && self.has(RECORDED_IS_ENFORCED))
    }
}
