//! Each operator and function with its parameters and rules, for `explain` and for the book.

use conform_reference::advantage::{self, Parameter, Type};
use conform_reference::expression::{Head, Operator};
use conform_reference::rexx::{self, Kind};
use conform_runner::protocol::Request;
use conform_runner::{Case, Corpus, Dialect, ErrorKind};

use crate::needs;
use crate::reference;

/// One row of the reference's tables, in words.
pub(crate) struct Entry {
    dialect: Dialect,
    /// No two entries of a dialect have one name.
    pub(crate) name: &'static str,
    /// A function's names, or an operator's signs.
    pub(crate) spellings: Vec<&'static str>,
    /// An operator's precedence, the higher the tighter, and what its level is called.
    pub(crate) level: Option<(u8, &'static str)>,
    /// Each way to use it, with the type of the result.
    pub(crate) forms: Vec<String>,
    /// What each argument of a function may be.
    pub(crate) parameters: Vec<String>,
    /// The library or the profile that it needs, if any.
    pub(crate) needs: Option<String>,
    /// The id of the corpus rule that states it.
    pub(crate) rule: &'static str,
}

/// The operators, and then the functions by name.
pub(crate) fn entries(dialect: Dialect) -> Vec<Entry> {
    let (operators, mut functions): (_, Vec<_>) = match dialect {
        Dialect::Rexx => (
            rexx::operators(),
            rexx::functions().iter().map(of_rexx).collect(),
        ),
        Dialect::Advantage => {
            let functions = advantage::functions().iter().map(of_advantage);
            let extended = advantage::extended_functions().iter().map(of_extended);
            (advantage::operators(), functions.chain(extended).collect())
        }
        _ => return Vec::new(),
    };
    functions.sort_by_key(|entry| entry.name);
    let operators = operators.iter().map(|row| of_operator(dialect, row));
    operators.chain(functions).collect()
}

/// For each entry, the rules on it, its own first. Each rule is those of its cases that have the
/// entry at their top. A rule is on an entry if most of its cases are such, or if one cites it.
pub(crate) fn rules<'a>(entries: &[Entry], cases: &'a [Case]) -> Vec<Vec<Vec<&'a Case>>> {
    let top = |case: &'a Case| {
        let step = reference::explain(&Request::of(case)).working.steps.pop()?;
        let is_it = |entry: &Entry| match step.head {
            Head::Operator(operator) => entry.name == operator.name && entry.level.is_some(),
            Head::Call => entry
                .spellings
                .contains(&&*step.operation.to_ascii_uppercase()),
            _ => false,
        };
        let mut entries = entries.iter();
        let index = entries.position(|entry| entry.dialect == case.dialect && is_it(entry))?;
        Some((index, case, *case.rule == *step.rule))
    };
    let mut rules = vec![Vec::new(); entries.len()];
    for cases in cases.chunk_by(|a, b| a.rule == b.rule) {
        let mut tops = Vec::from_iter(cases.iter().filter_map(top));
        tops.sort_by_key(|&(index, case, _)| (index, case.line));
        for own in tops.chunk_by(|a, b| a.0 == b.0) {
            if own.len() * 3 >= cases.len() * 2 || own.iter().any(|&(.., cites)| cites) {
                rules[own[0].0].push(Vec::from_iter(own.iter().map(|it| it.1)));
            }
        }
    }
    for (entry, rules) in entries.iter().zip(&mut rules) {
        rules.sort_by_key(|own| {
            (
                *own[0].rule != *entry.rule,
                Corpus::topic_order(own[0].topic()).0,
            )
        });
    }
    rules
}

fn of_operator(dialect: Dialect, operator: &Operator) -> Entry {
    let sign = operator.spellings.first().map_or("", |sign| sign.trim());
    let form = |(takes, gives): &(Vec<Type>, Type)| {
        let mut words: Vec<_> = takes.iter().map(Type::to_string).collect();
        words.insert(words.len().saturating_sub(1), sign.to_owned());
        words.retain(|word| !word.is_empty());
        format!("{} gives {}", words.join(" "), gives)
    };
    Entry {
        dialect,
        name: operator.name,
        spellings: operator.spellings.clone(),
        level: Some((operator.level, operator.level_name)),
        forms: operator.signatures.iter().map(form).collect(),
        parameters: Vec::new(),
        needs: None,
        rule: operator.rule,
    }
}

fn of_rexx(function: &rexx::Function) -> Entry {
    let parameters = function
        .parameters
        .iter()
        .map(|&kind| of_kind(kind))
        .collect();
    let repeats = function.parameters.last() == Some(&Kind::Numbers);
    let result = of_kind(function.result).0;
    let mut entry = of_function(
        (Dialect::Rexx, function.rule),
        vec![function.name],
        parameters,
        function.required,
        repeats,
        &result,
    );
    let profile = function
        .only_in
        .map(|it| format!("profile {it:?}").to_lowercase());
    entry.needs = profile.or(entry.needs);
    entry
}

