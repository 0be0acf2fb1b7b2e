//! A function or an operator: what it takes, and the rules that state it.

use std::collections::BTreeSet;

use conform_reference::advantage::{self, Parameter};
use conform_reference::expression::{Head, Operator};
use conform_reference::rexx::{self, Kind};
use conform_runner::protocol::{Chosen, Request};
use conform_runner::{Case, Corpus, Dialect, Error, Filter, Selection, show};

use crate::reference;
use crate::tasks::selected::selected_cases;

/// How many cases of each rule are shown.
const EXAMPLES: usize = 3;

/// One row of a dialect's table of functions or of operators.
struct Operation {
    dialect: Dialect,
    head: Head,
    /// A function's names. An operator is known by its head.
    names: Vec<&'static str>,
    /// What it takes and gives, a line at a time.
    about: Vec<String>,
    rule: &'static str,
}

/// Each function or operator with this name or sign, in either dialect; `None` if there is none.
/// `show_rule` writes one rule with some of its cases.
pub(super) fn explain(
    name: &str,
    chosen: &Chosen,
    show_rule: impl Fn(&Corpus, &[Case]) -> String,
) -> Result<Option<String>, Error> {
    let mut parts = Vec::new();
    for operation in named(&name.trim().replace('¬', "\\").to_ascii_uppercase()) {
        let mut selection = Selection::default();
        selection
            .filters
            .push(Filter::literal(operation.dialect.name()));
        let mut corpus = selected_cases(&[], &selection, drop)?;
        let hello = reference::hello().with(chosen);
        (corpus.cases).retain(|case| hello.requests([case]).iter().all(Result::is_ok));
        parts.push(format!(
            "{}: {}\n",
            operation.dialect,
            operation.about.join("\n  ")
        ));
        let rules = operation.rules(&corpus);
        parts.extend(rules.iter().map(|cases| show_rule(&corpus, cases)));
    }
    Ok((!parts.is_empty()).then(|| parts.join("\n")))
}

fn named(name: &str) -> Vec<Operation> {
    let operators = [
        (Dialect::Advantage, advantage::operators()),
        (Dialect::Rexx, rexx::operators()),
    ];
    let mut all = Vec::new();
    for (dialect, table) in operators {
        let has_sign = |row: &&Operator| row.spellings.iter().any(|it| it.trim() == name);
        let rows = table.iter().filter(has_sign).filter(|_| !name.is_empty());
        all.extend(rows.map(|row| operator(dialect, row)));
    }
    let rows = advantage::functions().iter();
    all.extend(
        rows.filter(|row| row.names.contains(&name))
            .map(advantage_function),
    );
    let rows = rexx::functions().iter();
    all.extend(rows.filter(|row| row.name == name).map(rexx_function));
    all
}

impl Operation {
    /// Its own rule and then each other rule that is about it, as a few of their cases.
    fn rules(&self, corpus: &Corpus) -> Vec<Vec<Case>> {
        let (mut cited, mut rules) = (BTreeSet::from([self.rule]), Vec::new());
        for cases in corpus.cases.chunk_by(|a, b| a.rule == b.rule) {
            let own = cases.iter().filter(|case| {
                let steps = reference::explain(&Request::of(case)).working.steps;
                let last = steps.last().filter(|step| {
                    let name = step.operation.to_ascii_uppercase();
                    step.head == self.head
                        && (self.names.is_empty() || self.names.contains(&&*name))
                });
                last.map(|step| cited.insert(step.rule)).is_some()
            });
            let own = Vec::from_iter(own);
            let is_about_it = own.len() * 3 >= cases.len() * 2;
            rules.push((
                is_about_it,
                Vec::from_iter(own.into_iter().take(EXAMPLES).cloned()),
            ));
        }
        rules.retain(|(is_about_it, own)| {
            own.first()
                .is_some_and(|case| *is_about_it || cited.contains(&*case.rule))
        });
        let mut rules = Vec::from_iter(rules.into_iter().map(|(_, own)| own));
        rules.sort_by_key(|own| {
            (
                *own[0].rule != *self.rule,
                Corpus::topic_order(own[0].topic()).0,
            )
        });
        rules
    }
}

