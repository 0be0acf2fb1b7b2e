//! The figures that end a report.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use crate::model::case::{Corpus, Level};
use crate::text::show;
use crate::verdict::result::{RunResult, Standing, Verdict};

/// Passes, out of the cases that were not skipped.
#[derive(Clone, Copy, Default)]
pub(super) struct Score {
    pub(super) passed: usize,
    pub(super) judged: usize,
}

impl Score {
    pub(super) fn add(&mut self, verdict: Verdict) {
        self.passed += usize::from(verdict == Verdict::Pass);
        self.judged += usize::from(verdict != Verdict::Skip);
    }
}

impl Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}/{}", self.passed, self.judged))
    }
}

/// Each topic's score at each level, in the order of building. A topic whose cases were all
/// skipped is left out.
pub(super) fn by_topic(run: &RunResult) -> Vec<(&str, BTreeMap<Level, Score>)> {
    let mut topics = BTreeMap::<_, BTreeMap<_, Score>>::new();
    for result in run
        .cases
        .iter()
        .filter(|result| result.verdict != Verdict::Skip && result.why_withheld().is_none())
    {
        topics
            .entry(result.case.topic())
            .or_default()
            .entry(result.case.level)
            .or_default()
            .add(result.verdict);
    }
    let mut topics = Vec::from_iter(topics);
    topics.sort_by_key(|&(topic, _)| Corpus::topic_order(topic));
    topics
}

/// The implementation's name and version.
pub(super) fn subject(run: &RunResult) -> String {
    let version = run.implementation.version.as_deref().unwrap_or_default();
    show::prose(&format!("{} {version}", run.implementation.name))
}

/// Every count on one line, as in `8 passed, 2 failed (1 crash), 3 skipped`.
pub(super) fn line(run: &RunResult) -> String {
    let failed_as = |verdict| {
        let failed = run
            .cases
            .iter()
            .filter(|result| result.verdict == verdict && !result.known)
            .filter(|result| result.why_withheld().is_none())
            .count();
        (failed > 0).then(|| format!("{failed} {verdict}"))
    };
    let kinds: Vec<_> = [Verdict::Crash, Verdict::Timeout, Verdict::Invalid]
        .into_iter()
        .filter_map(failed_as)
        .collect();
    let withheld = |is_known| {
        let all = run.cases.iter().filter(|it| it.why_withheld().is_some());
        all.filter(|result| result.known == is_known).count()
    };
    let mut line = format!(
        "{} passed, {} failed",
        run.count(Standing::Passed),
        run.count(Standing::Failed) - withheld(false)
    );
    if !kinds.is_empty() {
        line += &format!(" ({})", kinds.join(", "));
    }
    let newer = run
        .cases
        .iter()
        .filter(|it| it.newer && it.why_withheld().is_none());
    let newer = newer
        .filter(|it| run.standing(it) == Standing::Known)
        .count();
    let others = [
        (withheld(false) + withheld(true), "not judged"),
        (run.count(Standing::Known) - withheld(true) - newer, "known"),
        (newer, "failing but newer than the list"),
        (run.count(Standing::Differs), "differing"),
        (run.count(Standing::Skipped), "skipped"),
        (run.count(Standing::NotRun), "not run"),
    ];
    for (count, what) in others.into_iter().filter(|(count, _)| *count > 0) {
        line += &format!(", {count} {what}");
    }
    let faults = [
        (run.faults.len(), "other fault"),
        (run.outdated.len(), "outdated line"),
    ];
    for (count, noun) in faults.into_iter().filter(|(count, _)| *count > 0) {
        line += &format!(", {}", show::counted(count, noun));
    }
    if run.has_only_improved() {
        return format!("improved, so run with --prune-known-failures: {line}");
    }
    line
}
