//! The result of a run. Every report is a function of it, and the JSON report is the thing itself.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::cause::Cause;
use super::strictness::Strictness;
use crate::corpus::select::Shard;
use crate::implementation::interface::why_withheld;
use crate::model::case::{Case, Rule};
use crate::model::named::named_enum;
use crate::model::value::Outcome;
use crate::text::show;

pub(crate) const FORMAT: u32 = 1;

/// By dialect and then by option, the values that an implementation offers.
pub(crate) type Offered = BTreeMap<String, BTreeMap<String, Vec<String>>>;

named_enum! {
    /// What became of a case.
    Verdict as "verdict" {
        /// A right answer.
        Pass = "pass",
        /// A wrong answer, at any level, known or not.
        Fail = "fail",
        /// The implementation died, or answered with an `internal` error.
        Crash = "crash",
        /// No answer in time.
        Timeout = "timeout",
        /// A missing, repeated or malformed answer, or a case that the kit withheld.
        Invalid = "invalid",
        /// The implementation does not offer the case's dialect or one of its options.
        Skip = "skip",
        /// The run stopped first.
        NotRun = "not-run",
    }
}

impl Verdict {
    /// Whether the case was put to the implementation, and its reply was waited for.
    pub(crate) fn is_judged(self) -> bool {
        self == Self::Pass || self.is_failure()
    }

    /// Whether the case was put to the implementation and did not pass.
    pub(crate) fn is_failure(self) -> bool {
        matches!(
            self,
            Self::Fail | Self::Crash | Self::Timeout | Self::Invalid
        )
    }
}

/// What a verdict means for the run, given the case's level and the known failures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    /// A right answer.
    Passed,
    /// A failure that fails the run.
    Failed,
    /// A failure that the known-failures file lists.
    Known,
    /// Another answer than the reference's, where no page gives one.
    Differs,
    /// Not offered.
    Skipped,
    /// Not reached, which fails the run.
    NotRun,
}

/// A case and what became of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct CaseResult {
    /// The case.
    #[serde(flatten)]
    pub case: Case,
    /// What became of it.
    pub verdict: Verdict,
    /// Whether the known-failures file excuses this failure.
    pub known: bool,
    /// Whether it does so only because the case was added or corrected since the file was updated.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub newer: bool,
    /// Whether the known-failures file lists the case as `flaky`, whatever its verdict.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub flaky: bool,
    /// Whether the kit withheld the case, and so did not judge it. Its verdict is then `invalid`,
    /// and `detail` says why.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) withheld: bool,
    /// The answer, if there was one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub actual: Option<Outcome>,
    /// What was seen in place of an answer, or why the case was skipped.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
    /// Zero unless it was measured. It is not stored, so that two runs give the same JSON.
    #[serde(skip)]
    pub(crate) time: Duration,
}

impl CaseResult {
    /// Why the kit did not put the case to the implementation, if it withheld it.
    #[doc(hidden)]
    pub fn why_withheld(&self) -> Option<&str> {
        why_withheld(self.detail.as_deref()?).filter(|_| self.verdict == Verdict::Invalid)
    }

    /// A key that sorts the clearest example of a bug first: a crash or a hang, then the plainest case.
    pub(super) fn simplicity(&self) -> impl Ord + use<> {
        let case = &self.case;
        let context = case.vars.len() + case.settings.0.len();
        (
            Reverse(self.verdict),
            !matches!(case.expected, Outcome::Value(_)),
            context,
            !case.expr.is_ascii(),
            case.expr.len(),
        )
    }

    /// Whether two replies to one question are the same, but for an error's code and wording.
    pub(crate) fn answers_as(&self, other: &Self) -> bool {
        match (&self.actual, &other.actual) {
            _ if self.verdict == Verdict::Crash => other.verdict == Verdict::Crash,
            (Some(own), Some(other)) => match (own, other) {
                (Outcome::Value(own), Outcome::Value(other)) => own == other,
                _ => Strictness::FULL.accepts(own, other),
            },
            _ => self.verdict == other.verdict,
        }
    }
}

/// Who was judged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
pub struct Subject {
    /// The name in its hello.
    pub name: String,
    /// The version in its hello.
    #[serde(default)]
    pub version: Option<String>,
    /// The command that starts it, if it is a program.
    #[serde(default)]
    pub command: Option<String>,
}

/// Who judged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
pub struct Kit {
    /// The kit's version.
    pub version: String,
    /// A digest of the selected cases.
    pub corpus: String,
    /// In a shard, a digest of the cases that all the shards of its run take together.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unsharded: Option<String>,
}