fn operator(dialect: Dialect, row: &'static Operator) -> Operation {
    let sign = row.spellings[0].trim();
    let spellings = Vec::from_iter(row.spellings.iter().map(|it| format!("`{}`", it.trim())));
    let mut about = vec![format!("{}, written {}", row.name, spellings.join(" or "))];
    about.push(format!("it has the precedence of {}", row.level_name));
    about.extend(
        row.signatures
            .iter()
            .map(|(takes, gives)| match &takes[..] {
                [left, right] => format!("{left} {sign} {right} gives {gives}"),
                _ => format!(
                    "{sign} {} gives {gives}",
                    String::from_iter(takes.iter().map(ToString::to_string))
                ),
            }),
    );
    Operation {
        dialect,
        head: Head::Operator(row),
        names: Vec::new(),
        about,
        rule: row.rule,
    }
}

fn function(
    (dialect, rule): (Dialect, &'static str),
    names: &[&'static str],
    (parameters, needed): (Vec<String>, usize),
    gives: &str,
    is_core: bool,
) -> Operation {
    let counts = match (needed, parameters.len()) {
        (needed, all) if needed < all => format!("{needed} to {}", show::counted(all, "parameter")),
        (_, all) => show::counted(all, "parameter"),
    };
    let library = if is_core { "in" } else { "not in" };
    let mut about = vec![format!(
        "{}, with {counts}; {library} the core library",
        names.join(" or ")
    )];
    about.extend(parameters.iter().zip(1..).map(|(words, number)| {
        let optional = if number > needed {
            "; may be left out"
        } else {
            ""
        };
        format!("{number}. {words}{optional}")
    }));
    about.push(format!("it gives {gives}"));
    Operation {
        dialect,
        head: Head::Call,
        names: names.to_vec(),
        about,
        rule,
    }
}

fn advantage_function(row: &advantage::Function) -> Operation {
    let parameters = row.parameters.iter().map(|parameter| {
        let types = Vec::from_iter(parameter.types().iter().map(ToString::to_string));
        let role = match parameter {
            Parameter::Alike(_) => ", of one type with the others so marked",
            Parameter::Count => ": how many characters",
            Parameter::Position => ": a place or a count, which may be negative",
            Parameter::Places => ": decimal places",
            Parameter::Code => ": a character's code",
            Parameter::Mode(modes) => &format!(": one of {modes:?}"),
            Parameter::Fill => ": the character to pad with",
            Parameter::DateDigits => ": a date as YYYYMMDD",
            Parameter::DateText => ": a date as it is written",
            Parameter::Notation([sample, ..]) => &format!(", such as \"{sample}\""),
            _ => "",
        };
        types.join(" or ") + role
    });
    let mut parameters = Vec::from_iter(parameters);
    if let Some(last) = parameters.last_mut().filter(|_| row.repeats) {
        *last += "; may be repeated";
    }
    let gives = row
        .result
        .map_or("a type that its arguments decide".to_owned(), |it| {
            it.to_string()
        });
    function(
        (Dialect::Advantage, row.rule),
        row.names,
        (parameters, row.needed),
        &gives,
        row.is_core,
    )
}

fn rexx_function(row: &rexx::Function) -> Operation {
    let words = |kind: &Kind| match kind {
        Kind::Letter(letters) => format!("an option that starts with one of {letters}"),
        _ => match kind {
            Kind::Words => "a string of words",
            Kind::Character => "one character",
            Kind::Number => "a number",
            Kind::Numbers => "a number; may be repeated",
            Kind::Whole => "a whole number",
            Kind::Count => "a whole number from 0",
            Kind::Position => "a whole number from 1",
            Kind::Hexadecimal => "hexadecimal digits",
            Kind::Binary => "binary digits",
            Kind::Date => "a date",
            Kind::Separator => "a separator, or the null string",
            Kind::Truth => "0 or 1",
            _ => "a string",
        }
        .to_owned(),
    };
    let parameters = (row.parameters.iter().map(words).collect(), row.required);
    function(
        (Dialect::Rexx, row.rule),
        &[row.name],
        parameters,
        &words(&row.result),
        row.is_core,
    )
}
