//! What a case needs of an implementation. `check`, `record` and `fuzz` all ask here.

use std::sync::Arc;

use conform_reference::advantage;
use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::Request;
use conform_runner::{Case, Dialect, Value};

use crate::reference;

/// The most characters in a DBF field. An adapter for the core library need hold no more.
const LONGEST_CORE_FIELD: usize = 254;

/// A library beyond the core, and the part of a case that needs it.
pub(crate) struct Need {
    pub(crate) library: &'static str,
    /// As in "a call of FORMAT".
    pub(crate) what: String,
}

/// The smallest library that holds all of a case, unless the core does.
pub(crate) fn library(case: &Case) -> Option<Need> {
    let request = Request::of(case);
    if let Some(what) = reference::beyond_full(&request).or(case.beyond_full().map(str::to_owned)) {
        let library = "extended";
        return Some(Need { library, what });
    }
    let mut calls = reference::calls(&request).into_iter();
    let call = calls.find(|(name, _)| reference::is_beyond_core(case.dialect, name));
    let what = (call.map(|(name, _)| format!("a call of {name}")))
        .or_else(|| case.beyond_core().map(str::to_owned))
        .or_else(|| long_field(case))?;
    let library = "full";
    Some(Need { library, what })
}

fn long_field(case: &Case) -> Option<String> {
    let is_long =
        |it: &Value| matches!(it, Value::String(it) if it.chars().count() > LONGEST_CORE_FIELD);
    (case.dialect == Dialect::Advantage && case.vars.values().any(is_long))
        .then(|| format!("a field of over {LONGEST_CORE_FIELD} characters"))
}

/// The library that a case needs, if it sets only a smaller one.
fn unmet(case: &Case) -> Option<Need> {
    let mut options = case.dialect.options();
    let (_, by_size) = options.find(|(option, _)| *option == "library")?;
    let size = |name| by_size.iter().position(|&library| Some(library) == name);
    library(case).filter(|need| size(Some(need.library)) > size(case.settings.text("library")))
}

/// Makes a case set the library that it needs.
pub(crate) fn set_library(case: &mut Case) {
    if let Some(need) = unmet(case) {
        Arc::make_mut(&mut case.settings).set_text("library", need.library);
    }
}

/// Why a case must set a larger library than it does, if it must.
pub(crate) fn must_set_library(case: &Case) -> Option<String> {
    let Need { library, what } = unmet(case)?;
    Some(format!("has {what}, so it must set library: {library}"))
}

/// Whether the declared widths of a case's fields may change its answer, on the reference under
/// any profile or on another engine. If not, a case without them can be run on more engines.
pub(crate) fn widths(case: &Case) -> bool {
    let request = Request::of(case);
    let Some(tree) = reference::parse(&request) else {
        return true;
    };
    let matter_under = |profile: &&str| {
        let mut with = request.clone();
        Arc::make_mut(&mut with.settings).set_text("profile", profile);
        let mut without = with.clone();
        without.declarations = Arc::default();
        reference::evaluate(&with) != reference::evaluate(&without)
    };
    let mut profiles = reference::profiles(case.dialect).iter();
    tree.parts().into_iter().any(may_show_a_width) || profiles.any(matter_under)
}

/// Of the core's functions, only `STR` writes a number in its own width, when it gets no length.
/// Engines take 0 for none, and a length that is computed may be 0.
fn may_show_a_width(part: &Expression) -> bool {
    let name = part.text.trim().to_ascii_uppercase();
    let is_a_length = |it: &Expression| it.text.trim().parse().is_ok_and(|n: u32| n > 0);
    let is_core = |row: &advantage::Function| row.is_core && row.names.contains(&name.as_str());
    part.head == Head::Call
        && match name.as_str() {
            "STR" => !part.operands.get(1).is_some_and(is_a_length),
            _ => !advantage::functions().iter().any(is_core),
        }
}
