//! What a recording has to tell, line by line of the list.

use std::collections::BTreeMap;
use std::path::Path;

use conform_runner::{Case, Outcome, show};

use super::answers::Entry;
use crate::sources::list::Line;

/// The most lines of one kind that are shown. The case file has them all.
const MOST_LINES: usize = 30;

/// The most reasons, and the most records, that are given for one line.
const MOST_DETAILS: usize = 3;

fn shown(line: &Line) -> String {
    show::plain(&show::clipped(&line.expr, 100))
}

/// The lines that give an error, then those that are marked. Each shows its first such case.
pub(super) fn remarks(lines: &[Line], kept: &[Entry<Case>]) -> String {
    let error = |case: &Case| {
        matches!(case.expected, Outcome::Error { .. }).then(|| show::outcome(&case.expected))
    };
    let mark = |case: &Case| case.note.as_deref().map(show::plain);
    section("Recorded as errors", lines, kept, error)
        + &section(
            "Likely to change, and marked with a note",
            lines,
            kept,
            mark,
        )
}

fn section(
    title: &str,
    lines: &[Line],
    kept: &[Entry<Case>],
    remark: impl Fn(&Case) -> Option<String>,
) -> String {
    let first = |entries: &[Entry<Case>]| {
        entries.iter().find_map(|entry| {
            let (line, remark) = (&lines[entry.index], remark(&entry.content)?);
            let record = entry.recno.map(|recno| format!(", record {recno}"));
            let place = format!("line {}{}", line.number, record.unwrap_or_default());
            Some(format!("  {place}: {}\n    {remark}\n", shown(line)))
        })
    };
    let by_line = kept.chunk_by(|a, b| a.index == b.index);
    let mut found: Vec<_> = by_line.filter_map(first).collect();
    if found.is_empty() {
        return String::new();
    }
    if let Some(more @ 1..) = found.len().checked_sub(MOST_LINES) {
        found.truncate(MOST_LINES);
        found.push(format!("  and {}\n", show::counted(more, "more line")));
    }
    format!("{title}:\n{}\n", found.concat())
}

/// A message for each line that lacks a case, with the reasons and their records.
pub(super) fn losses(list: &Path, lines: &[Line], lost: &[Entry<String>]) -> Vec<String> {
    let list = show::plain(&list.display().to_string());
    let message = |entries: &[Entry<String>]| {
        let mut by_reason = BTreeMap::<_, Vec<_>>::new();
        for entry in entries {
            (by_reason.entry(&entry.content).or_default()).extend(entry.recno);
        }
        let mut reasons = Vec::from_iter(by_reason);
        reasons.sort_by_key(|(_, recnos)| recnos.first().copied());
        let rest = reasons.split_off(reasons.len().min(MOST_DETAILS));
        let others: Vec<_> = rest.into_iter().flat_map(|(_, recnos)| recnos).collect();
        let line = &lines[entries[0].index];
        let mut text = format!("{list}:{}: not recorded: {}", line.number, shown(line));
        for (why, recnos) in reasons {
            text += &format!(
                "\n  {}{}",
                records(&recnos),
                with_flag(why).replace('\n', "\n  ")
            );
        }
        if !others.is_empty() {
            text += &format!("\n  {}other reasons", records(&others));
        }
        text
    };
    lost.chunk_by(|a, b| a.index == b.index)
        .map(message)
        .collect()
}

fn with_flag(why: &str) -> String {
    match why {
        "library full is not offered" => format!(
            "{why}, which a record's number, deleted flag and widths need: add --library full if the engine takes them"
        ),
        _ => why.to_owned(),
    }
}

fn records(recnos: &[u32]) -> String {
    let first: Vec<_> = recnos
        .iter()
        .take(MOST_DETAILS)
        .map(u32::to_string)
        .collect();
    match (first.join(", "), recnos.len()) {
        (_, 0) => String::new(),
        (one, 1) => format!("record {one}: "),
        (all, ..=MOST_DETAILS) => format!("records {all}: "),
        (some, count) => format!("records {some} and {} more: ", count - MOST_DETAILS),
    }
}
