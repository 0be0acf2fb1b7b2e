//! Rules and their cases.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};

use super::declaration::{Declarations, Field, Joined, Record};
use super::dialect::Dialect;
use super::field_type::FieldTypes;
use super::named::named_enum;
use super::settings::Settings;
use super::value::{Outcome, Value};

named_enum! {
    /// Which page states a rule.
    Level as "level" {
        /// The operator page.
        Required = "required",
        /// Another page of the same manual.
        Companion = "companion",
        /// No page. The case records what the reference does.
        Unspecified = "unspecified",
    }
}

/// Variables or fields, by upper-case name.
pub type Vars = BTreeMap<String, Value>;

/// What a case file says of its rule.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Rule {
    /// The rule, in words.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub statement: Option<String>,
    /// Where it is stated.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The engine whose answers the cases expect, if they are a recording and follow no page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub recorded: Option<String>,
    /// What else a reader of a failure should know.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The case file, if it is on disk.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
}

/// One expression and what it must give.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(try_from = "InJson<String, BTreeMap<String, Field>, Outcome>")]
#[cfg_attr(feature = "schemas", schemars(!try_from))]
#[non_exhaustive]
pub struct Case {
    /// The rule's id, a slash and the case's name.
    pub id: String,
    /// The rule's id.
    pub rule: Arc<str>,
    /// The rule's level, unless the case has its own.
    pub level: Level,
    /// Whether an operator page prints this example.
    pub documented: bool,
    /// What else a reader of a failure should know.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// Where the case starts in its file, counting from 1.
    #[serde(default)]
    pub line: u32,
    /// The language of the expression.
    pub dialect: Dialect,
    /// The expression.
    pub expr: String,
    /// The settings that the case or its file sets.
    pub settings: Arc<Settings>,
    /// Every profile that the case holds under, if it lists several. `settings` has one of them.
    #[serde(default)]
    pub profiles: Arc<Vec<String>>,
    /// The variables or fields.
    #[cfg_attr(feature = "schemas", schemars(with = "BTreeMap<String, Field>"))]
    pub vars: Arc<Vars>,
    /// The declared sizes of those that are numeric fields and have one.
    #[serde(skip)]
    pub declarations: Arc<Declarations>,
    /// The types of those that name one.
    #[serde(skip)]
    pub field_types: Arc<FieldTypes>,
    /// The value or error that it must give.
    pub expected: Outcome,
}

/// A case in JSON, where a field holds its own declaration. It borrows when it is written.
#[derive(Serialize, Deserialize)]
struct InJson<Text, Fields, Expected> {
    id: Text,
    rule: Arc<str>,
    level: Level,
    documented: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<Text>,
    #[serde(default)]
    line: u32,
    dialect: Dialect,
    expr: Text,
    settings: Arc<Settings>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    profiles: Arc<Vec<String>>,
    vars: Fields,
    expected: Expected,
}

impl Serialize for Case {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let json = InJson {
            id: &self.id,
            rule: Arc::clone(&self.rule),
            level: self.level,
            documented: self.documented,
            note: self.note.as_ref(),
            line: self.line,
            dialect: self.dialect,
            expr: &self.expr,
            settings: Arc::clone(&self.settings),
            profiles: Arc::clone(&self.profiles),
            vars: Joined(&self.vars, &self.declarations, &self.field_types),
            expected: &self.expected,
        };
        json.serialize(serializer)
    }
}

impl TryFrom<InJson<String, BTreeMap<String, Field>, Outcome>> for Case {
    type Error = String;

    fn try_from(json: InJson<String, BTreeMap<String, Field>, Outcome>) -> Result<Self, String> {
        let record = Record::of(json.vars)?;
        Ok(Self {
            id: json.id,
            rule: json.rule,
            level: json.level,
            documented: json.documented,
            note: json.note,
            line: json.line,
            dialect: json.dialect,
            expr: json.expr,
            settings: json.settings,
            profiles: json.profiles,
            vars: record.vars,
            declarations: record.declarations,
            field_types: record.field_types,
            expected: json.expected,
        })
    }
}

impl Case {
    /// A required case with no settings and no variables.
    pub fn new(
        rule: Arc<str>,
        name: &str,
        dialect: Dialect,
        expr: String,
        expected: Outcome,
    ) -> Self {
        Self {
            id: [&rule, "/", name].concat(),
            rule,
            level: Level::Required,
            documented: false,
            note: None,
            line: 0,
            dialect,
            expr,
            settings: Arc::default(),
            profiles: Arc::default(),
            vars: Arc::default(),
            declarations: Arc::default(),
            field_types: Arc::default(),
            expected,
        }
    }

    /// Whether an implementation is asked the same by both.
    pub(crate) fn asks_as(&self, other: &Self) -> bool {
        self.dialect == other.dialect
            && self.expr == other.expr
            && self.settings == other.settings
            && self.vars == other.vars
            && self.declarations == other.declarations
            && self.field_types == other.field_types
    }

    /// The case under each profile that it lists, or the case alone if it lists none.
    #[doc(hidden)]
    pub fn under_each_profile(&self) -> Vec<Self> {
        let under = |profile: &String| {
            let mut case = self.clone();
            Arc::make_mut(&mut case.settings).set_text("profile", profile);
            case
        };
        match &self.profiles[..] {
            [] => vec![self.clone()],
            listed => listed.iter().map(under).collect(),
        }
    }

    /// What the case has, outside its expression, that only `library: extended` is sent.
    #[doc(hidden)]
    pub fn beyond_full(&self) -> Option<&'static str> {
        let is_foxpro = self.settings.text("table") == Some("vfp");
        [
            (!self.field_types.is_empty(), "a field type"),
            (is_foxpro, "a Visual FoxPro table"),
            (
                self.dialect.changes_extended(&self.settings),
                "a date format, an epoch or decimals",
            ),
        ]
        .into_iter()
        .find_map(|(has, what)| has.then_some(what))
    }

    /// What the case has, outside its expression, that the core library is not sent.
    pub fn beyond_core(&self) -> Option<&'static str> {
        let sets = |name| self.settings.0.contains_key(name);
        let has_blank = self.vars.keys().any(|name| name.contains(' '));
        [
            (sets("deleted"), "the setting deleted"),
            (sets("recno"), "the setting recno"),
            (!self.declarations.is_empty(), "a declared width"),
            (has_blank, "a field name with a blank"),
        ]
        .into_iter()
        .find_map(|(has, what)| has.then_some(what))
        .or_else(|| self.beyond_full())
    }

    /// Whether both expect the same, at the same level.
    pub(crate) fn demands_as(&self, other: &Self) -> bool {
        self.level == other.level && self.expected == other.expected
    }

    /// The last part of the id.
    pub fn name(&self) -> &str {
        self.id.rsplit_once('/').map_or(&self.id, |(_, name)| name)
    }

    /// The folder that holds the rule's file; the rule's own id if there is none.
    pub fn topic(&self) -> &str {
        self.rule
            .rsplit_once('/')
            .map_or(&self.rule, |(topic, _)| topic)
    }
}

/// Rules and their cases.
#[derive(Clone, Debug, Default)]
pub struct Corpus {
    /// The rules, by id.
    pub rules: BTreeMap<Arc<str>, Rule>,
    /// The cases, in id order.
    pub cases: Vec<Case>,
    /// If this is one shard, a digest of the cases that all the shards take together.
    pub unsharded: Option<String>,
}

impl Corpus {
    /// The cases' ids, in order.
    pub fn ids(&self) -> Vec<String> {
        self.cases.iter().map(|case| case.id.clone()).collect()
    }
}
