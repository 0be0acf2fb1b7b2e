//! The built-in functions that read and change nothing outside their expression.

/// Each one's name, harmless arguments, and its answer to them in Latin-1 or else in EBCDIC.
/// An interpreter that gives that answer has the function built in. Each argument is one plain
/// literal, so that the call needs no other feature.
const LIBRARY: &[(&str, &str, &str)] = &[
    ("ABBREV", "12,1", "1"),
    ("ABS", "7", "7"),
    ("B2X", "1111", "F"),
    ("BITAND", "7,7", "7"),
    ("BITOR", "7,7", "7"),
    ("BITXOR", "7,''", "7"),
    ("C2D", "''", "0"),
    ("C2X", "0", "30|F0"),
    ("CENTER", "123,1", "2"),
    ("CENTRE", "123,1", "2"),
    ("CHANGESTR", "1,12,3", "32"),
    ("COMPARE", "12,13", "2"),
    ("COPIES", "7,2", "77"),
    ("COUNTSTR", "1,11", "2"),
    ("D2C", "97", "a|/"),
    ("D2X", "15", "F"),
    ("DATATYPE", "1", "NUM"),
    ("DATE", "'S',19990102,'S'", "19990102"),
    ("DELSTR", "123,2", "1"),
    ("DELWORD", "7,2", "7"),
    ("DIGITS", "", "9"),
    ("FIND", "'6 7',7", "2"),
    ("FORM", "", "SCIENTIFIC"),
    ("FORMAT", "7", "7"),
    ("FUZZ", "", "0"),
    ("INDEX", "67,7", "2"),
    ("INSERT", "1,2", "12"),
    ("JUSTIFY", "12,2", "12"),
    ("LASTPOS", "7,77", "2"),
    ("LEFT", "67,1", "6"),
    ("LENGTH", "67", "2"),
    ("LOWER", "7", "7"),
    ("MAX", "6,7", "7"),
    ("MIN", "6,7", "6"),
    ("OVERLAY", "1,23", "13"),
    ("POS", "7,67", "2"),
    ("REVERSE", "12", "21"),
    ("RIGHT", "67,1", "7"),
    ("SIGN", "7", "1"),
    ("SPACE", "'6 7',0", "67"),
    ("STRIP", "' 7 '", "7"),
    ("SUBSTR", "67,2", "7"),
    ("SUBWORD", "'6 7',2", "7"),
    ("TRANSLATE", "1,7,1", "7"),
    ("TRUNC", "7.5", "7"),
    ("UPPER", "7", "7"),
    ("VERIFY", "12,1", "2"),
    ("WORD", "'6 7',2", "7"),
    ("WORDINDEX", "'6 7',2", "3"),
    ("WORDLENGTH", "67,1", "2"),
    ("WORDPOS", "7,'6 7'", "2"),
    ("WORDS", "'6 7'", "2"),
    ("X2B", "7", "0111"),
    ("X2C", "61", "a|/"),
    ("X2D", "10", "16"),
    ("XRANGE", "7,8", "78"),
];

/// Whether this is a function of the core library, which every interpreter is taken to have.
/// A quoted name does not count: BRexx hands even `'LENGTH'(…)` to the shell.
pub(crate) fn is_core(spelling: &str) -> bool {
    spelling.eq_ignore_ascii_case("LENGTH") || spelling.eq_ignore_ascii_case("SUBSTR")
}

/// Whether a call that is spelt so names one of the table's functions.
pub(crate) fn is_in_library(spelling: &str) -> bool {
    name(spelling).is_some_and(|name| sample(&name).is_some())
}

/// Whether a call has a name that nobody gives to a program or to a built-in function of their own.
pub(crate) fn is_nobodys(spelling: &str) -> bool {
    let name = name(spelling).unwrap_or_default().to_ascii_uppercase();
    let name = name.trim_end_matches('.');
    (name.chars()).all(|c| c.is_ascii_alphanumeric() || "._".contains(c))
        && (name.starts_with("NOSUCH") || is_core(name) || name.parse::<u64>().is_ok())
}

/// A call of the function with this name, and its answers, with `|` between them.
pub(super) fn sample(name: &str) -> Option<(String, &'static str)> {
    let (_, arguments, answer) = LIBRARY.iter().find(|(listed, ..)| *listed == name)?;
    Some((format!("{name}({arguments})"), answer))
}

/// The name that a call looks up; `None` if interpreters may disagree on it, as on a doubled quote,
/// a letter outside ASCII, or a hexadecimal string that spells none of the table's names.
pub(crate) fn name(spelling: &str) -> Option<String> {
    let Some(quote) = spelling
        .get(..1)
        .filter(|first| ["'", "\""].contains(first))
    else {
        return spelling.is_ascii().then(|| spelling.to_ascii_uppercase());
    };
    match spelling[1..].split_once(quote)? {
        (inside, "") => Some(inside.to_owned()),
        (digits, "x" | "X") => listed_name(digits, |byte| format!("{byte:02X}")),
        (digits, "b" | "B") => listed_name(digits, |byte| format!("{byte:08b}")),
        _ => None,
    }
}

/// The name in the table that has these digits, with each of its bytes written so.
fn listed_name(digits: &str, written: fn(u8) -> String) -> Option<String> {
    let digits = digits.replace(' ', "").to_ascii_uppercase();
    let mut names = LIBRARY.iter().map(|(name, ..)| *name);
    let name = names.find(|name| String::from_iter(name.bytes().map(written)) == digits);
    name.map(str::to_owned)
}
