//! What the book's playground asks of the reference, and what it is told.
//!
//! A question has the words of `conform eval`, so that both give one answer.

use std::sync::Arc;

use conform_runner::protocol::Request;
use conform_runner::{Case, Dialect, Value, show};
use serde_json::json;

use super::eval::Given;
use super::working;
use crate::reference::{self, Explanation};

/// A longer working would make the page slow to answer a key.
const MOST_STEPS: usize = 200;

/// An expression with the values of `--set` and `--var`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Question {
    /// The language.
    pub dialect: Dialect,
    /// The expression.
    pub expr: String,
    /// Each as `NAME=VALUE`.
    pub set: Vec<String>,
    /// Each as `NAME=TYPE:VALUE`.
    pub var: Vec<String>,
}

impl Question {
    /// A case's question, for every profile and library.
    pub fn of(case: &Case) -> Self {
        let settings = case.settings.0.iter();
        let settings =
            settings.filter(|(name, _)| !["profile", "library"].contains(&name.as_str()));
        let variable = |(name, value): (&String, &Value)| {
            let own = case.field_types.get(name).map(ToString::to_string);
            let size = case.declarations.get(name);
            let sized = size.map(|size| format!("number({},{})", size.width, size.decimals));
            let tag = own.or(sized).unwrap_or_else(|| value.type_of().to_string());
            match value {
                Value::Null(_) => format!("{name}=nil:{tag}"),
                Value::String(text) | Value::Date(text) => format!("{name}={tag}:{text}"),
                // What is shown of any other value is its type, a blank, and then this text.
                _ => format!(
                    "{name}={tag}:{}",
                    show::value(value).rsplit(' ').next().unwrap_or("")
                ),
            }
        };
        Self {
            dialect: case.dialect,
            expr: case.expr.clone(),
            set: settings
                .map(|(name, value)| format!("{name}={value}"))
                .collect(),
            var: case.vars.iter().map(variable).collect(),
        }
    }

    /// The form in which [`answer`] takes it.
    pub fn json(&self) -> String {
        json!([self.dialect, self.expr, self.set, self.var]).to_string()
    }
}

/// As JSON, the value and the steps under each profile, or why the question cannot be put.
pub fn answer(question: &[u8]) -> String {
    let answer = under_each_profile(question).unwrap_or_else(|why| json!({"problem": why}));
    answer.to_string()
}

fn under_each_profile(question: &[u8]) -> Result<serde_json::Value, String> {
    let (dialect, expr, set, var): (Dialect, String, Vec<String>, Vec<String>) =
        serde_json::from_slice(question).map_err(|error| error.to_string())?;
    let request = Request::of(&Given::parse(dialect, &set, &var)?.case("eval", "", &expr));
    let profiles = reference::profiles(dialect).iter().map(|profile| {
        let mut request = request.clone();
        Arc::make_mut(&mut request.settings).set_text("profile", profile);
        told(profile, &request, &reference::explain(&request))
    });
    let flags = [("--set", &set), ("--var", &var)].into_iter();
    let flags = flags.flat_map(|(flag, values)| values.iter().flat_map(move |it| [flag, it]));
    let last = expr
        .starts_with('-')
        .then_some("--")
        .into_iter()
        .chain([&*expr]);
    let words = ["conform", "eval", dialect.name(), "--steps"].into_iter();
    let command = show::command(words.chain(flags).chain(last));
    Ok(json!({"profiles": profiles.collect::<Vec<_>>(), "command": command}))
}

fn told(profile: &str, request: &Request, explanation: &Explanation) -> serde_json::Value {
    let working = &explanation.working;
    let steps = working.steps.iter().take(MOST_STEPS).map(|step| {
        json!({
            "operation": show::plain(&working::operation(request.dialect, step)),
            "result": step.result.as_deref().map(show::plain),
            "rule": step.rule,
        })
    });
    let before = explanation
        .error_position
        .and_then(|end| request.expr.get(..end));
    json!({
        "profile": profile,
        "outcome": show::outcome(&explanation.outcome),
        "place": before.map(|before| show::pointing_at(&request.expr, before.chars().count())),
        "grouping": working.grouping.as_deref().map(|it| show::plain(&show::clipped(it, 400))),
        "steps": steps.collect::<Vec<_>>(),
        "more": working.steps.len().saturating_sub(MOST_STEPS),
        "unspecified": working.unspecified,
    })
}
