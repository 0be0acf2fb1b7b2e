//! Laying out GitHub's Markdown.
//!
//! Users' text only ever stands in code. No escape keeps GitHub from acting on `@name`, `#1` or an
//! address anywhere else.

use super::options::Options;
use super::section::{Section, Tone};
use crate::text::show;

/// GitHub refuses a longer comment.
const COMMENT_BYTES: usize = 65_536;

/// GitHub drops a longer job summary.
const SUMMARY_BYTES: usize = 1 << 20;

/// Room for the line that says what was cut, and for a few lines of the user's own.
const SPARE_BYTES: usize = 1000;

/// The sections after these start folded.
pub(super) const OPEN_SECTIONS: usize = 5;

/// Escaped text as a span of code, which is safe in a table too.
pub(super) fn code(text: &str) -> String {
    let text = show::clipped(text, 200).replace('|', "\\u{7c}");
    let ticks = "`".repeat(longest_ticks(&text) + 1);
    let pad = if text.is_empty() || text.contains('`') {
        " "
    } else {
        ""
    };
    format!("{ticks}{pad}{text}{pad}{ticks}")
}

/// As [`code`], but only for a table, where a bar can be shown as it is.
#[cfg(feature = "matrix")]
pub(super) fn cell(text: &str) -> String {
    match text.contains('\\') {
        // Readers of Markdown disagree on a backslash before an escaped bar.
        true => code(text),
        false => code(text).replace("\\u{7c}", "\\|"),
    }
}

/// Escaped lines as a block of code.
pub(super) fn fenced(language: &str, lines: &str) -> String {
    let fence = "`".repeat(longest_ticks(lines).max(2) + 1);
    format!("{fence}{language}\n{lines}\n{fence}")
}

fn longest_ticks(text: &str) -> usize {
    text.split(|c| c != '`').map(str::len).max().unwrap_or(0)
}

/// A table with names in its first column and figures in the others.
pub(super) fn table(head: Vec<String>, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let rule = (0..head.len()).map(|index| if index == 0 { ":--" } else { "--:" }.to_owned());
    let rule = rule.collect();
    let rows = [head, rule].into_iter().chain(rows);
    rows.map(|row| format!("| {} |\n", row.join(" | ")))
        .collect()
}

/// A heading, a block of figures, and as many of the sections as fit.
pub(super) fn document<'a>(
    mut text: String,
    sections: impl IntoIterator<Item = &'a Section>,
    options: Options,
) -> String {
    let most = if options.show_all {
        SUMMARY_BYTES
    } else {
        COMMENT_BYTES
    };
    let mut left_out = 0;
    for (index, section) in sections.into_iter().enumerate() {
        let block = block(section, index < OPEN_SECTIONS && section.tone == Tone::Bad);
        if text.len() + block.len() + SPARE_BYTES <= most {
            text += &block;
        } else {
            left_out += 1;
        }
    }
    if left_out > 0 {
        let count = show::counted(left_out, "more finding");
        text += &format!("\n**Cut to fit:** the text form has {count}.\n");
    }
    text
}

pub(super) fn heading(subject: &str, is_good: bool, totals: &str) -> String {
    let sign = if is_good { '✅' } else { '❌' };
    format!("### {sign} {subject}: {totals}\n")
}

fn block(section: &Section, is_open: bool) -> String {
    let title = section.title.replace('&', "&amp;").replace('<', "&lt;");
    let heading = format!(
        "<b>{}</b> <code>{title}</code> {}",
        section.label, section.count
    );
    let (heading, patch) = (heading.trim_end(), section.patch());
    if patch.is_empty() {
        return format!("\n<p>{heading}</p>\n");
    }
    let patch = fenced("diff", &patch);
    let open = if is_open { " open" } else { "" };
    format!("\n<details{open}><summary>{heading}</summary>\n\n{patch}\n\n</details>\n")
}
