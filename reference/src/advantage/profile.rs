//! Whose rules hold: the help's, or the real engine's. No other file names a profile.

use crate::choice::choices;

/// A definition of the language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// The help.
    Manual,
    /// [`Self::Ace11`], with what the help of version 12 adds.
    Ace12,
    /// Advantage 11.10, as it runs.
    Ace11,
}

choices! {
                            [Manual, Ace11, Ace12]
    RECORDED_IS_ENFORCED    [No,     Yes,   Yes]  "what the real engine does is enforced where no page speaks"
    VERSION_12              [Yes,    No,    Yes]  "what only the help of version 12 has is built in"

    MISSING_IS_NAME         [No,     Yes,   Yes]  "whatever stands in an operand's place is an unknown name"
    LONE_SIGN_IS_ZERO       [Open,   Yes,   Yes]  "a sign with no digits is 0"
    NO_BLANK_AFTER_ALIAS    [Open,   Yes,   Yes]  "a blank may not follow an alias"
    NAMES_MAY_BE_CUT        [Open,   Yes,   Yes]  "a function's name may be cut to four letters"
    LAST_COMMA_IS_IGNORED   [Open,   Yes,   Yes]  "a comma just before ) is ignored"
    NOT_BINDS_FIRST         [No,     Yes,   Yes]  "NOT takes only the first operand of a comparison"
    JOIN_BINDS_LAST         [No,     Yes,   Yes]  "; is done after every other operator"

    LOGICALS_HAVE_NO_ORDER  [No,     Yes,   Yes]  "two logicals can be equal, but have no order"
    LOGICAL_EQUALS_NUMBER   [Open,   Yes,   Yes]  "a logical can equal a number"
    TEXT_COMPARES_AS_DATE   [Open,   Yes,   Yes]  "text that is compared with a date is read as a date"
    BYTES_COMPARE           [Open,   Yes,   Yes]  "bytes can be compared with bytes"
    EXACT_PADS              [No,     Yes,   Yes]  "with exact on, the shorter of two ANSI strings is padded with spaces"
    MINUS_ZERO_IS_LESS      [No,     Yes,   Yes]  "an exact zero with a minus is less than zero"
    DATES_ADD               [Open,   Yes,   Yes]  "two dates add as their Julian days"
    MINUS_MOVES_ZERO_BYTES  [No,     Yes,   Yes]  "- takes trailing zero bytes for spaces"
    LARGE_POWER_IS_ZERO     [No,     Yes,   Yes]  "a power is 0 if its exponent is past 500, or past 5 on a base past 10,000"

    IIF_EVALUATES_BOTH      [Open,   Yes,   Yes]  "IIF evaluates both branches"
    IIF_WANTS_ONE_TYPE      [No,     Yes,   Yes]  "the branches of IIF have one type, which is not bytes"
    INLIST_WANTS_TWO        [No,     Yes,   Yes]  "INLIST searches at least two values"
    INLIST_WANTS_FIELDS     [No,     Yes,   Yes]  "INLIST looks for an ADT table's declared number only among such fields"
    ROUND_OVERSHOOTS        [No,     Yes,   Yes]  "ROUND takes a negative integer or sum of money to the next multiple down"
    ROUND_OVERFLOWS         [No,     Yes,   Yes]  "ROUND to tens or more counts the multiples of a double in 32 bits"
    STR_KEEPS_DECIMALS      [No,     Yes,   Yes]  "STR gives asterisks, and drops no decimals to make room"
    STR_HEEDS_FIRST_CALL    [No,     Yes,   Yes]  "STR lays out an expression as the call that starts it"
    STR_OF_VAL_IS_BARE      [No,     Yes,   Yes]  "STR writes the result of VAL with no leading spaces"
    STR_MAY_BE_LONG         [Yes,    Open,  Open] "STR can write more than 32 characters"
    STR_KEEPS_TO_ITS_ARGUMENT [Yes,  Open,  Open] "STR takes no layout from a call within its argument"
    PADDED_ZERO_IS_BLANK    [No,     Yes,   Yes]  "PADL and its like write nothing for a zero worked out from whole decimals"
    VAL_READS_127           [No,     Yes,   Yes]  "VAL reads only the first 127 characters"
    VAL_SEEKS_THE_POINT     [No,     Yes,   Yes]  "VAL scales a short number by the digits after a later point"

    TIMES_ARE_NOT_CHECKED   [No,     Yes,   Yes]  "a time's parts may be out of range, and a timestamp keeps its time without a date"
    PART_OF_TIME_IS_NARROW  [No,     Yes,   Yes]  "arithmetic that starts with a part of a time loses a byte of its result"

    COUNTS_WRAP             [No,     Yes,   Yes]  "a count or a position is held in 16 bits"
    NEGATIVE_RIGHT_IS_EMPTY [No,     Yes,   Yes]  "RIGHT gives nothing for a negative count"
    SUBSTR_STOPS_AT_9999    [No,     Yes,   Yes]  "SUBSTR with no count takes at most 9,999 characters"
    ZERO_BYTE_ENDS_TEXT     [No,     Yes,   Yes]  "UPPER, LOWER and CHAR2HEX stop at a zero byte"
    NULL_COUNT_IS_ZERO      [No,     Yes,   Yes]  "SPACE and SYS take a NULL for 0"
    NULL_FORMAT_IS_IGNORED  [No,     Open,  Open] "DTOC ignores a NULL format"
    SPACES_IN_DATES_VANISH  [No,     Yes,   Yes]  "a space does not separate the parts of a date"
    EMPTY_DATE_HAS_SEPARATORS [No,   Yes,   Yes]  "DTOC writes the separators of the empty date"
    EMPTY_DATE_IS_A_DAY     [No,     Yes,   Yes]  "the calendar functions take the empty date for a day of 4714 BC"
    NEW_YEAR_COMES_LATE     [No,     Yes,   Yes]  "the calendar functions put some 1 Januaries in the year before"
    WEEK_54                 [No,     Yes,   Yes]  "WEEK can give 54"
    TEMPLATE_IN_CAPITALS    [No,     Yes,   Yes]  "TRANSFORM puts the letters of its template in capitals"
    NO_BRITISH_DATE         [No,     Yes,   Yes]  "TRANSFORM ignores @E"
    DEBIT_IS_DR             [No,     Yes,   Yes]  "TRANSFORM writes DR for @X, not DB"
    ZERO_IS_CREDIT          [No,     Yes,   Yes]  "TRANSFORM writes CR after zero too"
}

impl Profile {
    /// Whether a point that no page states is unspecified, given whether the real engine settles it.
    pub(super) fn leaves_open(self, is_recorded: bool) -> bool {
        !(is_recorded && self.has(RECORDED_IS_ENFORCED))
    }

    /// Marks a behaviour that no page states and that the real engine settles, if it applies.
    pub(super) fn unstated(
        self,
        behaviour: &'static str,
        trace: &mut Trace,
        applies: impl FnOnce() -> bool,
    ) {
        trace.unspecified_if(behaviour, || self.leaves_open(true) && applies());
    }
}
