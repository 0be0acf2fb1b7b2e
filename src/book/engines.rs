//! What JSON reports say of the book's cases.

use std::collections::HashMap;

use conform_runner::{Case, CaseResult, Dialect, Level, RunResult, Verdict, show};

pub(super) struct Engine<'a> {
    pub(super) name: String,
    results: HashMap<&'a str, &'a CaseResult>,
}

/// How many of some enforced cases an engine passed.
pub(super) struct Score<'a> {
    pub(super) engine: &'a str,
    pub(super) passed: usize,
    pub(super) judged: usize,
}

impl Score<'_> {
    pub(super) fn is_whole(&self) -> bool {
        self.passed == self.judged
    }
}

/// Each run has a label, such as its file's name, to tell it from a namesake.
pub(super) fn engines(runs: &[(String, RunResult)]) -> Vec<Engine<'_>> {
    let name = |run: &RunResult| {
        let version = run.implementation.version.as_deref().unwrap_or_default();
        show::prose(&show::clipped(
            &format!("{} {version}", run.implementation.name),
            60,
        ))
    };
    let engines = runs.iter().map(|(label, run)| Engine {
        name: match runs
            .iter()
            .filter(|(_, other)| name(other) == name(run))
            .count()
        {
            1 => name(run),
            _ => format!("{} ({})", name(run), show::prose(label)),
        },
        results: run.cases.iter().map(|it| (&*it.case.id, it)).collect(),
    });
    engines.collect()
}

impl Engine<'_> {
    /// Its result, if it was judged on the case as that is today.
    fn result(&self, case: &Case) -> Option<&CaseResult> {
        let result = *self.results.get(case.id.as_str())?;
        let (then, is_run) = (
            &result.case,
            !matches!(result.verdict, Verdict::Skip | Verdict::NotRun),
        );
        let is_current = (then.dialect, &then.expr, &then.vars, &then.expected)
            == (case.dialect, &case.expr, &case.vars, &case.expected);
        (is_run && is_current && result.why_withheld().is_none()).then_some(result)
    }

    /// What it answered, if that is not what the case expects.
    pub(super) fn other_answer(&self, case: &Case) -> Option<String> {
        let result = self.result(case).filter(|it| it.verdict != Verdict::Pass)?;
        Some(match (result.verdict, &result.actual) {
            (Verdict::Fail, Some(actual)) => show::outcome(actual),
            (verdict, _) => verdict.to_string(),
        })
    }

    /// Nothing if it was judged on none of the cases. Any answer to an unspecified one will do.
    pub(super) fn score<'c>(&self, cases: impl IntoIterator<Item = &'c Case>) -> Option<Score<'_>> {
        let results = cases
            .into_iter()
            .filter_map(|case| Some((case.level, self.result(case)?.verdict)));
        let counted = results.filter(|&(level, verdict)| {
            level != Level::Unspecified || !matches!(verdict, Verdict::Pass | Verdict::Fail)
        });
        let passes: Vec<_> = counted
            .map(|(_, verdict)| verdict == Verdict::Pass)
            .collect();
        (!passes.is_empty()).then(|| Score {
            engine: &self.name,
            passed: passes.iter().filter(|&&passed| passed).count(),
            judged: passes.len(),
        })
    }

    pub(super) fn score_in(&self, dialect: Dialect, cases: &[Case]) -> Option<Score<'_>> {
        self.score(cases.iter().filter(|case| case.dialect == dialect))
    }
}
