//! What an exec itself shows about its data. A loop's counter is never tried as a letter.

use std::collections::HashMap;

use conform_reference::expression::{Expression, Head};
use conform_reference::rexx::{self, Kind, Settings, Variables};

use super::callee::{self, Callee, Routines};
use crate::sources::execs::exec::Exec;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Hint {
    #[default]
    Unknown,
    Number,
    /// A whole number.
    Whole,
    /// Bytes from the machine's memory, which stand for no text.
    Bytes,
    /// Always of the same form as this, as a time is.
    Like(String),
}

impl Hint {
    pub(super) fn is_number(&self) -> bool {
        matches!(self, Self::Number | Self::Whole)
    }
}

pub(super) struct Hints<'a> {
    routines: &'a Routines<'a>,
    variables: HashMap<String, Hint>,
}

impl<'a> Hints<'a> {
    /// A variable has a hint only if everything that sets it in the exec agrees.
    pub(super) fn of_exec(exec: &Exec, routines: &'a Routines<'a>) -> Self {
        let stepped = exec.stepped.iter().map(|name| (name.clone(), Hint::Whole));
        let parsed = exec.parsed.iter().map(|name| (name.clone(), Hint::Unknown));
        let variables = stepped.chain(parsed).collect();
        let mut hints = Self {
            routines,
            variables,
        };
        for written in &exec.expressions {
            if let Some(name) = &written.assigned {
                let hint = hints.of(&written.tree);
                let known = hints.variables.entry(name.clone()).or_insert(hint.clone());
                if *known != hint {
                    let are_numbers = known.is_number() && hint.is_number();
                    *known = if are_numbers {
                        Hint::Number
                    } else {
                        Hint::Unknown
                    };
                }
            }
        }
        hints
    }

    pub(super) fn of(&self, tree: &Expression) -> Hint {
        match tree.head {
            Head::Variable => self.of_variable(&tree.text.to_ascii_uppercase()),
            Head::Call => self.of_call(tree),
            _ if !gives_number(tree) => Hint::Unknown,
            _ if self.is_whole(tree) => Hint::Whole,
            _ => Hint::Number,
        }
    }

    /// Whether a literal or an operation that gives a number gives a whole one.
    fn is_whole(&self, tree: &Expression) -> bool {
        match tree.operator().map(|it| it.name) {
            None => !tree.text.contains(['.', 'e', 'E']),
            Some("integer division") => true,
            Some("division") => false,
            Some(_) => tree.operands.iter().all(|it| self.of(it) == Hint::Whole),
        }
    }

    fn of_variable(&self, name: &str) -> Hint {
        // By custom, a stem's count is in its tail 0.
        let is_count = matches!(name, "RC" | "SIGL") || name.ends_with(".0");
        match is_count {
            true => Hint::Whole,
            false => self.variables.get(name).cloned().unwrap_or_default(),
        }
    }

    fn of_call(&self, call: &Expression) -> Hint {
        let first = call.operands.first();
        let option = first.map(|it| it.text.trim_matches(['\'', '"']).to_ascii_uppercase());
        match (
            self.routines.called_by(call),
            callee::name(&call.text).as_str(),
        ) {
            (Callee::Pure(function), _) if function.result == Kind::Number => Hint::Number,
            (Callee::Pure(_), _) if gives_number(call) => Hint::Whole,
            (Callee::Pure(_), "SUBSTR" | "LEFT" | "RIGHT" | "BITAND" | "BITOR" | "BITXOR") => {
                let hint = first.map(|string| self.of(string));
                hint.filter(|hint| *hint == Hint::Bytes).unwrap_or_default()
            }
            (Callee::Host, "STORAGE") => Hint::Bytes,
            (Callee::Impure, "QUEUED" | "RANDOM" | "LINES" | "CHARS") => Hint::Whole,
            (Callee::Impure, "ARG" | "SOURCELINE") if first.is_none() => Hint::Whole,
            (Callee::Impure, "TIME") => match option.and_then(|it| it.chars().next()) {
                Some('E' | 'R') => Hint::Number,
                Some('H' | 'M' | 'S') => Hint::Whole,
                _ => Hint::Like("13:05:09".to_owned()),
            },
            (Callee::Impure, "DATE") => {
                let variables = Variables::from([("F".into(), option.unwrap_or("N".into()))]);
                let date = "DATE(F, '20240229', 'S')";
                match rexx::evaluate(date, &Settings::default(), &variables) {
                    Ok(date) if is_number(&date) => Hint::Whole,
                    date => date.map(Hint::Like).unwrap_or_default(),
                }
            }
            _ => Hint::Unknown,
        }
    }
}

/// Whether the top of the tree gives a number whatever the data. A quoted digit is a character.
pub(super) fn gives_number(tree: &Expression) -> bool {
    match tree.head {
        Head::Literal => {
            let unquoted = tree.text.trim_matches(['\'', '"']);
            is_number(unquoted) && (unquoted == tree.text || unquoted.len() > 1)
        }
        Head::Operator(operator) => operator.level_name != "concatenation",
        Head::Call => callee::built_in(tree).is_some_and(|function| {
            use Kind::{Count, Number, Position, Truth, Whole};
            matches!(function.result, Number | Whole | Count | Position | Truth)
        }),
        _ => false,
    }
}

fn is_number(text: &str) -> bool {
    text.parse::<f64>().is_ok_and(f64::is_finite)
}
