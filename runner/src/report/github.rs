//! Annotations for GitHub Actions, which reads them from a step's output.

use super::finding::{self, Finding};
use super::options::Options;
use super::section::Section;
use super::{notes, totals};
use crate::text::show;
use crate::verdict::result::{RunResult, Standing};

const EXAMPLES: usize = 3;

/// GitHub shows this many errors of a step. The others are only in its log.
const SHOWN_ERRORS: usize = 10;

/// GitHub cuts a message at 4,096 characters, and does not say so.
const MESSAGE_WIDTH: usize = 4000;

pub(super) fn render(run: &RunResult, options: Options) -> String {
    let faults = run.faults.iter().map(|fault| {
        let message = Section::fault("", fault).message();
        annotation("error", None, "The run has a fault", &message)
    });
    let outdated = finding::outdated(run, options).map(|lines| {
        let place = run.outdated.first().map(|line| (&*line.file, line.line));
        let title = match run.has_only_improved() {
            true => "Improved: prune the known failures",
            false => "Outdated known failures",
        };
        annotation("error", place, title, &lines.message())
    });
    let findings = finding::findings(run, Standing::Failed);
    let mut lines: Vec<_> = findings
        .iter()
        .map(|found| cause(run, options, found, "error"))
        .collect();
    // These stay among the errors that GitHub shows.
    let others: Vec<_> = faults.chain(outdated).collect();
    let place = lines.len().min(SHOWN_ERRORS.saturating_sub(others.len()));
    lines.splice(place..place, others);

    let mut summary = [
        vec![totals::line(run)],
        notes::profiles(run),
        notes::skipped(run),
    ]
    .concat();
    if lines.len() > SHOWN_ERRORS {
        let count = lines.len();
        summary.insert(
            1,
            format!("GitHub shows {SHOWN_ERRORS} of the {count} errors. The log has them all."),
        );
    }
    let warning = |text: &String| annotation("warning", None, "conform", &show::prose(text));
    lines.extend(run.warnings.iter().map(warning));
    let harmless = finding::harmless(run, options);
    lines.extend(
        harmless
            .iter()
            .map(|found| cause(run, options, found, "warning")),
    );
    lines.push(annotation(
        "notice",
        None,
        &totals::subject(run),
        &summary.join("\n"),
    ));
    lines.concat()
}

/// A cause's annotation, at the first case that it shows.
fn cause(run: &RunResult, options: Options, finding: &Finding, severity: &str) -> String {
    let (section, case) = (
        finding.section(run, options, EXAMPLES),
        &finding.example.case,
    );
    let file = run
        .rules
        .get(&case.rule)
        .and_then(|rule| rule.file.as_deref());
    let title = format!("{} {} ({})", section.label, section.title, section.count);
    // The log shows only the message.
    let message = format!("{title}\n{}", section.patch());
    annotation(
        severity,
        file.map(|file| (file, case.line as usize)),
        &title,
        &message,
    )
}

pub(super) fn annotation(
    severity: &str,
    place: Option<(&str, usize)>,
    title: &str,
    message: &str,
) -> String {
    let place = place.map_or_else(String::new, |(file, line)| {
        let file = show::plain(&file.replace(std::path::MAIN_SEPARATOR, "/"));
        format!(
            "file={},line={line},",
            property(file.trim_start_matches("./"))
        )
    });
    let title = property(&show::clipped(title, 250));
    let message = data(&show::clipped(message, MESSAGE_WIDTH));
    format!("::{severity} {place}title={title}::{message}\n")
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