/// How the run was asked for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Invocation {
    /// How much the run demanded.
    #[serde(flatten)]
    pub strictness: Strictness,
    /// Which part of the cases this is, if only a part.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shard: Option<Shard>,
    /// The `--cases` paths; none for the embedded corpus.
    pub cases: Vec<String>,
    /// The other arguments of `conform run` that bear on a verdict; none if it was not that command.
    pub arguments: Option<Vec<String>>,
}

/// A line of a known-failures file that no longer holds.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Outdated {
    /// The known-failures file.
    pub file: String,
    /// The line, counting from 1.
    pub line: usize,
    /// What has changed, and the edit to make.
    pub message: String,
    /// Whether the change is that a case now passes.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub fixed: bool,
}

impl Display for Outdated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (file, line) = (&self.file, self.line);
        f.write_str(&show::plain(&format!("{file}:{line}: {}", self.message)))
    }
}

/// All that a run found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct RunResult {
    /// The version of this format.
    pub format: u32,
    /// Who was judged.
    pub implementation: Subject,
    /// Who judged.
    pub kit: Kit,
    /// How many cases have each verdict.
    pub summary: BTreeMap<Verdict, usize>,
    /// How the run was asked for.
    #[serde(default)]
    pub run: Invocation,
    /// By dialect and then by option, the values that were offered.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub offered: Offered,
    /// By `--skip` filter, how many cases it left out; 0 if their file could not be read.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub left_out: BTreeMap<String, usize>,
    /// What fails the run but is no one case's verdict: an early stop, or a crash that no
    /// case causes alone.
    #[serde(default)]
    pub faults: Vec<String>,
    /// The known-failures lines that no longer hold, which fail the run too.
    #[serde(default)]
    pub outdated: Vec<Outdated>,
    /// Harmless oddities.
    #[serde(default)]
    pub warnings: Vec<String>,
    /// The likely bugs: crashes and hangs first, and then the one that clears the most. Each case
    /// whose verdict is `fail`, `crash`, `timeout` or `invalid` is in exactly one.
    #[serde(default)]
    pub causes: Vec<Cause>,
    /// By the name of another profile, the ids of the failures that it would accept.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub accepted_by_profile: BTreeMap<String, Vec<String>>,
    /// The cases' rules, by id.
    #[serde(default)]
    pub rules: BTreeMap<Arc<str>, Rule>,
    /// The cases, in id order.
    pub cases: Vec<CaseResult>,
}

impl RunResult {
    /// What a case's verdict means for this run.
    pub(crate) fn standing(&self, result: &CaseResult) -> Standing {
        let is_optional = !self.run.strictness.enforces(result.case.level);
        match result.verdict {
            Verdict::Pass => Standing::Passed,
            Verdict::Skip => Standing::Skipped,
            Verdict::NotRun => Standing::NotRun,
            _ if result.known => Standing::Known,
            Verdict::Fail if is_optional => Standing::Differs,
            _ => Standing::Failed,
        }
    }

    /// Whether this case fails the run.
    #[doc(hidden)]
    pub fn is_failed_by(&self, result: &CaseResult) -> bool {
        self.standing(result) == Standing::Failed
    }

    /// How many cases have this standing.
    pub(crate) fn count(&self, standing: Standing) -> usize {
        self.cases
            .iter()
            .filter(|result| self.standing(result) == standing)
            .count()
    }

    /// Whether the run passes.
    pub fn conforms(&self) -> bool {
        self.outdated.is_empty() && self.conforms_but_for_lines()
    }

    /// Whether the run fails only because some known failures are fixed.
    pub(crate) fn has_only_improved(&self) -> bool {
        let lines = &self.outdated;
        !lines.is_empty() && lines.iter().all(|line| line.fixed) && self.conforms_but_for_lines()
    }

    fn conforms_but_for_lines(&self) -> bool {
        self.faults.is_empty()
            && self.count(Standing::Failed) == 0
            && self.count(Standing::NotRun) == 0
    }

    /// The case with this id.
    pub(crate) fn case(&self, id: &str) -> Option<&CaseResult> {
        let place = self
            .cases
            .binary_search_by(|result| (*result.case.id).cmp(id));
        self.cases.get(place.ok()?)
    }

    /// The cases of each rule, by the rule's id.
    pub(crate) fn by_rule(&self) -> BTreeMap<&str, Vec<&CaseResult>> {
        let mut rules = BTreeMap::<_, Vec<_>>::new();
        for run in self.cases.chunk_by(|a, b| a.case.rule == b.case.rule) {
            rules.entry(&*run[0].case.rule).or_default().extend(run);
        }
        rules
    }
}

pub(crate) fn summary(cases: &[CaseResult]) -> BTreeMap<Verdict, usize> {
    let count = |verdict| {
        cases
            .iter()
            .filter(|result| result.verdict == verdict)
            .count()
    };
    Verdict::ALL
        .iter()
        .map(|&verdict| (verdict, count(verdict)))
        .collect()
}
