//! Putting one question to the source, which is the reference, and to the target.

use std::sync::Arc;

use conform_reference::expression::Expression;
use conform_runner::protocol::Request;
use conform_runner::{Case, Dialect, ErrorKind, Outcome, Settings, Value, Vars};

use super::parts::{self, Identity};
use crate::reference;
use crate::tasks::scan::target::Target;

/// A request for each side with a part's settings, in which only the question is missing.
pub(super) struct Sides {
    source: Request,
    target: Request,
    /// The reference knows only `¬`. A real interpreter will be given the exec's own sign.
    keeps_not_sign: bool,
}

impl Sides {
    pub(super) fn new(
        source: &Settings,
        numeric: &Settings,
        target: &Target,
    ) -> Result<Self, String> {
        let source = source.clone().with(numeric);
        let mut shared = source.clone();
        shared
            .0
            .retain(|name, _| Dialect::Rexx.options().all(|(option, _)| option != name));
        if target.is_reference {
            shared.set_text("profile", "ansi");
        }
        let mut case = Case::new(
            "scan".into(),
            "",
            Dialect::Rexx,
            "1".into(),
            ErrorKind::Other.into(),
        );
        case.settings = Arc::new(shared);
        Ok(Self {
            source: Request::new(
                String::new(),
                Dialect::Rexx,
                String::new(),
                &source,
                Vars::new(),
            ),
            target: target.request(&case)?,
            keeps_not_sign: !target.is_reference,
        })
    }

    pub(super) fn target_settings(&self) -> &Settings {
        &self.target.settings
    }

    pub(super) fn on_source(&self, expr: &str, vars: &Arc<Vars>) -> Outcome {
        reference::evaluate(&asking(&self.source, expr.to_owned(), vars))
    }

    pub(super) fn value(&self, tree: &Expression, vars: &Arc<Vars>) -> Option<String> {
        match self.on_source(&tree.to_string(), vars) {
            Outcome::Value(Value::String(text)) => Some(text),
            _ => None,
        }
    }

    /// The choice, stated by no page, that the source's answer rests on.
    pub(super) fn unspecified(&self, expr: &str, vars: &Arc<Vars>) -> Option<&'static str> {
        let explained = reference::explain(&asking(&self.source, expr.to_owned(), vars));
        explained.working.unspecified.first().copied()
    }

    /// What the source would give, had it the target's character set.
    pub(super) fn recoded(&self, expr: &str, vars: &Arc<Vars>) -> Outcome {
        let mut request = asking(&self.source, expr.to_owned(), vars);
        let charset = self.target.settings.text("charset").unwrap_or("latin1");
        Arc::make_mut(&mut request.settings).set_text("charset", charset);
        reference::evaluate(&request)
    }

    pub(super) fn text(&self, identity: &Identity, tree: &Expression) -> String {
        match self.keeps_not_sign {
            true => identity.spelt(tree, &[]),
            false => tree.to_string(),
        }
    }

    /// A request with only the variables that the tree names, since a target may refuse another's name.
    pub(super) fn for_piece(&self, identity: &Identity, tree: &Expression, vars: &Vars) -> Request {
        let (named, mut vars) = (parts::variables(tree), vars.clone());
        vars.retain(|name, _| named.contains(name));
        self.for_target(self.text(identity, tree), &Arc::new(vars))
    }

    pub(super) fn for_target(&self, expr: String, vars: &Arc<Vars>) -> Request {
        asking(&self.target, expr, vars)
    }
}

fn asking(blank: &Request, expr: String, vars: &Arc<Vars>) -> Request {
    let mut request = blank.clone();
    (request.expr, request.vars) = (expr, Arc::clone(vars));
    request
}
