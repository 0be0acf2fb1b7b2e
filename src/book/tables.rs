//! The reference's tables of operators, functions and profiles, as the book shows them.

use std::collections::BTreeMap;

use conform_reference::choice::{Choice, Stance};
use conform_reference::{advantage, rexx};
use conform_runner::{Case, Dialect};

use super::outline::Rule;
use crate::embedded::rule_statement;
use crate::tasks::entries::{self, Entry};

/// An entry with the book's rules on it.
pub(super) struct Article<'a> {
    pub(super) entry: Entry,
    pub(super) anchor: String,
    pub(super) statement: String,
    /// The rule that states it comes first.
    pub(super) rules: Vec<&'a Rule<'a>>,
    /// Rows of HTML.
    pub(super) examples: &'a [String],
}

impl Article<'_> {
    /// Its signs or names, where an operator that is not written has its name instead.
    pub(super) fn signs(&self) -> Vec<&'static str> {
        let shown = |sign: &&'static str| match *sign {
            "" => "abuttal",
            " " => "blank",
            sign => sign,
        };
        self.entry.spellings.iter().map(shown).collect()
    }

    /// Its page, from the book's root.
    pub(super) fn page(&self, dialect: Dialect) -> String {
        let kind = if self.entry.level.is_some() {
            "operators"
        } else {
            "functions"
        };
        format!("{dialect}/{kind}.html")
    }
}

/// The operators from the tightest to the loosest, and then the functions.
pub(super) fn articles<'a>(
    dialect: Dialect,
    cases: &[Case],
    rules: &BTreeMap<&str, &'a Rule<'a>>,
) -> Vec<Article<'a>> {
    let all = entries::entries(dialect);
    let about = entries::rules(&all, cases);
    let article = |(entry, about): (Entry, Vec<Vec<&Case>>)| {
        let own = rules.get(entry.rule).copied();
        let others = about
            .iter()
            .map(|cases| &*cases[0].rule)
            .filter(|id| *id != entry.rule);
        Article {
            anchor: entry.name.replace(' ', "-"),
            statement: rule_statement(entry.rule).unwrap_or_default(),
            rules: own
                .into_iter()
                .chain(others.filter_map(|id| rules.get(id).copied()))
                .collect(),
            examples: own.map_or(&[], |rule| &rule.best),
            entry,
        }
    };
    let mut articles: Vec<_> = all.into_iter().zip(about).map(article).collect();
    articles.sort_by_key(|it| std::cmp::Reverse(it.entry.level));
    articles
}

/// Each point on which the profiles differ, with each profile's stance in the options' order.
pub(super) fn choices(dialect: Dialect) -> Vec<(&'static str, Vec<&'static str>)> {
    let (columns, rows): (Vec<_>, &[&Choice]) = match dialect {
        Dialect::Rexx => (names(rexx::Profile::ALL), rexx::Profile::CHOICES),
        Dialect::Advantage => (names(advantage::Profile::ALL), advantage::Profile::CHOICES),
        _ => return Vec::new(),
    };
    let row = |choice: &&Choice| {
        let stances = crate::reference::profiles(dialect).iter().map(|profile| {
            let column = columns.iter().position(|name| name == profile);
            match column.and_then(|it| choice.stances.get(it)) {
                Some(Stance::Yes) => "yes",
                Some(Stance::No) => "no",
                _ => "open",
            }
        });
        (choice.statement, stances.collect())
    };
    rows.iter().map(row).collect()
}

fn names(profiles: &[impl std::fmt::Debug]) -> Vec<String> {
    profiles
        .iter()
        .map(|it| format!("{it:?}").to_lowercase())
        .collect()
}
