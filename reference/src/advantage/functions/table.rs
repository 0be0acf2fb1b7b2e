//! Every function, a row each.

use super::row::Body::{self, Branches, Plain, TakesNull};
use super::row::Function;
use super::row::Parameter::{self, *};
use super::{
    bytes, calendar, choice, dates, digits, numbers, padding, picture, record, soundex, text,
};
use crate::types::Type::{self, Bytes, Date, Logical, Number, String};

const EVERY_TYPE: &[Type] = &[String, Number, Logical, Date, Bytes];
const PLAIN_TYPES: &[Type] = &[String, Number, Logical, Date];
const TEXT: Parameter = Of(&[String]);
const NUMBER: Parameter = Of(&[Number]);
const DATE: Parameter = Of(&[Date]);
const LOGICAL: Parameter = Of(&[Logical]);
const ANY: Parameter = Of(EVERY_TYPE);
const PADDED: Parameter = Of(&[String, Number, Date]);
const ORDERED: Parameter = Alike(&[Number, Date]);
const ALIKE: Parameter = Alike(EVERY_TYPE);
const COMPARED: Parameter = Alike(PLAIN_TYPES);
const BASE64: Parameter = Notation(&["", "QQ==", "QUI=", "QUJD", "+/+/", "AAEC/w==", "QQ"]);
const HEXADECIMAL: Parameter = Notation(&["", "41", "00ff", "4A 6b", "ABC", "4G"]);
const NAME: Parameter = Notation(&["Robert", "Rupert", "Lee", "Jackson", "Tymczak", "Lloyd"]);
const PICTURE: Parameter = Notation(&[
    "999", "9999.99", "99,999", "$999", "****.*", "@B 9999", "@Z 99.9", "@!", "XXX", "!X-X",
    "@R X-X", "L", "Y", "@D", "@E",
]);

