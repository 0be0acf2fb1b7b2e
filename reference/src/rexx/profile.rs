//! Whose rules hold: IBM's, or the ANSI standard's. The code asks for a row, not for a profile.

use crate::choice::choices;

/// A definition of the language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// IBM's reference.
    Ibm,
    /// ANSI X3.274.
    Ansi,
}

choices! {
                              [Ibm,  Ansi]
    SLASH_IS_NOT              [Yes,  No]   "/= and /== mean not equal"
    NOT_SIGN                  [Yes,  Open] "¬ stands for \\"
    NO_CARET                  [Yes,  Open] "^ does not stand for \\"
    COMMENT_IN_OPERATOR       [Yes,  No]   "a comment may stand inside an operator"
    NATIONAL_LETTERS          [Yes,  Open] "@, #, $ and ¢ may stand in a symbol"
    PERIOD_STARTS_SYMBOL      [Yes,  No]   "any symbol may start with a period"
    RESERVED_IS_CONSTANT      [Yes,  Open] "a reserved symbol stands for its own text"
    PERIOD_ENDS_FUNCTION      [Yes,  No]   "a function's name may end with a period"

    ONLY_SPACES_IN_NUMBER     [Yes,  Open] "only spaces may stand round a number"
    LONG_OPERAND_IS_CUT       [Yes,  Open] "a long operand is cut, not rounded"
    LONG_INTEGERS_ARE_CUT     [Yes,  Open] "long integers are cut before they are added"
    LONE_GUARD_ROUNDS         [Yes,  Open] "a guard digit that is left alone is rounded"
    NO_ZERO_EXPONENT          [Yes,  Open] "an exponent of zero is left out"
    SMALL_BY_FIRST_DIGIT      [No,   Yes]  "a fraction has an exponent exactly when it is below 0.000001"
    POWER_IS_ROUNDED          [Yes,  Open] "a power is rounded to a whole number"
    POWER_HAS_NINE_DIGITS     [Yes,  No]   "a power has at most nine digits, whatever DIGITS is"
    TEXT_POWER_IS_NOT_WHOLE   [No,   Yes]  "a power that is no number fails as one that is not whole"

    ONLY_SPACES_IN_ARGUMENT   [Yes,  Open] "a tab or a line end in a string is not a blank"
    COUNT_HAS_NINE_DIGITS     [Yes,  Open] "a count has at most nine digits"
    DIGITS_LIMIT_CONVERSION   [Open, Yes]  "a low DIGITS limits the number to convert"
    LONG_CONVERSION           [Open, Yes]  "a conversion may pass 250 bytes"
    ZERO_IS_CONVERTED         [Yes,  Open] "D2X(0) is one digit, and D2C(0) one character"
    XRANGE_WRAPS              [Yes,  Open] "a range wraps from its start"
    EXTREME_USES_FUZZ         [No,   Yes]  "MAX and MIN compare as > does"
    TRUE_EXTREME_WINS         [Open, No]   "the first true extreme wins"
    LONG_LIST                 [Open, Yes]  "a list may pass 20 numbers"
    EXPP_HAS_LIMIT            [Yes,  No]   "FORMAT gives an exponent fewer than 10 places"
    EXPT_ZERO_IS_EXPONENTIAL  [No,   Yes]  "FORMAT with an expt of 0 gives every number an exponent"
    SMALL_TAKES_EXPONENT      [Yes,  Open] "expp and expt let a small number have an exponent"
    PLAIN_IS_NOT_BLANKED      [Open, Yes]  "plain form has no exponent to blank"
    WRITTEN_ZEROS_STAY        [Open, Yes]  "the zeros that adding 0 writes are kept"
    ZERO_HAS_NO_SIGN          [Open, Yes]  "a result of zero has no sign"
    PAD_ALONE_TRANSLATES      [Yes,  No]   "TRANSLATE with a pad and no table gives only that pad"
    ONLY_PLAIN_CAPITALS       [Yes,  Open] "only a to z have capitals"
    BINARY_TYPE_IS_STRING     [No,   Yes]  "DATATYPE B takes blanks and the null string, as a binary string does"
    DOUBLE_BYTE_TYPES         [Yes,  No]   "DATATYPE has the types C and D"
    SIGNED_SYMBOL             [Open, Yes]  "a symbol may hold an exponent's sign"
    ROUNDED_IS_WHOLE          [Yes,  Open] "a number is rounded before it must be whole"
    MORE_DATE_FORMS           [Yes,  No]   "DATE has the formats C and J"
    DATE_SEPARATORS           [Open, No]   "DATE takes separators, as it does in z/VM but not in TSO/E"
    MONTH_HAS_ONE_CAPITAL     [Open, Yes]  "a month has one capital"
}
