//! A scan as text and as Markdown.

use std::cmp::Reverse;

use super::result::{Cause, Fate, Finding, Scan};
use crate::report::excerpt::Excerpt;
use crate::report::gfm;
use crate::report::options::Options;
use crate::report::section::{Section, Tone};
use crate::report::terminal::{DIM, Page};
use crate::text::show;

/// Without `--show-all`, the causes give way to keep a report this short.
const MOST_LINES: usize = 145;

const PLACES: usize = 3;
const UNREAD: usize = 8;
const NOTES: usize = 8;
const HOST_FUNCTIONS: usize = 24;

pub(super) fn text(scan: &Scan, options: Options) -> String {
    let mut end = Page::new(options);
    for section in appendices(scan, options) {
        end.section(&section);
    }
    for note in notes(scan, options) {
        end.line(end.paint(DIM, note));
    }
    let room = MOST_LINES.saturating_sub(end.height());

    let (mut page, sections) = (Page::new(options), sections(scan, options));
    let mut rest = &sections[..];
    while let [(first, _), others @ ..] = rest {
        let mut block = Page::new(options);
        block.section(first);
        // The causes that follow keep a line each, in up to a third of the room.
        let kept = others.len().min(room / 3) + 2;
        if !options.show_all && page.height() + block.height() + kept > room {
            break;
        }
        page.append(&block);
        rest = others;
    }
    let (listed, counted) = rest.split_at(rest.len().min(room.saturating_sub(page.height() + 2)));
    for (section, place) in listed {
        page.heading(section, place);
    }
    if !counted.is_empty() {
        let count = show::counted(counted.len(), "more cause");
        page.line(format!("and {count}; --show-all shows them"));
    }
    if !rest.is_empty() {
        page.line("");
    }
    page.append(&end);
    page.end(&subject(scan), is_good(scan), &totals(scan))
}

pub(super) fn markdown(scan: &Scan, options: Options) -> String {
    let mut top = gfm::heading(&gfm::code(&subject(scan)), is_good(scan), &totals(scan));
    top += &format!(
        "\n{}\n",
        gfm::fenced("text", &notes(scan, options).join("\n"))
    );
    let causes = sections(scan, options).into_iter();
    let mut sections: Vec<_> = causes.map(|(section, _)| section).collect();
    // What is last is the first to be cut, and what was not read must not be.
    let place = sections.len().min(gfm::OPEN_SECTIONS);
    sections.splice(place..place, appendices(scan, options));
    gfm::document(top, &sections, options)
}

fn is_good(scan: &Scan) -> bool {
    scan.is_clean() && scan.shortfall().is_none()
}

pub(super) fn subject(scan: &Scan) -> String {
    show::plain(&format!("from {} to {}", scan.source, scan.target))
}

pub(super) fn totals(scan: &Scan) -> String {
    let count = |&fate: &Fate| format!("{} {fate}", scan.count(fate));
    Fate::ALL.iter().map(count).collect::<Vec<_>>().join(", ")
}

/// A finding in a few lines, for a format that shows it at its place.
pub(super) fn message(finding: &Finding) -> String {
    let example = finding.example.iter().map(|it| {
        let with = if it.with.is_empty() { "" } else { " with " };
        let (expr, data, source, target) = (&it.expr, &it.with, &it.source, &it.target);
        format!("{expr}{with}{data} gives {source} on the source, and {target} on the target.")
    });
    let lines = [finding.title.clone()].into_iter().chain(example);
    let lines = lines.chain(advice(finding));
    let lines = lines.map(|line| show::plain(&show::clipped(&line, 1000)));
    lines.collect::<Vec<_>>().join("\n")
}

pub(super) fn advice(finding: &Finding) -> impl Iterator<Item = String> {
    let portable = finding.portable.iter();
    let portable = portable.map(|way| format!("portable: {way}"));
    finding.about.iter().cloned().chain(portable)
}

/// Each cause, with its first place.
fn sections(scan: &Scan, options: Options) -> Vec<(Section, String)> {
    let numbered = scan.causes().into_iter().zip(1..);
    let each = |(cause, number): (Cause, usize)| {
        let place = show::plain(&cause.shown_at.place());
        (section(&cause, number, options), place)
    };
    numbered.map(each).collect()
}

