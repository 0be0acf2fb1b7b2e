//! Each operator and function with its parameters and rules, for `explain` and for the book.

use std::collections::{BTreeMap, BTreeSet};

use conform_reference::advantage::{self, Parameter, Type};
use conform_reference::expression::{Head, Operator};
use conform_reference::rexx::{self, Kind};
use conform_runner::protocol::Request;
use conform_runner::{Case, Dialect, ErrorKind};

use crate::needs;
use crate::reference;

/// One row of the reference's tables, in words.
pub(crate) struct Entry {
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
            (advantage::operators(), functions.collect())
        }
        _ => return Vec::new(),
    };
    functions.sort_by_key(|entry| entry.name);
    operators.iter().map(of_operator).chain(functions).collect()
}

/// By an entry's name, the rules that a step of it cites, and those with it at the top of most cases.
pub(crate) fn rules_by_entry<'a>(
    dialect: Dialect,
    cases: &'a [Case],
) -> BTreeMap<&'static str, BTreeSet<&'a str>> {
    let entries = entries(dialect);
    let mut rules = BTreeMap::<_, BTreeSet<_>>::new();
    for cases in cases.chunk_by(|a, b| a.rule == b.rule) {
        let (id, mut at_top) = (&*cases[0].rule, BTreeMap::<_, usize>::new());
        for case in cases.iter().filter(|case| case.dialect == dialect) {
            let steps = reference::explain(&Request::of(case)).working.steps;
            let names = steps.iter().filter_map(|step| match step.head {
                Head::Operator(operator) => Some((operator.name, step.rule)),
                Head::Call => {
                    let is_called = |it: &&Entry| it.spellings.contains(&step.operation.as_str());
                    Some((entries.iter().find(is_called)?.name, step.rule))
                }
                _ => None,
            });
            let names: Vec<_> = names.collect();
            for (name, _) in names.iter().filter(|(_, cited)| *cited == id) {
                rules.entry(*name).or_default().insert(id);
            }
            if let Some((name, _)) = names.last() {
                *at_top.entry(*name).or_default() += 1;
            }
        }
        for (name, _) in at_top
            .into_iter()
            .filter(|(_, count)| count * 3 > cases.len() * 2)
        {
            rules.entry(name).or_default().insert(id);
        }
    }
    rules
}

fn of_operator(operator: &Operator) -> Entry {
    let sign = operator.spellings.first().map_or("", |sign| sign.trim());
    let form = |(takes, gives): &(Vec<Type>, Type)| {
        let mut words: Vec<_> = takes.iter().map(type_name).collect();
        words.insert(words.len().saturating_sub(1), sign.to_owned());
        words.retain(|word| !word.is_empty());
        format!("{} gives {}", words.join(" "), type_name(gives))
    };
    Entry {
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
        vec![function.name],
        parameters,
        function.required,
        repeats,
        &result,
    );
    let profile = function
        .only_in
        .map(|it| format!("profile {it:?}").to_lowercase());
    entry.needs = profile.or(library(Dialect::Rexx, function.name));
    entry.rule = function.rule;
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
        .map_or("the same type".to_owned(), type_name);
    let names = function.names.to_vec();
    let mut entry = of_function(
        names,
        parameters,
        function.needed,
        function.repeats,
        &result,
    );
    entry.needs = library(Dialect::Advantage, entry.name);
    entry.rule = function.rule;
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
        name,
        spellings: names,
        level: None,
        forms: vec![format!("{name}({}) gives {result}", words.join(", "))],
        parameters: phrases,
        needs: None,
        rule: "",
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
    let types = Vec::from_iter(parameter.types().iter().map(type_name));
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

fn type_name(of: &Type) -> String {
    format!("{of:?}").to_lowercase()
}