#[rustfmt::skip]
pub(super) static FUNCTIONS: &[Function] = &[
    core(&["ABS"],           &[NUMBER],                   1, Some(Number),  "advantage/function/abs",         Plain(numbers::abs)),
    core(&["ALLTRIM"],       &[TEXT],                     1, Some(String),  "advantage/function/alltrim",     Plain(text::alltrim)),
    core(&["AT"],            &[TEXT, TEXT, Count],        2, Some(Number),  "advantage/function/at",          Plain(text::at)).in_columns(10).last_is_new_in_12(),
    core(&["CHR"],           &[Code],                     1, Some(String),  "advantage/function/chr",         Plain(text::chr)),
    core(&["CTOD"],          &[DateText],                 1, Some(Date),    "advantage/function/ctod",        Plain(dates::ctod)),
    core(&["DAY"],           &[DATE],                     1, Some(Number),  "advantage/function/date-parts",  Plain(dates::day)).in_columns(3),
    core(&["DTOC"],          &[DATE, Mode(&[1])],         1, Some(String),  "advantage/function/dtoc",        TakesNull(dates::dtoc)),
    core(&["DTOS"],          &[DATE],                     1, Some(String),  "advantage/function/dtos",        Plain(dates::dtos)),
    core(&["EMPTY"],         &[ANY],                      1, Some(Logical), "advantage/function/empty-dbf",   TakesNull(choice::empty)),
    core(&["IIF", "IF"],     &[LOGICAL, ALIKE, ALIKE],    3, None,          "advantage/function/iif",         Branches),
    core(&["LEFT"],          &[TEXT, Position],           2, Some(String),  "advantage/function/left",        Plain(text::left)),
    core(&["LEN"],           &[TEXT],                     1, Some(Number),  "advantage/function/len",         Plain(text::len)).in_columns(10),
    core(&["LOWER"],         &[TEXT],                     1, Some(String),  "advantage/function/lower",       Plain(text::lower)),
    core(&["LTRIM"],         &[TEXT],                     1, Some(String),  "advantage/function/ltrim",       Plain(text::ltrim)),
    core(&["MAX"],           &[ORDERED, ORDERED],         2, None,          "advantage/function/max",         TakesNull(choice::max)),
    core(&["MIN"],           &[ORDERED, ORDERED],         2, None,          "advantage/function/min",         TakesNull(choice::min)),
    core(&["MONTH"],         &[DATE],                     1, Some(Number),  "advantage/function/date-parts",  Plain(dates::month)).in_columns(3),
    core(&["PADL"],          &[PADDED, Count, Fill],      2, Some(String),  "advantage/function/padl",        Plain(padding::padl)),
    core(&["PADR"],          &[PADDED, Count, Fill],      2, Some(String),  "advantage/function/padr",        Plain(padding::padr)),
    core(&["RIGHT"],         &[TEXT, Position],           2, Some(String),  "advantage/function/right",       Plain(text::right)),
    core(&["ROUND"],         &[Rounded, Places],          2, Some(Number),  "advantage/function/round",       TakesNull(numbers::round)),
    core(&["RTRIM", "TRIM"], &[TEXT],                     1, Some(String),  "advantage/function/rtrim",       Plain(text::rtrim)),
    core(&["SPACE"],         &[Count],                    1, Some(String),  "advantage/function/space",       TakesNull(text::space)),
    core(&["STOD"],          &[DateDigits],               1, Some(Date),    "advantage/function/stod",        Plain(dates::stod)),
    core(&["STR"],           &[Rounded, Count, Places],   1, Some(String),  "advantage/function/str",         TakesNull(digits::str)),
    core(&["SUBSTR"],        &[TEXT, Position, Count],    2, Some(String),  "advantage/function/substr",      Plain(text::substr)),
    core(&["UPPER"],         &[TEXT],                     1, Some(String),  "advantage/function/upper",       Plain(text::upper)),
    core(&["VAL"],           &[Numeral],                  1, Some(Number),  "advantage/function/val",         Plain(numbers::val)),
    core(&["YEAR"],          &[DATE],                     1, Some(Number),  "advantage/function/date-parts",  Plain(dates::year)).in_columns(5),

    full(&["BASE64DECODE"],  &[BASE64],                   1, Some(Bytes),   "advantage/library/base64decode", Plain(bytes::base64decode)).new_in_12(),
    full(&["BASE64ENCODE"],  &[Of(&[String, Bytes])],     1, Some(String),  "advantage/library/base64encode", Plain(bytes::base64encode)).new_in_12(),
    full(&["CEILING"],       &[NUMBER],                   1, Some(Number),  "advantage/library/ceiling",      Plain(numbers::ceiling)).new_in_12(),
    full(&["CHAR2HEX"],      &[HEXADECIMAL],              1, Some(Bytes),   "advantage/library/char2hex",     TakesNull(bytes::char2hex)),
    full(&["COALESCE"],      &[COMPARED],                 1, None,          "advantage/library/coalesce",     TakesNull(choice::coalesce)).repeating().new_in_12(),
    full(&["DAYNAME"],       &[DATE],                     1, Some(String),  "advantage/library/date-names",   Plain(calendar::dayname)),
    full(&["DAYOFWEEK"],     &[DATE],                     1, Some(Number),  "advantage/library/dayofweek",    Plain(calendar::dayofweek)),
    full(&["DAYOFYEAR"],     &[DATE],                     1, Some(Number),  "advantage/library/dayofyear",    Plain(calendar::dayofyear)),
    full(&["DELETED"],       &[],                         0, Some(Logical), "advantage/library/deleted",      Plain(record::deleted)),
    full(&["DESCEND"],       &[ALIKE],                    1, None,          "advantage/library/descend",      TakesNull(record::descend)),
    full(&["DIFFERENCE"],    &[NAME, NAME],               2, Some(Number),  "advantage/library/difference",   Plain(soundex::difference)).new_in_12(),
    full(&["FLOOR"],         &[NUMBER],                   1, Some(Number),  "advantage/library/floor",        Plain(numbers::floor)).new_in_12(),
    full(&["HEX2CHAR"],      &[Of(&[Bytes])],             1, Some(String),  "advantage/library/hex2char",     Plain(bytes::hex2char)),
    full(&["I2BIN"],         &[NUMBER],                   1, Some(String),  "advantage/library/i2bin",        Plain(bytes::i2bin)),
    full(&["INLIST"],        &[COMPARED, COMPARED],       2, Some(Logical), "advantage/library/inlist",       TakesNull(choice::inlist)).repeating(),
    full(&["ISNULL"],        &[ANY],                      1, Some(Logical), "advantage/library/isnull",       TakesNull(choice::isnull)),
    full(&["ISOWEEK"],       &[DATE],                     1, Some(Number),  "advantage/library/isoweek",      Plain(calendar::isoweek)),
    full(&["L2BIN"],         &[NUMBER],                   1, Some(String),  "advantage/library/l2bin",        Plain(bytes::l2bin)),
    full(&["LENGTH"],        &[TEXT],                     1, Some(Number),  "advantage/library/length",       Plain(text::length)).in_columns(10).new_in_12(),
    full(&["MONTHNAME"],     &[DATE],                     1, Some(String),  "advantage/library/date-names",   Plain(calendar::monthname)),
    full(&["PAD"],           &[PADDED, Count, Fill],      3, Some(String),  "advantage/library/pad",          Plain(padding::pad)),
    full(&["PADC"],          &[PADDED, Count, Fill],      2, Some(String),  "advantage/library/padc",         Plain(padding::padc)),
    full(&["QUARTER"],       &[DATE],                     1, Some(Number),  "advantage/library/quarter",      Plain(calendar::quarter)),
    full(&["RAT"],           &[TEXT, TEXT],               2, Some(Number),  "advantage/library/rat",          Plain(text::rat)).in_columns(10),
    full(&["RECNO"],         &[],                         0, Some(Number),  "advantage/library/recno",        Plain(record::recno)).in_columns(7),
    full(&["REPEAT"],        &[TEXT, Count],              2, Some(String),  "advantage/library/repeat",       Plain(text::repeat)).new_in_12(),
    full(&["REVERSE"],       &[TEXT],                     1, Some(String),  "advantage/library/reverse",      Plain(text::reverse)),
    full(&["SIGN"],          &[NUMBER],                   1, Some(Number),  "advantage/library/sign",         Plain(numbers::sign)).new_in_12(),
    full(&["SOUNDEX"],       &[NAME],                     1, Some(String),  "advantage/library/soundex",      Plain(soundex::soundex)).new_in_12(),
    full(&["STRZERO"],       &[Rounded, Count, Places],   1, Some(String),  "advantage/library/strzero",      TakesNull(digits::strzero)),
    full(&["SYS"],           &[Mode(&[11]), DATE],        2, Some(String),  "advantage/library/sys",          TakesNull(calendar::sys)),
    full(&["TRANSFORM"],     &[Of(PLAIN_TYPES), PICTURE], 2, Some(String),  "advantage/library/transform-numbers",Plain(picture::transform)),
    full(&["WEEK"],          &[DATE],                     1, Some(Number),  "advantage/library/week",         Plain(calendar::week)),
];

const fn core(
    names: &'static [&'static str],
    parameters: &'static [Parameter],
    needed: usize,
    result: Option<Type>,
    rule: &'static str,
    body: Body,
) -> Function {
    Function {
        names,
        is_core: true,
        parameters,
        needed,
        repeats: false,
        result,
        rule,
        columns: None,
        parameters_in_11: Some(parameters.len()),
        body,
    }
}

pub(super) const fn full(
    names: &'static [&'static str],
    parameters: &'static [Parameter],
    needed: usize,
    result: Option<Type>,
    rule: &'static str,
    body: Body,
) -> Function {
    Function {
        is_core: false,
        ..core(names, parameters, needed, result, rule, body)
    }
}

impl Function {
    const fn repeating(mut self) -> Self {
        self.repeats = true;
        self
    }

    pub(super) const fn new_in_12(mut self) -> Self {
        self.parameters_in_11 = None;
        self
    }

    const fn last_is_new_in_12(mut self) -> Self {
        self.parameters_in_11 = Some(self.parameters.len() - 1);
        self
    }

    const fn in_columns(mut self, columns: usize) -> Self {
        self.columns = Some(columns);
        self
    }
}