fn section(cause: &Cause, number: usize, options: Options) -> Section {
    let finding = cause.shown;
    let excerpts = finding.example.iter().map(|it| {
        let sides = [("source", &*it.source), ("target", &*it.target)];
        Excerpt::of_sides(&cause.shown_at.place(), &it.expr, &it.with, sides)
    });
    let count = show::counted(cause.found.len(), "expression");
    Section {
        label: format!("{number}."),
        tone: match finding.fate {
            Fate::Fails | Fate::Changes => Tone::Bad,
            _ => Tone::Notable,
        },
        title: show::plain(&finding.title),
        count: format!("{}: {count}", finding.fate),
        about: advice(finding).map(|line| show::plain(&line)).collect(),
        excerpts: excerpts.collect(),
        commands: places(cause, options),
        ..Section::default()
    }
}

fn places(cause: &Cause, options: Options) -> Vec<String> {
    let found = cause.found.iter().map(|(scanned, _)| scanned);
    if options.show_all {
        let lines = found.map(|it| format!("at {}: {}", it.place(), show::clipped(&it.expr, 200)));
        return lines.map(|line| show::plain(&line)).collect();
    }
    // The example's own place comes first.
    let others = found.filter(|it| !std::ptr::eq(**it, cause.shown_at));
    let first = [&cause.shown_at].into_iter().chain(others).take(PLACES);
    let mut places: Vec<_> = first.map(|it| it.place()).collect();
    if cause.found.len() > PLACES {
        places.push(format!("and {} more", cause.found.len() - PLACES));
    }
    vec![show::plain(&format!("at {}", places.join(", ")))]
}

/// The host's functions, and what could not be read.
fn appendices(scan: &Scan, options: Options) -> Vec<Section> {
    let most = |usual| if options.show_all { usize::MAX } else { usual };
    let mut functions: Vec<_> = scan.host_functions.iter().collect();
    functions.sort_by_key(|(_, count)| Reverse(**count));
    let called = functions.iter().take(most(HOST_FUNCTIONS));
    let called = called.map(|(name, count)| format!("{} {count}", show::clipped(name, 40)));
    let called: Vec<_> = called.map(|text| show::plain(&text)).collect();
    let functions = Section {
        label: "*".to_owned(),
        tone: Tone::Notable,
        title: "Functions of the host or of other programs, to replace".to_owned(),
        count: show::counted(functions.len(), "function"),
        about: called.chunks(6).map(|line| line.join(", ")).collect(),
        left_out: functions.len() - called.len(),
        ..Section::default()
    };
    let mut unread: Vec<_> = scan.unread.iter().collect();
    unread.sort_by_key(|unread| unread.line.is_some());
    let lines = unread.iter().take(most(UNREAD));
    let lines = lines.map(|it| show::plain(&format!("{}: {}", it.place(), it.why)));
    let unread = Section {
        label: "*".to_owned(),
        tone: Tone::Notable,
        title: "Not read".to_owned(),
        count: show::counted(unread.len(), "place"),
        about: lines.collect(),
        left_out: unread.len().saturating_sub(most(UNREAD)),
        ..Section::default()
    };
    let sections = [functions, unread].into_iter();
    sections.filter(|it| !it.about.is_empty()).collect()
}

pub(super) fn notes(scan: &Scan, options: Options) -> Vec<String> {
    let most = if options.show_all { usize::MAX } else { NOTES };
    let mut lines: Vec<_> = scan.notes.iter().take(most).cloned().collect();
    if scan.notes.len() > most {
        let count = show::counted(scan.notes.len() - most, "more note");
        lines.push(format!("and {count}; --show-all shows them"));
    }
    if let Some(first) = scan.passed_over.first() {
        let count = show::counted(scan.passed_over.len(), "other file");
        match options.show_all {
            true => lines.extend(
                scan.passed_over
                    .iter()
                    .map(|it| format!("passed over {it}")),
            ),
            false => lines.push(format!("passed over {count}, such as {first}")),
        }
    }
    lines.extend(
        scan.stopped
            .iter()
            .map(|why| format!("stopped early: {why}")),
    );
    let clauses = scan
        .clauses
        .map(|count| show::counted(count, "clause") + " with ");
    lines.push(format!(
        "found {}{} in {}",
        clauses.unwrap_or_default(),
        show::counted(scan.expressions.len(), "expression"),
        show::counted(scan.read.len(), "file"),
    ));
    lines.iter().map(|line| show::prose(line)).collect()
}
