//! An expression of the sweep as text, which costs little until it is sent.

use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::{Hello, Request};
use conform_runner::{Declaration, Dialect, ErrorKind, Outcome, Settings, Value, Vars};

use super::term::{ADT, Choice, Field, Held, Term};
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write::{self, LONGEST_TOKEN, NAMES};
use crate::reference;

/// Of a long result, only so many of the last characters are compared.
const TAIL: usize = 9;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Draft {
    expr: String,
    variables: Vec<(char, Held)>,
    settings: Vec<Choice>,
}

impl Draft {
    /// `write` makes the expression from the terms' texts.
    pub(super) fn new(terms: &[&Term], write: impl FnOnce(&[String]) -> String) -> Self {
        let (mut texts, mut variables, mut settings) = (Vec::new(), Vec::new(), Vec::new());
        let mut names = NAMES.chars();
        for term in terms {
            let mut text = term.text.to_string();
            if let Some(held) = term.value.as_ref().filter(|_| term.is_variable)
                && let Some(name) = names.next()
            {
                text = text.replace("{P}", &name.to_string());
                text = text.replace("{p}", &name.to_lowercase().to_string());
                variables.push((name, held.clone()));
            }
            texts.push(text);
            settings.extend(&term.settings);
        }
        Self {
            expr: write(&texts),
            variables,
            settings,
        }
    }

    pub(super) fn under(mut self, settings: &[Choice]) -> Self {
        self.settings.extend(settings);
        self
    }

    /// The name that the expression starts with, if it starts with a call.
    #[cfg(test)]
    pub(super) fn function(&self) -> Option<&str> {
        let (name, _) = self.expr.split_once('(')?;
        name.chars()
            .all(|c| c.is_alphanumeric() || c == '_')
            .then_some(name)
    }

    pub(super) fn is_offered(&self, dialect: Dialect, hello: &Hello) -> bool {
        let is_option = |name| dialect.options().any(|(option, _)| option == name);
        let is_offered = |&(name, value): &Choice| {
            !is_option(name) || hello.offered(dialect, name).contains(&value)
        };
        // An ADT table is always ANSI.
        let is_oem_adt = [ADT, ("collation", "oem")]
            .iter()
            .all(|it| self.settings.contains(it));
        !is_oem_adt && self.settings.iter().all(is_offered)
    }

    /// `None` if the text is no expression, or calls a function that is not built in.
    pub(super) fn sample(&self, dialect: Dialect, profile: &str) -> Option<Sample> {
        let request = self.request(dialect, profile)?;
        let sample = Sample::new(reference::parse(&request)?, request).with_settings([]);
        match (dialect, reference::evaluate(&sample.request)) {
            // Two tokens have run together, and an interpreter would look for a program so named.
            (
                Dialect::Rexx,
                Outcome::Error {
                    kind: ErrorKind::Name,
                    ..
                },
            ) => None,
            (_, Outcome::Value(Value::String(text))) if text.len() > LONGEST_TOKEN => {
                // The tail shows a wrong length too, and is short enough to print.
                let start = write::literal((text.chars().count() - TAIL).to_string());
                let tail = Expression::new(Head::Call, "SUBSTR", [sample.tree.clone(), start]);
                Some(sample.with_tree(tail))
            }
            _ => Some(sample),
        }
    }

    pub(super) fn request(&self, dialect: Dialect, profile: &str) -> Option<Request> {
        let mut settings = Settings::default();
        for &(name, value) in self.settings.iter().chain(&[("profile", profile)]) {
            settings
                .0
                .extend([dialect.parse_setting(name, value).ok()?]);
        }
        let expr = self.expr.clone();
        let mut request = Request::new(String::new(), dialect, expr, &settings, Vars::new());
        for (name, held) in &self.variables {
            let mut name = name.to_string();
            match held.field {
                Field::Plain => {}
                Field::Compound => name += ".1",
                Field::Declared(width, decimals) => {
                    let declarations = Arc::make_mut(&mut request.declarations);
                    declarations.insert(name.clone(), Declaration { width, decimals });
                }
                Field::Typed(of) => {
                    Arc::make_mut(&mut request.field_types).insert(name.clone(), of.parse().ok()?);
                }
            }
            Arc::make_mut(&mut request.vars).insert(name, held.parse()?);
        }
        Some(request)
    }
}
