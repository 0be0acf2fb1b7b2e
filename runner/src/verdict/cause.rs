//! Failures grouped by what they have in common, so that one bug reads as one finding.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

/// One likely bug, and the cases that it fails.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Cause {
    /// What is wrong, in the user's terms.
    pub title: String,
    /// The ids of its cases, the simplest first.
    pub cases: Vec<String>,
    /// The id of the rule that states the right behaviour.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
    /// The smallest part of the first case that fails by itself, and how, unless that is all of it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<String>,
    /// How many of its cases that fail the run have another cause too.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub shared: usize,
    /// Whether the implementation was not asked which part of the cases fails.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub guess: bool,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Cause {
    /// A cause of these cases, the simplest first.
    pub fn new(title: impl Into<String>, cases: Vec<String>, rule: Option<String>) -> Self {
        Self {
            title: title.into(),
            cases,
            rule,
            step: None,
            shared: 0,
            guess: false,
        }
    }
}

/// Makes one cause of those that share a title. The first gives the rule and the simplest case.
pub(super) fn merged(causes: impl IntoIterator<Item = Cause>) -> Vec<Cause> {
    let (mut merged, mut places) = (Vec::<Cause>::new(), HashMap::new());
    for cause in causes.into_iter().filter(|cause| !cause.cases.is_empty()) {
        let place = *places.entry(cause.title.clone()).or_insert(merged.len());
        match merged.get_mut(place) {
            Some(first) => first.cases.extend(cause.cases),
            None => merged.push(cause),
        }
    }
    merged
}
