//! A scan as JSON.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;

use super::result::{Cause, Example, Fate, Scan, Scanned, StoredKeys, Unread};
use crate::model::dialect::Dialect;
use crate::report::json::inert;

#[derive(Serialize)]
struct Report<'a> {
    format: u32,
    dialect: Dialect,
    source: &'a str,
    target: &'a str,
    files: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    clauses: Option<usize>,
    totals: BTreeMap<Fate, usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stopped: Option<&'a str>,
    notes: &'a [String],
    host_functions: &'a BTreeMap<String, usize>,
    causes: Vec<CauseEntry<'a>>,
    expressions: Vec<ExpressionEntry<'a>>,
    unread: &'a [Unread],
    passed_over: &'a [String],
}

#[derive(Serialize)]
struct CauseEntry<'a> {
    title: &'a str,
    outcome: Fate,
    count: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    about: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    portable: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<&'a Example>,
    places: Vec<String>,
}

#[derive(Serialize)]
struct ExpressionEntry<'a> {
    file: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tag: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    role: Option<&'a str>,
    expr: &'a str,
    outcome: Fate,
    #[serde(skip_serializing_if = "Option::is_none")]
    stored_keys: Option<StoredKeys>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    findings: Vec<FindingEntry<'a>>,
}

#[derive(Serialize)]
struct FindingEntry<'a> {
    /// An index into `causes`.
    cause: usize,
    /// What is said of this tag, with its records.
    #[serde(skip_serializing_if = "Option::is_none")]
    about: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<&'a Example>,
}

pub(super) fn render(scan: &Scan) -> String {
    let causes = scan.causes();
    let keys = causes.iter().map(|it| (it.shown.fate, &*it.shown.title));
    let indexes: HashMap<_, _> = keys.zip(0..).collect();
    let expressions = scan.expressions.iter();
    let report = Report {
        format: 1,
        dialect: scan.dialect,
        source: &scan.source,
        target: &scan.target,
        files: scan.read.len(),
        clauses: scan.clauses,
        totals: Fate::ALL.iter().map(|&it| (it, scan.count(it))).collect(),
        stopped: scan.stopped.as_deref(),
        notes: &scan.notes,
        host_functions: &scan.host_functions,
        causes: causes.iter().map(cause).collect(),
        expressions: expressions.map(|it| expression(it, &indexes)).collect(),
        unread: &scan.unread,
        passed_over: &scan.passed_over,
    };
    // Every key is a string, so this cannot fail.
    let json = inert(&serde_json::to_string(&report).unwrap_or_default());
    // A line an entry suits grep and version control. Within a string, the quotes would be escaped.
    let json = json.replace("{\"file\":", "\n{\"file\":");
    json.replace("{\"title\":", "\n{\"title\":") + "\n"
}

fn cause<'a>(cause: &Cause<'a>) -> CauseEntry<'a> {
    let finding = cause.shown;
    CauseEntry {
        title: &finding.title,
        outcome: finding.fate,
        count: cause.found.len(),
        about: finding.about.as_deref(),
        portable: finding.portable.as_deref(),
        example: finding.example.as_ref(),
        places: cause.found.iter().map(|(at, _)| at.place()).collect(),
    }
}

fn expression<'a>(
    scanned: &'a Scanned,
    indexes: &HashMap<(Fate, &str), usize>,
) -> ExpressionEntry<'a> {
    let findings = scanned.findings.iter().filter_map(|finding| {
        Some(FindingEntry {
            cause: *indexes.get(&(finding.fate, &*finding.title))?,
            about: scanned.tag.as_ref().and(finding.about.as_deref()),
            example: finding.example.as_ref(),
        })
    });
    ExpressionEntry {
        file: &scanned.file,
        line: scanned.line,
        tag: scanned.tag.as_deref(),
        role: scanned.role,
        expr: &scanned.expr,
        outcome: scanned.fate(),
        stored_keys: scanned.stored_keys,
        findings: findings.collect(),
    }
}
