//! The reasons for which an expression is not judged, wholly or on some records.

use std::collections::BTreeMap;

use conform_runner::report::scan::{Fate, Finding};
use conform_runner::show;

use super::formula::Formula;

/// Advantage's functions that have no value in a case, as they read the clock or search an index.
const IMPURE: [&str; 8] = [
    "DATE", "TIME", "NOW", "TODAY", "CURDATE", "CURTIME", "CONTAINS", "SCORE",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Doubt {
    Call,
    Stranger,
    Field,
    FullText,
    Refused,
    Undefined,
    Stale,
    Collation,
    Order,
    Language,
    Damage,
    NotAsked,
    Invalid,
}

impl Doubt {
    fn title(self) -> &'static str {
        match self {
            Self::Call => "it calls a function that the kit cannot evaluate",
            Self::Stranger => "it names something that is no field of its table",
            Self::Field => "it needs a field that cannot be read",
            Self::FullText => "a full text index holds words, not keys",
            Self::Refused => "Advantage refuses it, so another engine may have written the index",
            Self::Undefined => "Advantage has no one result for it, so its keys cannot be checked",
            Self::Stale => {
                "the index is stale, or was built by another engine or with other settings"
            }
            Self::Collation => {
                "its keys are stored in a language's collation, so they cannot be checked"
            }
            Self::Order => {
                "its keys are not in the order of their bytes: the index has a language's collation, or is damaged"
            }
            Self::Language => "it needs a language's order or letter case",
            Self::Damage => "the index or its table is damaged",
            Self::Invalid => "the target's answer cannot be read",
            Self::NotAsked => "the target cannot be asked",
        }
    }
}

/// For each doubt, how often it arose, and the details of the first time.
#[derive(Default)]
pub(super) struct Doubts(BTreeMap<Doubt, (usize, String)>);

impl Doubts {
    pub(super) fn add(&mut self, doubt: Doubt, details: impl FnOnce() -> String) {
        self.0.entry(doubt).or_insert_with(|| (0, details())).0 += 1;
    }

    /// What keeps a formula from being evaluated on any record.
    pub(super) fn of(formula: &Formula) -> Self {
        let mut doubts = Self::default();
        let unreadable = formula.fields.iter().find_map(|(_, it)| it.type_of().err());
        if let Some(name) = formula.unknown_calls().next() {
            doubts.add(Doubt::Call, || format!("it calls {name}"));
        } else if let Some(name) = formula.strangers.first() {
            doubts.add(Doubt::Stranger, || format!("it names {name}"));
        } else if let Some(why) = unreadable {
            doubts.add(Doubt::Field, || why);
        }
        doubts
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn has(&self, doubt: Doubt) -> bool {
        self.0.contains_key(&doubt)
    }

    pub(super) fn findings(self, place: &str) -> impl Iterator<Item = Finding> {
        self.0.into_iter().map(move |(doubt, (count, details))| {
            let more =
                (count > 1).then(|| format!(", and {}", show::counted(count - 1, "more record")));
            let mut finding = Finding::new(Fate::NotJudged, doubt.title());
            let details = show::clipped(&details, 300);
            finding.about = Some(format!(
                "In {place}, {details}{}.",
                more.unwrap_or_default()
            ));
            finding
        })
    }
}

/// The calls that are the application's own, or another engine's.
pub(super) fn foreign_calls(formula: &Formula) -> impl Iterator<Item = &String> {
    (formula.unknown_calls()).filter(|name| !IMPURE.contains(&name.as_str()))
}
