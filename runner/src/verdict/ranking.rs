//! Making a run's causes hold each failure once, and putting them in the order to mend them.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::cause::{self, Cause};
use super::result::{CaseResult, RunResult, Standing, Verdict};
use crate::model::value::{ErrorKind, Outcome};

/// All the cases of so few rules may well fail for want of the one feature that they test.
const FEW_RULES: usize = 10;

impl RunResult {
    /// Takes these causes, and puts them in order. Those that share a title become one, and a
    /// failure that none of them holds gets a cause named after its rule.
    pub fn set_causes(&mut self, causes: Vec<Cause>) {
        self.causes = self.completed(causes);
    }

    /// Puts the causes in order again, after a change to the cases.
    pub(super) fn reorder_causes(&mut self) {
        let causes = std::mem::take(&mut self.causes);
        self.set_causes(causes);
    }

    /// The causes, made whole again in case a caller has changed the public fields.
    pub(crate) fn all_causes(&self) -> Vec<Cause> {
        self.completed(self.causes.clone())
    }

    fn completed(&self, mut causes: Vec<Cause>) -> Vec<Cause> {
        let mut failures: Vec<_> = self.cases.iter().collect();
        failures.retain(|result| result.verdict.is_failure());
        let mut left: HashSet<_> = failures.iter().map(|result| &*result.case.id).collect();
        let whole = self.failure_as_a_whole();
        if whole.is_some() {
            causes.clear();
        }
        failures.sort_by_key(|result| result.simplicity());
        let withheld = failures.iter().filter_map(|result| {
            let title = format!("Not judged: {}", result.why_withheld()?);
            Some(Cause::new(title, vec![result.case.id.clone()], None))
        });
        causes.splice(..0, withheld);
        for cause in &mut causes {
            cause.cases.retain(|id| left.remove(&**id));
        }
        failures.retain(|result| left.contains(&*result.case.id));
        let by_rule = failures.into_iter().map(|CaseResult { case, .. }| {
            let rule = whole.is_none().then(|| case.rule.to_string());
            Cause::new(whole.unwrap_or(&case.rule), vec![case.id.clone()], rule)
        });
        let mut causes = cause::merged(causes.into_iter().chain(by_rule));
        causes.sort_by_cached_key(|cause| {
            let cases = || cause.cases.iter().filter_map(|id| self.case(id));
            let failing = || cases().filter(|result| self.standing(result) == Standing::Failed);
            let is_judged = cases().all(|result| result.why_withheld().is_none());
            let dies = failing().any(|it| matches!(it.verdict, Verdict::Crash | Verdict::Timeout));
            let count = failing().count();
            let clears = count.saturating_sub(cause.shared);
            let new = cases().filter(|result| !result.known).count();
            // Among causes that clear as many, one that waits for another must come after it.
            let waits = cause.shared.min(count);
            (
                Reverse((count > 0, is_judged, dies, clears)),
                waits,
                Reverse((new, cause.cases.len())),
                cause.title.clone(),
            )
        });
        causes
    }

    /// A program that gives no value, in several rules, has one bug however many cases it fails.
    pub(crate) fn failure_as_a_whole(&self) -> Option<&'static str> {
        let has_value = |result: &CaseResult| matches!(result.actual, Some(Outcome::Value(_)));
        if self.rules.len() <= FEW_RULES || self.cases.iter().any(has_value) {
            return None;
        }
        let failures = (self.cases.iter())
            .filter(|result| result.verdict.is_failure() && result.why_withheld().is_none());
        // --fail-fast leaves one failure, which says nothing of the other cases.
        let first = failures.clone().nth(1)?;
        let is_alike = |other: &CaseResult| match first.verdict {
            Verdict::Fail => other.actual == first.actual,
            verdict => other.verdict == verdict,
        };
        if !failures.clone().all(is_alike) {
            return None;
        }
        let rejects_rightly = (self.cases.iter()).any(|result| result.verdict == Verdict::Pass);
        Some(match (first.verdict, rejects_rightly) {
            (Verdict::Crash, false) => "Every case crashes",
            (Verdict::Crash, true) => "Every case with a value crashes",
            (Verdict::Timeout, false) => "Every case times out",
            (Verdict::Timeout, true) => "Every case with a value times out",
            (Verdict::Invalid, false) => "No case gets a valid answer",
            (Verdict::Invalid, true) => "No case with a value gets a valid answer",
            _ => match first.actual {
                // Each of several missing functions is a bug of its own.
                Some(Outcome::Error { kind, .. }) if kind != ErrorKind::Name => {
                    "Every case with a value gets the same error"
                }
                _ => return None,
            },
        })
    }
}
