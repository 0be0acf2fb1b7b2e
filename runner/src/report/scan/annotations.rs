//! A scan as annotations for GitHub Actions.

use super::people;
use super::result::{Fate, Scan};
use crate::report::github::annotation;
use crate::report::options::Options;
use crate::text::show;

pub(super) fn render(scan: &Scan) -> String {
    let mut lines = Vec::new();
    for cause in scan.causes() {
        let severity = match cause.shown.fate {
            Fate::Fails | Fate::Changes => "error",
            Fate::MayChange => "warning",
            _ => continue,
        };
        for (rank, (scanned, finding)) in cause.found.iter().enumerate() {
            let place = Some((&*scanned.file, scanned.line.unwrap_or(1)));
            let title = show::plain(&format!("{}: {}", finding.fate, finding.title));
            // The log shows only the message.
            let at = show::plain(&scanned.place());
            let message = format!("at {at}: {}", people::message(finding));
            lines.push((rank, annotation(severity, place, &title, &message)));
        }
    }
    for (rank, unread) in scan.unread.iter().enumerate() {
        let place = Some((&*unread.file, unread.line.unwrap_or(1)));
        let message = show::plain(&format!("at {}: {}", unread.place(), unread.why));
        lines.push((rank, annotation("warning", place, "Not read", &message)));
    }
    // GitHub shows only the first few, so every cause comes once before any comes twice.
    lines.sort_by_key(|(rank, _)| *rank);
    let mut summary = people::notes(scan, Options::default());
    summary.push(people::totals(scan));
    let end = annotation("notice", None, &people::subject(scan), &summary.join("\n"));
    lines.into_iter().map(|(_, line)| line).collect::<String>() + &end
}