fn of_advantage(function: &advantage::Function) -> Entry {
    let parameters = function
        .parameters
        .iter()
        .map(|&it| of_parameter(it))
        .collect();
    let result = function
        .result
        .as_ref()
        .map_or("the same type".to_owned(), Type::to_string);
    let names = function.names.to_vec();
    of_function(
        (Dialect::Advantage, function.rule),
        names,
        parameters,
        function.needed,
        function.repeats,
        &result,
    )
}

/// The released types call a time `bytes`, so its proper name is put in.
fn of_extended(function: &advantage::Function) -> Entry {
    let mut entry = of_advantage(function);
    let proper = match entry.name {
        "CTOT" => "time",
        "FRAC_SECOND" | "HOUR" | "MINUTE" | "SECOND" => "time or timestamp",
        _ => "timestamp",
    };
    for text in entry.forms.iter_mut().chain(&mut entry.parameters) {
        *text = text.replace("bytes", proper);
    }
    entry
}

fn library(dialect: Dialect, function: &str) -> Option<String> {
    let call = Case::new(
        "".into(),
        "",
        dialect,
        format!("{function}()"),
        ErrorKind::Other.into(),
    );
    needs::library(&call).map(|need| format!("library {}", need.library))
}

/// `parameters` has a word and a phrase for each.
fn of_function(
    (dialect, rule): (Dialect, &'static str),
    names: Vec<&'static str>,
    parameters: Vec<(String, String)>,
    needed: usize,
    repeats: bool,
    result: &str,
) -> Entry {
    let name = names.first().copied().unwrap_or_default();
    let (mut words, mut phrases) = (Vec::new(), Vec::new());
    for (index, (word, phrase)) in parameters.into_iter().enumerate() {
        let is_needed = index < needed;
        phrases.push(format!(
            "{word}: {phrase}{}",
            if is_needed { "" } else { "; optional" }
        ));
        words.push(if is_needed { word } else { format!("[{word}]") });
    }
    words.extend(repeats.then(|| "…".to_owned()));
    Entry {
        dialect,
        name,
        spellings: names,
        level: None,
        forms: vec![format!("{name}({}) gives {result}", words.join(", "))],
        parameters: phrases,
        needs: library(dialect, name),
        rule,
    }
}

fn of_kind(kind: Kind) -> (String, String) {
    let (word, phrase) = match kind {
        Kind::Words => ("string", "any string, in which blanks part words"),
        Kind::Character => ("character", "exactly one character"),
        Kind::Letter(letters) => {
            let letters = Vec::from_iter(letters.chars().map(String::from)).join(", ");
            return (
                "option".to_owned(),
                format!("a word that starts with one of {letters}"),
            );
        }
        Kind::Number | Kind::Numbers => ("number", "any number"),
        Kind::Whole => ("whole", "a whole number with either sign"),
        Kind::Count => ("count", "a whole number from 0"),
        Kind::Position => ("position", "a whole number from 1"),
        Kind::Hexadecimal => (
            "hexadecimal",
            "hexadecimal digits, with blanks only between bytes",
        ),
        Kind::Binary => (
            "binary",
            "binary digits, with blanks only between groups of four",
        ),
        Kind::Date => ("date", "a date in the format that the next argument names"),
        Kind::Separator => (
            "separator",
            "nothing, or one character that is no letter or digit",
        ),
        Kind::Truth => ("0 or 1", "0 or 1"),
        _ => ("string", "any string"),
    };
    (word.to_owned(), phrase.to_owned())
}

fn of_parameter(parameter: Parameter) -> (String, String) {
    let types = Vec::from_iter(parameter.types().iter().map(Type::to_string));
    let one_of = format!("a value of type {}", types.join(" or "));
    let word = if let [only] = &types[..] {
        only
    } else {
        "value"
    };
    let (word, phrase) = match parameter {
        Parameter::Alike(_) => (word, one_of + ", the same type for each"),
        Parameter::Count => ("count", "how many characters".to_owned()),
        Parameter::Position => (
            "position",
            "a place or a count, which may be negative".to_owned(),
        ),
        Parameter::Places => ("places", "how many decimal places".to_owned()),
        Parameter::Code => ("code", "a character's code".to_owned()),
        Parameter::Mode(modes) => {
            let modes = Vec::from_iter(modes.iter().map(i32::to_string));
            ("mode", format!("the number {}", modes.join(" or ")))
        }
        Parameter::Fill => ("fill", "a character to pad with".to_owned()),
        Parameter::Numeral => (word, "text that starts with a number".to_owned()),
        Parameter::DateDigits => (word, "a date as YYYYMMDD".to_owned()),
        Parameter::DateText => (word, "a date in the date format".to_owned()),
        Parameter::Notation([.., sample]) => (word, format!("text such as \"{sample}\"")),
        _ => (word, one_of),
    };
    (word.to_owned(), phrase)
}
