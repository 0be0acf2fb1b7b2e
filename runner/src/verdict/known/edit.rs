//! The edit that a line needs once it no longer holds.

use super::file::Entry;
use crate::verdict::result::{RunResult, Verdict};

/// What has changed among the cases that a line covers, with the edit to make, and whether it is a fix.
/// The line says nothing of a newer case.
pub(super) fn edit_for(
    entry: &Entry,
    positions: &[usize],
    run: &RunResult,
    is_newer: impl Fn(&str) -> bool,
) -> Option<(String, bool)> {
    let listed = entry.verdict?;
    let covered = || positions.iter().map(|&index| &run.cases[index]);
    let passing: Vec<_> = covered()
        .filter(|result| result.verdict == Verdict::Pass && !is_newer(&result.case.id))
        .collect();
    let Some(first) = passing.first() else {
        let changed = covered().find(|result| result.verdict.is_failure() && !result.known)?;
        let right = Entry::for_id(&changed.case.id, Some(changed.verdict));
        let verdict = changed.verdict;
        let edit = format!("does not list the verdict {verdict}: fix that, or list `{right}`");
        return Some((edit, false));
    };
    if entry.filter.to_string() == first.case.id {
        return Some(("now passes: remove the line".to_owned(), true));
    }
    let still_failing: Vec<_> = covered()
        .filter(|result| result.verdict == listed)
        .collect();
    let edit = match still_failing.len() {
        0 => "remove the line".to_owned(),
        1..=3 => {
            let lines: Vec<_> = still_failing
                .iter()
                .map(|result| format!("`{}`", Entry::for_id(&result.case.id, entry.verdict)))
                .collect();
            format!("replace the line with {}", lines.join(" and "))
        }
        count => format!("replace the line with the ids of the {count} that still fail"),
    };
    let edit = match passing.len() {
        1 => format!("covers {}, which now passes: {edit}", first.case.id),
        count => format!(
            "covers {count} cases that now pass, such as {}: {edit}",
            first.case.id
        ),
    };
    Some((edit, true))
}
