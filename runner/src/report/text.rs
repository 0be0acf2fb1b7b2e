//! The report for a terminal or a log.

use super::finding::{self, Finding, rerun};
use super::options::Options;
use super::terminal::{BOLD, DIM, GREEN, Page, RED, YELLOW};
use super::{notes, totals};
use crate::model::case::{Corpus, Level};
use crate::text::show;
use crate::verdict::result::{RunResult, Standing};

/// Without `--show-all`, the causes give way to keep a report this short.
const MOST_LINES: usize = 145;

/// How many causes are shown in full, however many there are and however much room there is.
const LEAST_IN_FULL: usize = 3;
const MOST_IN_FULL: usize = 8;

pub(super) fn render(run: &RunResult, options: Options) -> String {
    let mut end = Page::new(options);
    for section in finding::faults(run, options) {
        end.section(&section);
    }
    for finding in finding::harmless(run, options) {
        end.section(&finding.section(run, options, 1));
    }
    let start = where_to_start(run).filter(|_| options.cause.is_none());
    if options.show_all || start.is_some() {
        table(&mut end, run);
    }
    start.iter().flatten().for_each(|line| end.line(line));
    write_notes(&mut end, run, options);

    let mut page = Page::new(options);
    causes(
        &mut page,
        run,
        options,
        MOST_LINES.saturating_sub(end.height()),
    );
    page.append(&end);
    let is_good = run.conforms() || run.has_only_improved();
    page.end(&totals::subject(run), is_good, &totals::line(run))
}

/// If under half of the cases in several topics pass, the first topic in which a case fails.
fn where_to_start(run: &RunResult) -> Option<Vec<String>> {
    let is_little = run.count(Standing::Passed) < run.count(Standing::Failed);
    if !is_little || run.failure_as_a_whole().is_some() || totals::by_topic(run).len() < 3 {
        return None;
    }
    let failed = (run.cases.iter()).filter(|it| run.standing(it) == Standing::Failed);
    let topics = failed.map(|result| Corpus::topic_order(result.case.topic()));
    let (_, topic) = topics.min().filter(|it| it.0 < Corpus::TOPICS.len())?;
    let advice = format!("where to start: {topic}, and then each topic in the order above");
    let command = rerun::command(run, &[topic]).map(|it| format!("   {it}"));
    Some(Vec::from_iter([advice].into_iter().chain(command)))
}

/// The first causes in full, and the rest at a line each, in about `room` lines.
fn causes(page: &mut Page, run: &RunResult, options: Options, room: usize) {
    let findings = finding::findings(run, Standing::Failed);
    if let Some(number) = options.cause {
        match findings.get(number.wrapping_sub(1)) {
            Some(finding) => page.section(&finding.section(run, options, 1)),
            None => page.line(format!("there is no cause {number}, of {}", findings.len())),
        }
        return;
    }
    let mut rest = &findings[..];
    while let [first, others @ ..] = rest {
        let mut block = Page::new(options);
        block.section(&first.section(run, options, 1));
        let shown = findings.len() - rest.len();
        let fits = || page.height() + block.height() + others.len() + 2 <= room;
        if !(options.show_all || shown < LEAST_IN_FULL || (shown < MOST_IN_FULL && fits())) {
            break;
        }
        page.append(&block);
        rest = others;
    }
    if rest.is_empty() {
        return;
    }
    let (listed, counted) = rest.split_at(rest.len().min(room.saturating_sub(page.height() + 2)));
    for finding in listed {
        page.heading(&finding.heading(), &show::plain(&finding.example.case.id));
    }
    if !counted.is_empty() {
        page.line(format!("and {}; --show-all shows them", count(counted)));
    }
    page.line("");
}

fn count(findings: &[Finding]) -> String {
    let cases = findings.iter().map(|finding| finding.cases.len()).sum();
    let causes = show::counted(findings.len(), "more cause");
    format!("{causes} of {}", show::counted(cases, "case"))
}

fn write_notes(page: &mut Page, run: &RunResult, options: Options) {
    notes::profiles(run).iter().for_each(|line| page.line(line));
    let harmless = notes::harmless(run).filter(|_| !options.show_all);
    let groups = [
        (YELLOW, notes::warnings(run)),
        (DIM, notes::skipped(run)),
        (DIM, Vec::from_iter(harmless)),
    ];
    for (style, lines) in groups {
        let mut lines = notes::first_few(lines, options);
        // A run that passes is told in a few lines.
        if lines.len() > 1 && run.conforms() && !options.show_all {
            lines = vec![lines.join("; ")];
        }
        lines
            .iter()
            .for_each(|line| page.line(page.paint(style, line)));
    }
}

fn table(page: &mut Page, run: &RunResult) {
    let topics: Vec<_> = totals::by_topic(run)
        .into_iter()
        .map(|(topic, row)| (show::plain(topic), row))
        .collect();
    let width = topics
        .iter()
        .map(|(topic, _)| topic.chars().count())
        .max()
        .unwrap_or(0)
        .clamp(5, 60);
    let heads: String = Level::ALL
        .iter()
        .map(|level| format!("{level:>14}"))
        .collect();
    page.line(page.paint(BOLD, format!("{:width$}{heads}", "topic")));
    for (topic, row) in topics {
        let cell = |level| match row.get(level) {
            None => page.paint(DIM, format!("{:>14}", "-")),
            Some(score) => {
                let short = if *level == Level::Unspecified {
                    YELLOW
                } else {
                    RED
                };
                let style = if score.passed == score.judged {
                    GREEN
                } else {
                    short
                };
                page.paint(style, format!("{score:>14}"))
            }
        };
        page.line(format!(
            "{topic:width$}{}",
            Level::ALL.iter().map(cell).collect::<String>()
        ));
    }
    page.line("");
}
