//! An expression's tree, with the settings and variables that it is evaluated under.

use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::Request;
use conform_runner::{Case, Outcome, Setting, Value, show};

use crate::reference;

#[derive(Clone)]
pub(crate) struct Sample {
    pub(crate) tree: Expression,
    /// It has only the variables that the tree names. A setting that it lacks has its default.
    pub(crate) request: Request,
}

impl Sample {
    /// The tree, under the settings and variables of `request`.
    pub(crate) fn new(mut tree: Expression, mut request: Request) -> Self {
        enclose_negative_bases(&mut tree);
        request.expr = tree.to_string();
        let leaves = parts_of_kind(&tree, Head::Variable);
        let words: Vec<_> = leaves.flat_map(|it| it.text.split(['.', '>'])).collect();
        // A compound symbol may lead to any variable of its stem.
        let is_used = |name: &String| {
            let stem = name.split('.').next().unwrap_or(name);
            words.iter().any(|it| it.trim().eq_ignore_ascii_case(stem))
        };
        if !request.vars.keys().all(is_used) {
            Arc::make_mut(&mut request.vars).retain(|name, _| is_used(name));
            Arc::make_mut(&mut request.declarations).retain(|name, _| is_used(name));
            Arc::make_mut(&mut request.field_types).retain(|name, _| is_used(name));
        }
        Self { tree, request }
    }

    /// The case as a tree, under the settings that are not at their defaults.
    pub(crate) fn of(case: &Case) -> Option<Self> {
        let mut request = Request::of(case);
        // A trial gets the library that it needs.
        Arc::make_mut(&mut request.settings).0.remove("library");
        Some(Self::new(reference::parse(&request)?, request).with_settings([]))
    }

    pub(crate) fn with_tree(&self, tree: Expression) -> Self {
        Self::new(tree, self.request.clone())
    }

    /// With another part at this index among the tree's parts. `make` may add variables.
    pub(crate) fn with_part(
        &self,
        index: usize,
        make: impl FnOnce(&mut Request) -> Expression,
    ) -> Self {
        let (mut tree, mut request) = (self.tree.clone(), self.request.clone());
        let mut waiting = vec![&mut tree];
        for _ in 0..index {
            let below = waiting.pop().into_iter().flat_map(|it| &mut it.operands);
            waiting.extend(below.rev());
        }
        if let Some(part) = waiting.pop() {
            *part = make(&mut request);
        }
        Self::new(tree, request)
    }

    /// With these settings, and with none that is at its default.
    pub(crate) fn with_settings<'a>(
        &self,
        changes: impl IntoIterator<Item = (&'a str, Setting)>,
    ) -> Self {
        let (mut changed, defaults) = (self.clone(), self.request.dialect.defaults());
        let settings = &mut Arc::make_mut(&mut changed.request.settings).0;
        settings.extend(changes.into_iter().map(|(name, to)| (name.to_owned(), to)));
        settings.retain(|name, value| defaults.0.get(name) != Some(value));
        changed
    }

    /// This sample without each of its settings in turn.
    pub(crate) fn with_fewer_settings(&self) -> impl Iterator<Item = Self> {
        self.request.settings.0.keys().map(|name| {
            let mut fewer = self.clone();
            Arc::make_mut(&mut fewer.request.settings).0.remove(name);
            fewer
        })
    }

    /// The less, the easier to read. Samples equal in it read the same, so shrinking ends.
    pub(crate) fn size(&self) -> (usize, u64, String) {
        const SETTING: usize = 4;
        let (expr, settings) = (&self.request.expr, &self.request.settings);
        let text = expr.clone() + &String::from_iter(self.request.vars.values().map(show::value));
        let length = text.chars().count() + settings.0.len() * SETTING;
        let numbers = settings.0.keys().filter_map(|name| settings.number(name));
        (length, numbers.map(u64::from).sum(), text)
    }

    /// The reference's value for a part of this sample; `None` for an error.
    pub(crate) fn value_of(&self, part: &Expression) -> Option<Value> {
        let mut request = self.request.clone();
        request.expr = part.to_string();
        match reference::evaluate(&request) {
            Outcome::Value(value) => Some(value),
            Outcome::Error { .. } => None,
        }
    }

    /// The variable that a leaf ends with, past any alias or stem, if it has a value.
    pub(crate) fn variable_in(&self, leaf: &Expression) -> Option<(&String, &Value)> {
        let name = leaf.text.rsplit(['.', '>']).next()?.trim().to_uppercase();
        (self.request.vars.get_key_value(&name)).filter(|_| leaf.head == Head::Variable)
    }
}

pub(crate) fn parts_of_kind(tree: &Expression, head: Head) -> impl Iterator<Item = &Expression> {
    tree.parts().into_iter().filter(move |it| it.head == head)
}

/// No page says whether the sign in Advantage's `-2 ^ 2` belongs to the 2.
fn enclose_negative_bases(tree: &mut Expression) {
    let is_power = tree.operator().is_some_and(|it| it.name == "power");
    if let [base, _] = &mut tree.operands[..]
        && (is_power && base.head == Head::Literal && base.text.starts_with('-'))
    {
        base.parentheses = 1;
    }
    tree.operands.iter_mut().for_each(enclose_negative_bases);
}
