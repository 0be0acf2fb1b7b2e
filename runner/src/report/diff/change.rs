//! What became of one case between two runs.

use crate::report::section::Tone;
use crate::verdict::result::{CaseResult, Verdict};
use crate::verdict::strictness::Strictness;

/// Gravest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    /// It fails and did not, or a wrong answer became a crash, a hang or an invalid answer.
    Worse,
    /// It passed, and the new run skips it or did not reach it.
    Lost,
    FailsDifferently,
    /// Another answer, where neither fails a run.
    Changed,
    Fixed,
    /// The case itself is not the same in both.
    Edited,
    /// Only the new run judged it.
    Added,
    /// The new run lacks it, or skips what had failed.
    Removed,
}

impl Kind {
    pub(super) fn is_regression(self) -> bool {
        matches!(self, Self::Worse | Self::Lost)
    }

    /// Whether there are two answers to set side by side.
    pub(super) fn has_answers(self) -> bool {
        matches!(
            self,
            Self::Worse | Self::FailsDifferently | Self::Changed | Self::Fixed
        )
    }

    /// Its heading, the words after its count, and its colour.
    pub(super) fn wording(self) -> (&'static str, &'static str, Tone) {
        match self {
            Self::Worse => ("NEWLY FAILS", "newly failing", Tone::Bad),
            Self::Lost => ("NO LONGER RUN", "no longer run", Tone::Bad),
            Self::FailsDifferently => ("FAILS DIFFERENTLY", "failing differently", Tone::Notable),
            Self::Changed => ("CHANGED", "changed", Tone::Notable),
            Self::Fixed => ("FIXED", "fixed", Tone::Good),
            Self::Edited => ("EDITED", "edited", Tone::Notable),
            Self::Added => ("ADDED", "added", Tone::Notable),
            Self::Removed => ("REMOVED", "removed", Tone::Notable),
        }
    }
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Harm {
    None,
    Wrong,
    Broken,
}

/// Whether the case was put to the implementation, and its reply was waited for.
pub(super) fn is_judged(result: &CaseResult) -> bool {
    result.verdict.is_judged() && result.why_withheld().is_none()
}

/// `None` if nothing changed. Both answers are held to the new case and the new run's demands,
/// so that a change in the kit or in a flag is not laid at the implementation's door.
pub(super) fn kind(
    old: Option<&CaseResult>,
    new: Option<&CaseResult>,
    demands: Strictness,
) -> Option<Kind> {
    let (old, new) = match (old.filter(|old| is_judged(old)), new) {
        (None, new) => return new.is_some_and(is_judged).then_some(Kind::Added),
        (Some(_), None) => return Some(Kind::Removed),
        (Some(old), Some(new)) => (old, new),
    };
    if !is_judged(new) {
        let passed = old.verdict == Verdict::Pass;
        return Some(if passed { Kind::Lost } else { Kind::Removed });
    }
    if !old.case.asks_as(&new.case) {
        return Some(Kind::Edited);
    }
    if old.answers_as(new) {
        return (!old.case.demands_as(&new.case)).then_some(Kind::Edited);
    }
    // Both must list it, so that a change cannot excuse its own regression.
    if old.flaky && new.flaky {
        return Some(Kind::Changed);
    }
    let is_optional = !demands.enforces(new.case.level);
    let harm = |result: &CaseResult| match (result.verdict, &result.actual) {
        (Verdict::Crash | Verdict::Timeout | Verdict::Invalid, _) => Harm::Broken,
        _ if is_optional => Harm::None,
        (_, Some(actual)) if demands.accepts(&new.case.expected, actual) => Harm::None,
        (Verdict::Pass, None) => Harm::None,
        _ => Harm::Wrong,
    };
    Some(match (harm(old), harm(new)) {
        (before, after) if after > before => Kind::Worse,
        (Harm::None, _) => Kind::Changed,
        (_, Harm::None) => Kind::Fixed,
        _ => Kind::FailsDifferently,
    })
}
