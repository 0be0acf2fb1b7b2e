//! A list of expressions, one a line.

use std::collections::HashSet;
use std::path::Path;

use conform_runner::{Problem, load};

const MOST_MIB: u64 = 8;

/// The most cases in a recording, and so the most expressions in a list.
pub(crate) const MOST_CASES: usize = 100_000;

pub(crate) struct List {
    pub(crate) lines: Vec<Line>,
    /// How many lines repeat an earlier one, and are left out.
    pub(crate) repeats: usize,
}

pub(crate) struct Line {
    /// Counting from 1, blank lines too.
    pub(crate) number: usize,
    pub(crate) expr: String,
}

pub(crate) fn read(path: &Path) -> Result<List, Problem> {
    let text = load::text_file(path, MOST_MIB)?;
    let (mut lines, mut repeats, mut seen) = (Vec::new(), 0, HashSet::new());
    for (line, number) in text.lines().zip(1..) {
        let refuse = |why: &str, column| Problem::in_file(path, why).at(number, column, line);
        if let Some(index) = line.chars().position(|c| c == '\0') {
            let why =
                "a NUL character, so this is not text: give a list of expressions, one a line";
            return Err(refuse(why, index + 1));
        }
        let expr = line.trim();
        if expr.is_empty() {
            continue;
        }
        if !seen.insert(expr) {
            repeats += 1;
        } else if lines.len() < MOST_CASES {
            let expr = expr.to_owned();
            lines.push(Line { number, expr });
        } else {
            let why = format!("past the limit of {MOST_CASES} expressions: split the list");
            return Err(refuse(&why, 1));
        }
    }
    if lines.is_empty() {
        let why = "holds no expression: write one a line";
        return Err(Problem::in_file(path, why));
    }
    Ok(List { lines, repeats })
}
