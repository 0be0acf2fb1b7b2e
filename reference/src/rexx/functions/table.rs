//! The one list of the built-in functions. The evaluator, its checks and the fuzzer all read it.

use super::call::{Call, Outcome};
use super::kind::Kind::{
    self, Binary, Character, Count, Date, Hexadecimal, Letter, Number, Numbers, Position,
    Separator, Text, Truth, Whole, Words,
};
use super::{conversion, datatype, date, format, numbers, search, strings, words};
use crate::error::{ErrorKind, Refusal};
use crate::rexx::profile::Profile::{self, Ansi, Ibm};
use crate::working::Trace;

/// A built-in function.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Function {
    /// The name, in upper case.
    pub name: &'static str,
    /// Whether a case may call it without the setting `library: full`.
    pub is_core: bool,
    /// The one profile that has it, if the other does not.
    pub only_in: Option<Profile>,
    /// What each argument may be.
    pub parameters: &'static [Kind],
    /// How many of the first arguments must be given. Any other may be omitted.
    pub required: usize,
    /// What it gives.
    pub result: Kind,
    /// The id of the corpus rule that states it.
    #[doc(hidden)]
    pub rule: &'static str,
    pub(super) body: fn(&mut Call) -> Outcome,
}

/// Lists the built-in functions, in order of name.
///
/// ```
/// use conform_reference::rexx::{Kind, functions};
///
/// let left = functions().iter().find(|function| function.name == "LEFT").unwrap();
/// assert_eq!(left.parameters, [Kind::Text, Kind::Count, Kind::Character]);
/// assert_eq!(left.required, 2);
/// ```
pub fn functions() -> &'static [Function] {
    TABLE
}

/// In order of name, for a binary search.
#[rustfmt::skip]
static TABLE: &[Function] = &[
    row("ABBREV",     &[Text, Text, Count],                        2, Truth,       "rexx/library/abbrev",           search::abbrev),
    row("ABS",        &[Number],                                   1, Number,      "rexx/library/abs",              numbers::abs),
    row("B2X",        &[Binary],                                   1, Hexadecimal, "rexx/library/b2x",              conversion::b2x),
    row("BITAND",     &[Text, Text, Character],                    1, Text,        "rexx/library/bitand",           conversion::bitand),
    row("BITOR",      &[Text, Text, Character],                    1, Text,        "rexx/library/bitor",            conversion::bitor),
    row("BITXOR",     &[Text, Text, Character],                    1, Text,        "rexx/library/bitxor",           conversion::bitxor),
    row("C2D",        &[Text, Count],                              1, Whole,       "rexx/library/c2d",              conversion::c2d),
    row("C2X",        &[Text],                                     1, Hexadecimal, "rexx/library/c2x",              conversion::c2x),
    row("CENTER",     &[Text, Count, Character],                   2, Text,        "rexx/library/center",           strings::center),
    row("CENTRE",     &[Text, Count, Character],                   2, Text,        "rexx/library/center",           strings::center),
    row("CHANGESTR",  &[Text, Text, Text],                         3, Text,        "rexx/library/changestr",        search::changestr).only_in(Ansi),
    row("COMPARE",    &[Text, Text, Character],                    2, Count,       "rexx/library/compare",          search::compare),
    row("COPIES",     &[Text, Count],                              2, Text,        "rexx/library/copies",           strings::copies),
    row("COUNTSTR",   &[Text, Text],                               2, Count,       "rexx/library/countstr",         search::countstr).only_in(Ansi),
    row("D2C",        &[Whole, Count],                             1, Text,        "rexx/library/d2c",              conversion::d2c),
    row("D2X",        &[Whole, Count],                             1, Hexadecimal, "rexx/library/d2x",              conversion::d2x),
    row("DATATYPE",   &[Text, Letter("ABCDLMNSUWX")],              1, Text,        "rexx/library/datatype-number",  datatype::datatype),
    row("DATE",       DATE_PARAMETERS,                             0, Text,        "rexx/library/date",             date::date),
    row("DELSTR",     &[Text, Position, Count],                    2, Text,        "rexx/library/delstr",           strings::delstr),
    row("DELWORD",    &[Words, Position, Count],                   2, Words,       "rexx/library/delword",          words::delword),
    row("DIGITS",     &[],                                         0, Position,    "rexx/library/numeric-settings", numbers::digits),
    row("FIND",       &[Words, Words],                             2, Count,       "rexx/library/find",             words::find).only_in(Ibm),
    row("FORM",       &[],                                         0, Text,        "rexx/library/numeric-settings", numbers::form),
    row("FORMAT",     &[Number, Count, Count, Count, Count],       1, Number,      "rexx/library/format",           format::format),
    row("FUZZ",       &[],                                         0, Count,       "rexx/library/numeric-settings", numbers::fuzz),
    row("INDEX",      &[Text, Text, Position],                     2, Count,       "rexx/library/index",            search::index).only_in(Ibm),
    row("INSERT",     &[Text, Text, Count, Count, Character],      2, Text,        "rexx/library/insert",           strings::insert),
    row("JUSTIFY",    &[Words, Count, Character],                  2, Text,        "rexx/library/justify",          words::justify).only_in(Ibm),
    row("LASTPOS",    &[Text, Text, Position],                     2, Count,       "rexx/library/lastpos",          search::lastpos),
    row("LEFT",       &[Text, Count, Character],                   2, Text,        "rexx/library/left",             strings::left),
    row("LENGTH",     &[Text],                                     1, Count,       "rexx/function/length",          strings::length).core(),
    row("MAX",        &[Numbers],                                  1, Number,      "rexx/library/max",              numbers::max),
    row("MIN",        &[Numbers],                                  1, Number,      "rexx/library/min",              numbers::min),
    row("OVERLAY",    &[Text, Text, Position, Count, Character],   2, Text,        "rexx/library/overlay",          strings::overlay),
    row("POS",        &[Text, Text, Position],                     2, Count,       "rexx/library/pos",              search::pos),
    row("REVERSE",    &[Text],                                     1, Text,        "rexx/library/reverse",          strings::reverse),
    row("RIGHT",      &[Text, Count, Character],                   2, Text,        "rexx/library/right",            strings::right),
    row("SIGN",       &[Number],                                   1, Whole,       "rexx/library/sign",             numbers::sign),
    row("SPACE",      &[Words, Count, Character],                  1, Words,       "rexx/library/space",            words::space),
    row("STRIP",      &[Words, Letter("BLT"), Character],          1, Text,        "rexx/library/strip",            strings::strip),
    row("SUBSTR",     &[Text, Position, Count, Character],         2, Text,        "rexx/function/substr",          strings::substr).core(),
    row("SUBWORD",    &[Words, Position, Count],                   2, Words,       "rexx/library/subword",          words::subword),
    row("TRANSLATE",  &[Text, Text, Text, Character],              1, Text,        "rexx/library/translate",        strings::translate),
    row("TRUNC",      &[Number, Count],                            1, Number,      "rexx/library/trunc",            format::trunc),
    row("VERIFY",     &[Text, Text, Letter("MN"), Position],       2, Count,       "rexx/library/verify",           search::verify),
    row("WORD",       &[Words, Position],                          2, Text,        "rexx/library/word",             words::word),
    row("WORDINDEX",  &[Words, Position],                          2, Count,       "rexx/library/wordindex",        words::wordindex),
    row("WORDLENGTH", &[Words, Position],                          2, Count,       "rexx/library/wordlength",       words::wordlength),
    row("WORDPOS",    &[Words, Words, Position],                   2, Count,       "rexx/library/wordpos",          words::wordpos),
    row("WORDS",      &[Words],                                    1, Count,       "rexx/library/words",            words::words),
    row("X2B",        &[Hexadecimal],                              1, Binary,      "rexx/library/x2b",              conversion::x2b),
    row("X2C",        &[Hexadecimal],                              1, Text,        "rexx/library/x2c",              conversion::x2c),
    row("X2D",        &[Hexadecimal, Count],                       1, Whole,       "rexx/library/x2d",              conversion::x2d),
    row("XRANGE",     &[Character, Character],                     0, Text,        "rexx/library/xrange",           conversion::xrange),
];

