//! Telling what an update newly accepts, so that no regression slips into the file unseen.

use std::collections::HashSet;

use crate::text::show;
use crate::verdict::result::{RunResult, Verdict};

/// The most cases that are named in one list. The file has them all.
const MOST_NAMED: usize = 100;

/// A heading, and then these cases by cause. With no case, there are no lines.
pub(super) fn lines(run: &RunResult, ids: &[&str], heading: &str) -> Vec<String> {
    if ids.is_empty() {
        return Vec::new();
    }
    let count = show::counted(ids.len(), "failure");
    let mut lines = vec![format!("newly accepted: {count} {heading}")];
    let (wanted, mut room) = (HashSet::<&str>::from_iter(ids.iter().copied()), MOST_NAMED);
    for cause in run.all_causes() {
        let own = cause.cases.iter().filter(|id| wanted.contains(id.as_str()));
        let named: Vec<_> = own.take(room).filter_map(|id| run.case(id)).collect();
        if !named.is_empty() {
            lines.push(format!("  {}", show::clipped(&cause.title, 200)));
        }
        room -= named.len();
        lines.extend(named.iter().map(|result| match result.verdict {
            Verdict::Fail => format!("    {}", result.case.id),
            verdict => format!("    {} {verdict}", result.case.id),
        }));
    }
    if let Some(more @ 1..) = ids.len().checked_sub(MOST_NAMED) {
        lines.push(format!("  and {more} more, which the file's diff shows"));
    }
    lines
}
