//! The report for a job summary or a comment on a pull request.

use super::finding::{self, Finding};
use super::options::Options;
use super::{gfm, notes, totals};
use crate::model::case::Level;
use crate::text::show;
use crate::verdict::result::{RunResult, Standing};

/// A longer table would leave no room for the failures.
const MOST_TOPICS: usize = 40;

const EXAMPLES: usize = 3;

/// The most characters of warnings and skipped cases.
const NOTES_WIDTH: usize = 8000;

pub(super) fn render(run: &RunResult, options: Options) -> String {
    let subject = gfm::code(&totals::subject(run));
    let heading = match run.has_only_improved() {
        true => format!("### 📈 {subject}: {}\n", totals::line(run)),
        false => gfm::heading(&subject, run.conforms(), &totals::line(run)),
    };
    let findings = finding::findings(run, Standing::Failed);
    let section = |finding: &Finding| finding.section(run, options, EXAMPLES);
    let mut sections: Vec<_> = findings.iter().map(section).collect();
    // What is last is the first to be cut, and a fault must not be.
    let place = sections.len().min(gfm::OPEN_SECTIONS);
    sections.splice(place..place, finding::faults(run, options));
    sections.extend(finding::harmless(run, options).iter().map(section));
    let top = format!("{heading}\n{}{}", table(run), note_block(run, options));
    gfm::document(top, &sections, options)
}

fn note_block(run: &RunResult, options: Options) -> String {
    let mut lines = notes::profiles(run);
    lines.extend(notes::first_few(notes::warnings(run), options));
    lines.extend(notes::first_few(notes::skipped(run), options));
    lines.extend(notes::harmless(run).filter(|_| !options.show_all));
    if lines.is_empty() {
        return String::new();
    }
    format!(
        "\n{}\n",
        gfm::fenced("text", &show::clipped(&lines.join("\n"), NOTES_WIDTH))
    )
}

fn table(run: &RunResult) -> String {
    let topics = totals::by_topic(run);
    let rows = topics.iter().take(MOST_TOPICS).map(|(topic, scores)| {
        let cells = Level::ALL.iter().map(|level| match scores.get(level) {
            None => "-".to_owned(),
            Some(score) if score.passed < score.judged => format!("**{score}**"),
            Some(score) => score.to_string(),
        });
        let topic = gfm::code(&show::plain(topic));
        [topic].into_iter().chain(cells).collect()
    });
    let more = topics.len().saturating_sub(MOST_TOPICS);
    let more = (more > 0).then(|| vec![format!("and {more} more")]);
    let head = ["topic"]
        .into_iter()
        .chain(Level::ALL.iter().map(|level| level.name()));
    gfm::table(head.map(str::to_owned).collect(), rows.chain(more))
}
