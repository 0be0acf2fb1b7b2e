//! Taking a recording to an engine of another kind than the one that it was made on.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::model::case::{Case, Corpus};
use crate::model::value::{Outcome, Value};
use crate::protocol::hello::Hello;
use crate::text::show;

impl Corpus {
    /// Makes each recorded case ask under a charset, collation, table or profile that is offered,
    /// if its own is not: what that changes is the very question. Gives a line for each crossing.
    #[doc(hidden)]
    pub fn cross_to(&mut self, hello: &Hello) -> Vec<String> {
        let mut counts = BTreeMap::<_, usize>::new();
        for case in &mut self.cases {
            if (self.rules.get(&case.rule)).is_some_and(|rule| rule.recorded.is_some()) {
                for crossing in cross(case, hello) {
                    *counts.entry(crossing).or_default() += 1;
                }
            }
        }
        let line = |((option, from, to), count)| {
            let cases = show::counted(count, "case");
            format!(
                "{cases} recorded with {option} {from} will be asked with {option} {to}, as {from} is not offered"
            )
        };
        counts.into_iter().map(line).collect()
    }
}

/// Changes a case's settings, and gives each option with its old and its new value.
fn cross(case: &mut Case, hello: &Hello) -> Vec<(&'static str, &'static str, &'static str)> {
    let mut crossings = Vec::new();
    // A library is no way of answering: an adapter that lacks it cannot be sent the case.
    for (option, values) in case.dialect.options().filter(|it| it.0 != "library") {
        let own = case.settings.text(option);
        let Some(&from) = values.iter().find(|&&value| Some(value) == own) else {
            continue;
        };
        let offered = hello.offered(case.dialect, option);
        let other = values.iter().find(|value| offered.contains(value));
        if let Some(&to) = other.filter(|_| !offered.contains(&from)) {
            let mut crossed = case.clone();
            Arc::make_mut(&mut crossed.settings).set_text(option, to);
            if can_be_asked(&crossed, option) {
                *case = crossed;
                crossings.push((option, from, to));
            }
        }
    }
    crossings
}

/// The other code page must have the case's letters, and a DBF table holds no NULL.
fn can_be_asked(case: &Case, changed: &str) -> bool {
    let fits = |text: &str| case.dialect.check_text(text, &case.settings).is_ok();
    let is_held = |value: &Value| match value {
        Value::String(text) => fits(text),
        Value::Null(_) => changed != "table" || case.settings.text("table") != Some("dbf"),
        _ => true,
    };
    let can_answer = match &case.expected {
        Outcome::Value(Value::String(text)) => fits(text),
        _ => true,
    };
    fits(&case.expr) && case.vars.values().all(is_held) && can_answer
}