const DATE_PARAMETERS: &[Kind] = &[
    Letter("BCDEJMNOSUW"),
    Date,
    Letter("BCDEJNOSU"),
    Separator,
    Separator,
];

/// The built-in functions that look beyond their arguments and the NUMERIC settings.
const LEFT_OUT: &str = "ADDRESS ARG CHARIN CHAROUT CHARS CONDITION DBADJUST DBBRACKET DBCENTER \
    DBCJUSTIFY DBLEFT DBRIGHT DBRLEFT DBRRIGHT DBTODBCS DBTOSBCS DBUNBRACKET DBVALIDATE DBWIDTH \
    ERRORTEXT EXTERNALS LINEIN LINEOUT LINES LINESIZE QUALIFY QUEUED RANDOM SOURCELINE STREAM \
    SYMBOL TIME TRACE USERID VALUE";

const fn row(
    name: &'static str,
    parameters: &'static [Kind],
    required: usize,
    result: Kind,
    rule: &'static str,
    body: fn(&mut Call) -> Outcome,
) -> Function {
    Function {
        name,
        is_core: false,
        only_in: None,
        parameters,
        required,
        result,
        rule,
        body,
    }
}

impl Function {
    const fn core(mut self) -> Self {
        self.is_core = true;
        self
    }

    const fn only_in(mut self, profile: Profile) -> Self {
        self.only_in = Some(profile);
        self
    }

    /// The kind of each argument that may be given.
    pub(super) fn kinds(&self) -> impl Iterator<Item = Kind> {
        let repeated = self.parameters.last().filter(|&&last| last == Numbers);
        (self.parameters.iter().chain(repeated.into_iter().cycle())).copied()
    }
}

pub(super) fn find(
    name: &str,
    profile: Profile,
    trace: &mut Trace,
) -> Result<&'static Function, Refusal> {
    if let Ok(index) = functions().binary_search_by_key(&name, |function| function.name) {
        let function = &TABLE[index];
        trace.cite(function.rule);
        trace.unspecified_if("a function of the other profile is known", || {
            function.only_in.is_some_and(|only| only != profile)
        });
        return Ok(function);
    }
    if LEFT_OUT.split(' ').any(|known| known == name) {
        trace.unspecified("a function that looks beyond its arguments is not known");
        let message = format!("{name} depends on more than its arguments, and is left out");
        return Err(ErrorKind::Name.because(message));
    }
    Err(ErrorKind::Name.because(format!("there is no function {name}")))
}
