//! What a scan found in a user's code.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Serialize;

use crate::model::dialect::Dialect;
use crate::model::named::named_enum;

named_enum! {
    /// What becomes of an expression on the target, the worst first.
    #[non_exhaustive]
    Fate as "outcome" {
        /// The source gives a value, and the target refuses the expression.
        Fails = "fails",
        /// It gives another value, with no guess about the data.
        Changes = "changes",
        /// It gives another value for some data.
        MayChange = "may-change",
        /// None of those was found, but the kit cannot evaluate all of it.
        NotJudged = "not-judged",
        /// No difference was found.
        Same = "same",
    }
}

/// A whole scan. No text in it is escaped yet.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scan {
    /// The language of the code.
    pub dialect: Dialect,
    /// The system that the code leaves.
    pub source: String,
    /// The system that the code moves to.
    pub target: String,
    /// The files that were taken for code or data. No report may overwrite one.
    pub read: Vec<PathBuf>,
    /// How many clauses those files have, if they are execs.
    pub clauses: Option<usize>,
    /// Every expression, in the order of the files.
    pub expressions: Vec<Scanned>,
    /// The clauses and the files that could not be read.
    pub unread: Vec<Unread>,
    /// The files in a folder that were not taken for code.
    pub passed_over: Vec<String>,
    /// How often each function that the host or the application supplies is called.
    pub host_functions: BTreeMap<String, usize>,
    /// What else a reader must know, a sentence each.
    pub notes: Vec<String>,
    /// Why the scan stopped early, if it did.
    pub stopped: Option<String>,
}

/// One expression at its place.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Scanned {
    /// The exec or the index.
    pub file: String,
    /// The line of an exec on which it starts, counting from 1.
    pub line: Option<usize>,
    /// The tag of an index.
    pub tag: Option<String>,
    /// Whether it is a tag's `key` or its `condition`.
    pub role: Option<&'static str>,
    /// The expression.
    pub expr: String,
    /// How a tag's stored keys compare with the source's values.
    pub stored_keys: Option<StoredKeys>,
    /// All that was found. With nothing, the expression is the same.
    pub findings: Vec<Finding>,
}

/// How many of the keys in an index were checked, and how many of those are as evaluated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct StoredKeys {
    /// The keys that were compared.
    pub checked: usize,
    /// Those that were equal.
    pub matching: usize,
}

/// One reason for an expression's fate. Findings with one fate and one title are one cause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// What it does to the expression.
    pub fate: Fate,
    /// The cause, in a line that names nothing of this expression alone.
    pub title: String,
    /// What a reader needs to understand the cause.
    pub about: Option<String>,
    /// A way to write it that both sides take alike.
    pub portable: Option<String>,
    /// What the two sides gave.
    pub example: Option<Example>,
}

/// A question that the two sides answered differently.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Example {
    /// The expression, or the part of it that differs.
    pub expr: String,
    /// The data, such as `NAME=string "a"`; empty if it needs none.
    pub with: String,
    /// The source's answer.
    pub source: String,
    /// The target's answer.
    pub target: String,
}

/// A clause, or a whole file if it has no line, that could not be read.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Unread {
    /// The file.
    pub file: String,
    /// The clause's line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The cause.
    pub why: String,
}

/// The expressions that have one finding in common.
pub(super) struct Cause<'a> {
    /// The finding with the plainest example.
    pub(super) shown: &'a Finding,
    /// That finding's expression.
    pub(super) shown_at: &'a Scanned,
    pub(super) found: Vec<(&'a Scanned, &'a Finding)>,
}

impl Finding {
    /// A finding with nothing but its title.
    pub fn new(fate: Fate, title: impl Into<String>) -> Self {
        Self {
            fate,
            title: title.into(),
            about: None,
            portable: None,
            example: None,
        }
    }

    fn size(&self) -> usize {
        let size = |it: &Example| it.expr.len() + it.with.len() + it.source.len();
        self.example.as_ref().map_or(usize::MAX, size)
    }
}

impl Unread {
    /// A clause at a line, or a whole file.
    pub fn new(file: impl Into<String>, line: Option<usize>, why: impl Into<String>) -> Self {
        let (file, why) = (file.into(), why.into());
        Self { file, line, why }
    }

    pub(super) fn place(&self) -> String {
        let line = self.line.map(|line| format!(":{line}"));
        self.file.clone() + &line.unwrap_or_default()
    }
}

impl Scanned {
    /// The worst of its findings.
    pub fn fate(&self) -> Fate {
        let fates = self.findings.iter().map(|finding| finding.fate);
        fates.min().unwrap_or(Fate::Same)
    }

    pub(super) fn place(&self) -> String {
        match (self.line, &self.tag) {
            (Some(line), _) => format!("{}:{line}", self.file),
            (None, Some(tag)) => format!("{}:{tag}", self.file),
            (None, None) => self.file.clone(),
        }
    }
}

impl Scan {
    /// A scan that has read nothing yet.
    pub fn new(dialect: Dialect, source: String, target: String) -> Self {
        Self {
            dialect,
            source,
            target,
            read: Vec::new(),
            clauses: None,
            expressions: Vec::new(),
            unread: Vec::new(),
            passed_over: Vec::new(),
            host_functions: BTreeMap::new(),
            notes: Vec::new(),
            stopped: None,
        }
    }

    /// Whether no expression fails or changes.
    pub fn is_clean(&self) -> bool {
        (self.expressions.iter()).all(|scanned| scanned.fate() > Fate::Changes)
    }

    /// Why the scan does not speak for all that it was given, if it does not.
    pub fn shortfall(&self) -> Option<String> {
        let unread = self.unread.iter().find(|unread| unread.line.is_none());
        let unread = unread.map(|unread| format!("{}: {}", unread.file, unread.why));
        self.stopped.clone().or(unread)
    }

    /// The worst fate first, and within a fate the most expressions.
    pub(super) fn causes(&self) -> Vec<Cause<'_>> {
        let mut causes = BTreeMap::new();
        for scanned in &self.expressions {
            for finding in &scanned.findings {
                let cause = causes.entry((finding.fate, &finding.title));
                let cause = cause.or_insert_with(|| Cause {
                    shown: finding,
                    shown_at: scanned,
                    found: Vec::new(),
                });
                if finding.size() < cause.shown.size() {
                    (cause.shown, cause.shown_at) = (finding, scanned);
                }
                let is_counted = |last: &(&Scanned, _)| std::ptr::eq(last.0, scanned);
                if !cause.found.last().is_some_and(is_counted) {
                    cause.found.push((scanned, finding));
                }
            }
        }
        let mut causes: Vec<_> = causes.into_values().collect();
        causes.sort_by_key(|cause| (cause.shown.fate, Reverse(cause.found.len())));
        causes
    }

    pub(super) fn count(&self, fate: Fate) -> usize {
        let expressions = self.expressions.iter();
        expressions.filter(|scanned| scanned.fate() == fate).count()
    }
}
