//! One case as a report shows it: two answers, with the part that differs picked out.

use std::sync::Arc;

use similar::{ChangeTag, TextDiff};

use crate::model::case::Case;
use crate::model::describe;
use crate::text::show;
use crate::verdict::result::{CaseResult, Verdict};

/// The most characters shown of either side.
const WIDTH: usize = 160;

/// How much of what two long values share is kept before their first difference.
const LEAD: usize = 40;

/// The most characters shown of an expression, or of its settings and variables.
pub(super) const QUESTION_WIDTH: usize = 400;

/// A line in runs of text, each marked true if the other line lacks it.
type Runs = Vec<(bool, String)>;

/// All its text is escaped.
pub(super) struct Excerpt {
    pub(super) id: String,
    pub(super) expr: String,
    /// The settings and variables that the case sets; empty if there are none.
    pub(super) context: String,
    pub(super) lines: Vec<Line>,
}

pub(super) struct Line {
    /// `-`, `+` or a blank, as in a patch.
    pub(super) sign: char,
    label: &'static str,
    pub(super) runs: Runs,
}

impl Line {
    fn whole(label: &'static str, text: String) -> Self {
        Self {
            sign: ' ',
            label,
            runs: vec![(false, text)],
        }
    }

    /// The sign and the label, padded so that values line up.
    pub(super) fn margin(&self) -> String {
        let width = if self.label.is_empty() { 0 } else { 10 };
        format!("{} {:width$}", self.sign, self.label)
    }
}

impl Excerpt {
    /// What was expected against what came.
    pub(super) fn of_failure(result: &CaseResult) -> Self {
        let mut excerpt = Self::asking(&result.case);
        let expected = describe::outcome(&result.case.expected);
        excerpt.contrast(("expected", &expected), ("actual", result));
        excerpt
    }

    /// One run's answer against another's.
    pub(super) fn of_change(old: &CaseResult, new: &CaseResult) -> Self {
        let mut excerpt = Self::asking(&new.case);
        let expected = describe::outcome(&new.case.expected);
        let expected = show::clipped(&expected, WIDTH).into_owned();
        excerpt.lines.push(Line::whole("expected", expected));
        excerpt.contrast(("old", &answer(old)), ("new", new));
        excerpt
    }

    /// Two answers to one question, each after its label.
    pub(super) fn of_sides(
        id: &str,
        expr: &str,
        with: &str,
        sides: [(&'static str, &str); 2],
    ) -> Self {
        let (minus, plus) = marked(&show::plain(sides[0].1), &show::plain(sides[1].1));
        let lines = [('-', sides[0].0, minus), ('+', sides[1].0, plus)];
        Self {
            id: show::plain(id),
            expr: show::plain(&show::clipped(expr, QUESTION_WIDTH)),
            context: show::plain(&show::clipped(with, QUESTION_WIDTH)),
            lines: lines
                .map(|(sign, label, runs)| Line { sign, label, runs })
                .into(),
        }
    }

    fn asking(case: &Case) -> Self {
        Self {
            id: show::plain(&case.id),
            expr: show::plain(&show::clipped(&case.expr, QUESTION_WIDTH)),
            context: show::clipped(
                &describe::context(&with_used_variables(case)),
                QUESTION_WIDTH,
            )
            .into_owned(),
            lines: Vec::new(),
        }
    }

    fn contrast(&mut self, before: (&'static str, &str), after: (&'static str, &CaseResult)) {
        let result = after.1;
        let (minus, plus) = match result.verdict {
            Verdict::Pass | Verdict::Fail => marked(before.1, &answer(result)),
            _ => (
                vec![(false, show::clipped(before.1, WIDTH).into_owned())],
                vec![(false, answer(result))],
            ),
        };
        let sides = [('-', before.0, minus), ('+', after.0, plus)];
        self.lines
            .extend(sides.map(|(sign, label, runs)| Line { sign, label, runs }));
        let in_answer = usize::from(result.actual.is_none());
        let detail = detail(result).skip(in_answer);
        let note = result.case.note.iter();
        let note = note.map(|note| format!("note: {}", show::prose(note)));
        self.lines
            .extend(detail.chain(note).map(|text| Line::whole("", text)));
    }

    /// The excerpt as a hunk of a patch.
    pub(super) fn hunk(&self) -> Vec<String> {
        let lines = self.lines.iter().map(|line| {
            let runs = line.runs.iter().map(|(_, text)| text.as_str());
            line.margin() + &runs.collect::<String>()
        });
        let head = format!("@@ {} @@ {}", self.id, self.expr);
        let with = (!self.context.is_empty()).then(|| format!("  with      {}", self.context));
        [head].into_iter().chain(with).chain(lines).collect()
    }
}

/// The case, less the variables that its expression does not name.
fn with_used_variables(case: &Case) -> Case {
    let (mut case, expr) = (case.clone(), case.expr.to_ascii_uppercase());
    let is_in_a_name = |c: char| c.is_alphanumeric() || c == '_';
    let is_used = |name: &String| {
        // A compound symbol may lead to any variable of its stem.
        let stem = name.split(['.', ' ']).next().unwrap_or(name);
        expr.match_indices(stem).any(|(at, _)| {
            !expr[..at].ends_with(is_in_a_name)
                && !expr[at + stem.len()..].starts_with(is_in_a_name)
        })
    };
    Arc::make_mut(&mut case.vars).retain(|name, _| is_used(name));
    case
}

/// The answer on one line, or the verdict and what was seen in its place.
pub(super) fn answer(result: &CaseResult) -> String {
    if let Some(why) = result.why_withheld() {
        return format!(
            "not judged, since the kit withheld it: {}",
            show::plain(why)
        );
    }
    let seen = result.actual.as_ref().map(describe::outcome);
    match (result.verdict, seen.or_else(|| detail(result).next())) {
        (Verdict::Pass | Verdict::Fail, Some(seen)) => seen,
        (verdict, Some(seen)) => format!("{verdict}: {seen}"),
        (verdict, None) => verdict.to_string(),
    }
}

fn detail(result: &CaseResult) -> impl Iterator<Item = String> {
    let lines = result.detail.iter().flat_map(|text| text.lines());
    lines.map(show::plain)
}

fn marked(expected: &str, actual: &str) -> (Runs, Runs) {
    let shared = expected
        .chars()
        .zip(actual.chars())
        .take_while(|(a, b)| a == b)
        .count();
    let skipped = if shared + LEAD > WIDTH {
        shared - LEAD
    } else {
        0
    };
    let [expected, actual] = [expected, actual].map(|text| {
        let rest: String = text.chars().skip(skipped).take(WIDTH + 1).collect();
        format!(
            "{}{}",
            if skipped > 0 { "…" } else { "" },
            show::clipped(&rest, WIDTH)
        )
    });
    let diff = TextDiff::from_chars(&expected, &actual);
    // Between unlike texts, the letters that happen to match are only noise.
    let is_alike = diff.ratio() > 0.6;
    let side = |absent: ChangeTag| {
        let mut runs = Runs::new();
        for change in diff
            .iter_all_changes()
            .filter(|change| change.tag() != absent)
        {
            let differs = is_alike && change.tag() != ChangeTag::Equal;
            match runs.last_mut() {
                Some((last, text)) if *last == differs => text.push_str(change.value()),
                _ => runs.push((differs, change.value().to_owned())),
            }
        }
        runs
    };
    (side(ChangeTag::Insert), side(ChangeTag::Delete))
}
