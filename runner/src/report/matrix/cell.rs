//! A pass rate, in figures and as a shade.

use crate::model::case::Level;
use crate::report::totals::Score;
use crate::verdict::result::{CaseResult, Verdict};

#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub(super) score: Score,
    /// How many crashed, hung or had an invalid answer, whether or not they count toward the score.
    pub(super) broken: usize,
    /// How many were skipped or withheld, or are not in the report.
    pub(super) skipped: usize,
    is_unspecified: bool,
}

impl Cell {
    /// Scores the cases that a manual states, or all of them if it states none.
    pub(super) fn of<'a>(
        results: impl Iterator<Item = (Level, Option<&'a CaseResult>)> + Clone,
    ) -> Self {
        let mut cell = Self {
            is_unspecified: (results.clone()).all(|(level, _)| level == Level::Unspecified),
            ..Self::default()
        };
        for (level, result) in results {
            let result = result.filter(|result| result.why_withheld().is_none());
            let verdict = result.map_or(Verdict::Skip, |result| result.verdict);
            if (level == Level::Unspecified) == cell.is_unspecified {
                cell.score.add(verdict);
                cell.skipped += usize::from(verdict == Verdict::Skip);
            }
            cell.broken += usize::from(verdict.is_failure() && verdict != Verdict::Fail);
        }
        cell
    }

    /// Whether half or more was skipped. It then gets no percentage and no colour of a rate.
    pub(super) fn is_partial(&self) -> bool {
        self.skipped >= self.score.judged && !self.is_empty()
    }

    /// The length of its bar: the passes, in percent of all the cases.
    pub(super) fn share(&self) -> usize {
        self.score.passed * 100 / (self.score.judged + self.skipped).max(1)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.score.judged == 0
    }

    /// Rounded down, so that 100% means all.
    pub(super) fn percent(&self) -> String {
        let Score { passed, judged } = self.score;
        match (passed * 1000).checked_div(judged) {
            None => "–".to_owned(),
            Some(tenths @ 991..=999) => format!("99.{}%", tenths % 10),
            Some(tenths) => format!("{}%", tenths / 10),
        }
    }

    /// The class of its colour in HTML, and the square that stands for that in Markdown.
    pub(super) fn shade(&self) -> (&'static str, &'static str) {
        let Score { passed, judged } = self.score;
        match () {
            () if judged == 0 => ("none", ""),
            () if self.is_partial() => ("partial", "⬛"),
            () if self.is_unspecified && passed == judged => ("same", "⬜"),
            () if self.is_unspecified => ("other", "🟦"),
            () if passed == judged => ("all", "🟩"),
            () if passed * 10 >= judged * 9 => ("most", "🟨"),
            () if passed * 2 >= judged => ("some", "🟧"),
            () => ("few", "🟥"),
        }
    }
}

/// One implementation's verdict on one case.
pub(super) struct Mark {
    pub(super) shade: &'static str,
    pub(super) sign: &'static str,
}

pub(super) fn mark(result: Option<&CaseResult>) -> Mark {
    let (shade, sign) = match result.map(|result| (result.verdict, result.case.level)) {
        _ if result.and_then(CaseResult::why_withheld).is_some() => ("none", "not judged"),
        None | Some((Verdict::Skip, _)) => ("none", "–"),
        Some((Verdict::Pass, _)) => ("pass", "✓"),
        Some((Verdict::Fail, Level::Unspecified)) => ("differs", "≠"),
        Some((Verdict::Fail, _)) => ("fail", "✗"),
        Some((verdict, _)) => ("broke", verdict.name()),
    };
    Mark { shade, sign }
}
