//! Settings and their values.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

/// The value of one setting.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(untagged)]
pub enum Setting {
    /// As `exact` is.
    Flag(bool),
    /// As `digits` is.
    Number(u32),
    /// As `form` is.
    Text(String),
}

/// Settings by name. A case holds those that it sets, and a request all of its dialect's.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
pub struct Settings(pub BTreeMap<String, Setting>);

impl Settings {
    /// The value of a setting that is true or false.
    pub fn flag(&self, name: &str) -> Option<bool> {
        match self.0.get(name)? {
            Setting::Flag(flag) => Some(*flag),
            _ => None,
        }
    }

    /// The value of a setting that is a number.
    pub fn number(&self, name: &str) -> Option<u32> {
        match self.0.get(name)? {
            Setting::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// The value of a setting that is a word or a name.
    pub fn text(&self, name: &str) -> Option<&str> {
        match self.0.get(name)? {
            Setting::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Sets a setting that is a word or a name.
    pub fn set_text(&mut self, name: &str, text: &str) {
        self.0
            .insert(name.to_owned(), Setting::Text(text.to_owned()));
    }

    /// These settings with `overrides` laid over them, key by key.
    #[must_use]
    pub fn with(mut self, overrides: &Self) -> Self {
        self.0.extend(overrides.0.clone());
        self
    }
}

impl Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flag(flag) => flag.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}
