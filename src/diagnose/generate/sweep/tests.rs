//! Holds the sweep complete. The classes are stated again here, as tests of a value.

use std::collections::BTreeMap;

use conform_reference::advantage::{self, Parameter, Type};
use conform_reference::expression::Head;
use conform_reference::rexx::{self, Kind};
use conform_runner::protocol::Hello;
use conform_runner::{Dialect, Outcome, Value};

use super::Sweep;
use crate::diagnose::generate::sample::Sample;
use crate::reference;

type Class = (&'static str, fn(&Value) -> bool);

/// The values that each argument of each function is given, each with whether it is in a variable.
#[derive(Default)]
struct Met {
    arguments: BTreeMap<(String, usize), Vec<(Value, bool)>>,
    /// The functions that have given a value which a page or the engine states.
    working: Vec<String>,
}

fn met(dialect: Dialect, profile_of: impl Fn(&str) -> &'static str) -> Met {
    let (mut met, hello) = (Met::default(), Hello::offering_the_whole_kit("test"));
    let mut seen = std::collections::BTreeSet::new();
    for draft in Sweep::new(dialect, &hello).drafts {
        let Some(name) = draft.function() else {
            continue;
        };
        let request = draft.request(dialect, profile_of(name)).unwrap();
        let Some(tree) = reference::parse(&request).filter(|it| it.head == Head::Call) else {
            continue;
        };
        let (sample, name) = (Sample::new(tree, request), name.to_owned());
        if !met.working.contains(&name) {
            let explained = reference::explain(&sample.request);
            let is_stated = explained.working.unspecified.is_empty();
            if is_stated && matches!(explained.outcome, Outcome::Value(_)) {
                met.working.push(name.clone());
            }
        }
        for (index, argument) in sample.tree.operands.iter().enumerate() {
            let is_variable = argument.head == Head::Variable;
            if is_variable || seen.insert((name.clone(), index, argument.to_string())) {
                let values = met.arguments.entry((name.clone(), index)).or_default();
                values.extend(sample.value_of(argument).map(|it| (it, is_variable)));
            }
        }
    }
    met
}

impl Met {
    fn missing(&self, name: &str, index: usize, classes: &[Class]) -> Vec<String> {
        let values = self.arguments.get(&(name.to_owned(), index));
        let values = values.map_or(&[][..], Vec::as_slice);
        let unmet = classes
            .iter()
            .filter(|(_, holds)| !values.iter().any(|it| holds(&it.0)));
        let mut unmet = Vec::from_iter(unmet.map(|(class, _)| *class));
        unmet.extend((!values.iter().any(|it| it.1)).then_some("a variable"));
        Vec::from_iter(
            unmet
                .iter()
                .map(|class| format!("{name}, argument {index}: {class}")),
        )
    }

    fn never_working(&self, name: &str) -> Option<String> {
        (!self.working.iter().any(|it| it == name)).then(|| format!("{name} gives no value"))
    }
}

fn text(value: &Value) -> &str {
    match value {
        Value::String(text) | Value::Date(text) => text,
        _ => "?",
    }
}

fn number(value: &Value) -> f64 {
    match value {
        Value::Number(number) => *number,
        _ => text(value).parse().unwrap_or(f64::NAN),
    }
}

const TEXT: &[Class] = &[
    ("empty", |it| text(it).is_empty()),
    ("blank", |it| text(it) == " "),
    ("a zero byte", |it| text(it).contains('\0')),
    ("national", |it| text(it).contains('é')),
    ("past a byte's count", |it| text(it).len() == 256),
    ("past a page", |it| text(it).len() > 4096),
];

const NUMBER: &[Class] = &[
    ("zero", |it| number(it) == 0.0),
    ("minus one", |it| number(it) == -1.0),
    ("a fraction", |it| number(it).fract() > 0.0),
    ("past 8 bits", |it| number(it) == 256.0),
    ("past 15 bits", |it| number(it) == 32768.0),
    ("past 16 bits", |it| number(it) == 65536.0),
    ("past 31 bits", |it| number(it) == 2_147_483_648.0),
    ("past 32 bits", |it| {
        (4_294_967_296.0..5e9).contains(&number(it))
    }),
    ("past 63 bits", |it| number(it) > 9.3e18),
];

const NINE_DIGITS: &[Class] = &[
    ("greatest", |it| text(it) == "999999999"),
    ("past the greatest", |it| text(it) == "1000000000"),
    ("no number", |it| text(it).is_empty()),
];

const CHARACTER: &[Class] = &[
    ("none", |it| text(it).is_empty()),
    ("two", |it| text(it).chars().count() == 2),
    ("least", |it| text(it) == "\0"),
    ("greatest", |it| text(it) == "ÿ"),
];

const DAY: &[Class] = &[
    ("the first year", |it| text(it).contains("0001")),
    ("the last year", |it| text(it).contains("9999")),
    ("a century with no leap day", |it| text(it).contains("2100")),
    ("empty", |it| text(it).is_empty()),
];

const DIGITS: &[Class] = &[
    ("empty", |it| text(it).is_empty()),
    ("a leading blank", |it| text(it).starts_with(" 1")),
    ("past 64 bits", |it| text(it).len() > 64),
];

const OPTION: &[Class] = &[
    ("empty", |it| text(it).is_empty()),
    ("in lower case", |it| {
        text(it).starts_with(|c: char| c.is_ascii_lowercase())
    }),
];

#[test]
fn every_rexx_parameter_meets_each_of_its_classes() {
    let only_in_ansi = |name: &str| {
        let mut rows = rexx::functions().iter();
        rows.any(|it| it.name == name && it.only_in == Some(rexx::Profile::Ansi))
    };
    let met = met(Dialect::Rexx, |name| {
        if only_in_ansi(name) { "ansi" } else { "ibm" }
    });
    let mut missing = Vec::new();
    for function in rexx::functions() {
        missing.extend(met.never_working(function.name));
        for (index, kind) in function.parameters.iter().enumerate() {
            let classes = match kind {
                Kind::Text | Kind::Words => TEXT.to_vec(),
                Kind::Character => CHARACTER.to_vec(),
                Kind::Letter(_) | Kind::Separator => OPTION.to_vec(),
                Kind::Hexadecimal | Kind::Binary => DIGITS.to_vec(),
                Kind::Date => DAY.to_vec(),
                _ => [NUMBER, NINE_DIGITS].concat(),
            };
            missing.extend(met.missing(function.name, index, &classes));
        }
    }
    assert_eq!(missing, [""; 0]);
}

#[test]
fn every_advantage_parameter_meets_each_of_its_classes() {
    let (met, mut missing) = (met(Dialect::Advantage, |_| "ace12"), Vec::new());
    let null: Class = ("NULL", |it| matches!(it, Value::Null(_)));
    for function in advantage::functions()
        .iter()
        .chain(advantage::extended_functions())
    {
        missing.extend(met.never_working(function.names[0]));
        for (index, parameter) in function.parameters.iter().enumerate() {
            let of_type = |of: &Type| match (parameter, of) {
                (Parameter::Mode(_), _) | (_, Type::Bytes) => Vec::new(),
                (Parameter::Fill, _) => CHARACTER.to_vec(),
                (Parameter::DateDigits | Parameter::DateText, _) => [TEXT, DAY].concat(),
                (_, Type::String) => [TEXT, &[null]].concat(),
                (_, Type::Number) => [NUMBER, &[null]].concat(),
                (_, Type::Date) => [DAY, &[null]].concat(),
                (_, Type::Logical) => vec![null],
            };
            let classes = Vec::from_iter(parameter.types().iter().flat_map(of_type));
            missing.extend(met.missing(function.names[0], index, &classes));
        }
    }
    assert_eq!(missing, [""; 0]);
}
