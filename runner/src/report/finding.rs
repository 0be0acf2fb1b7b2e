//! A run's causes as reports show them, and the rest of what fails it.

pub(super) mod rerun;

use std::collections::BTreeSet;

use super::excerpt::Excerpt;
use super::options::Options;
use super::section::{Section, Tone};
use crate::model::case::{Level, Rule};
use crate::text::show;
use crate::verdict::cause::Cause;
use crate::verdict::result::{CaseResult, RunResult, Standing};

/// How many outdated lines are quoted.
const OUTDATED_LINES: usize = 4;

/// The cases of one cause that have one standing.
pub(super) struct Finding<'a> {
    pub(super) title: String,
    /// The rule that states the right behaviour.
    pub(super) rule: Option<&'a Rule>,
    /// The gravest among its cases.
    pub(super) standing: Standing,
    /// Its place among the findings of that standing, counting from 1.
    number: usize,
    /// The simplest one of that standing.
    pub(super) example: &'a CaseResult,
    /// The example first.
    pub(super) cases: Vec<&'a CaseResult>,
    /// The part of the example that fails by itself.
    step: Option<String>,
    /// How many of the cases have another cause too.
    shared: usize,
    is_guess: bool,
}

impl<'a> Finding<'a> {
    /// `None` if it takes none of the cause's cases.
    pub(super) fn new(
        run: &'a RunResult,
        cause: &Cause,
        takes: impl Fn(&CaseResult) -> bool,
    ) -> Option<Self> {
        let cases = cause.cases.iter().filter_map(|id| run.case(id));
        let mut cases: Vec<_> = cases.filter(|result| takes(result)).collect();
        cases.sort_by_key(|result| run.standing(result));
        let example = *cases.first()?;
        let stated = cause.rule.as_deref().and_then(|id| run.rules.get(id));
        let rule = stated.or_else(|| run.rules.get(&example.case.rule));
        Some(Self {
            title: show::plain(&show::clipped(&cause.title, 200)),
            // No rule explains why a case is withheld, or why a program answers nothing.
            rule: rule.filter(|_| {
                example.why_withheld().is_none()
                    && (stated.is_some() || run.failure_as_a_whole().is_none())
            }),
            standing: run.standing(example),
            number: 0,
            step: (cause.step.as_deref())
                .filter(|_| cause.cases.first() == Some(&example.case.id))
                .map(show::plain),
            shared: match run.standing(example) {
                Standing::Failed => cause.shared.min(cases.len()),
                _ => 0,
            },
            is_guess: cause.guess,
            example,
            cases,
        })
    }

    /// As in `58 cases in 10 rules, required`.
    pub(super) fn count(&self) -> String {
        let mut text = count(self.cases.iter().copied());
        if self.shared > 0 {
            text += &format!("; {} with another cause too", self.shared);
        }
        text + if self.is_guess { "; a guess" } else { "" }
    }

    /// A section with no cases and no commands.
    pub(super) fn heading(&self) -> Section {
        let (label, tone) = match self.standing {
            Standing::Known => ("KNOWN".to_owned(), Tone::Notable),
            Standing::Differs => ("DIFFERS".to_owned(), Tone::Notable),
            _ => (format!("{}.", self.number), Tone::Bad),
        };
        Section {
            count: self.count(),
            ..Section::on_rule(label, tone, &self.title, self.rule)
        }
    }

    /// `examples` is how many cases to show, unless all are asked for.
    pub(super) fn section(&self, run: &RunResult, options: Options, examples: usize) -> Section {
        let most = if options.show_all || options.cause.is_some() {
            usize::MAX
        } else {
            examples
        };
        let shown = self.cases.iter().take(most);
        let filters = rerun::filters(run, &self.cases);
        let mut section = Section {
            excerpts: shown.map(|result| Excerpt::of_failure(result)).collect(),
            left_out: self.cases.len().saturating_sub(most),
            commands: rerun::commands(run, &filters, &self.example.case),
            ..self.heading()
        };
        let step = self.step.iter().map(|step| format!("failing step: {step}"));
        section.about.extend(step);
        section
    }
}

/// How many cases and rules there are, and their highest level.
pub(super) fn count<'a>(results: impl Iterator<Item = &'a CaseResult> + Clone) -> String {
    let cases = results.map(|result| &result.case);
    let rules = match cases
        .clone()
        .map(|case| &case.rule)
        .collect::<BTreeSet<_>>()
        .len()
    {
        1 => String::new(),
        count => format!(" in {count} rules"),
    };
    let level = cases
        .clone()
        .map(|case| case.level)
        .min()
        .unwrap_or(Level::Unspecified);
    format!("{}{rules}, {level}", show::counted(cases.count(), "case"))
}

/// The findings with this standing. Those that fail the run are in the order of their causes.
pub(super) fn findings(run: &RunResult, standing: Standing) -> Vec<Finding<'_>> {
    let (causes, takes) = (run.all_causes(), |it: &_| run.standing(it) == standing);
    let mut findings = Vec::from_iter(causes.iter().filter_map(|it| Finding::new(run, it, takes)));
    if standing != Standing::Failed {
        findings.sort_by_key(|finding| std::cmp::Reverse(finding.cases.len()));
    }
    (findings.iter_mut().zip(1..)).for_each(|(finding, number)| finding.number = number);
    findings
}

/// The findings that fail nothing, which only `--show-all` shows.
pub(super) fn harmless(run: &RunResult, options: Options) -> Vec<Finding<'_>> {
    let standings = [Standing::Known, Standing::Differs].into_iter();
    let shown = standings.filter(|_| options.show_all);
    shown.flat_map(|standing| findings(run, standing)).collect()
}

/// What fails the run but is no one case's verdict.
pub(super) fn faults(run: &RunResult, options: Options) -> Vec<Section> {
    let faults = run.faults.iter().map(|text| Section::fault("FAULT", text));
    faults.chain(outdated(run, options)).collect()
}

/// One item for all the lines, since one command mends them all.
pub(super) fn outdated(run: &RunResult, options: Options) -> Option<Section> {
    let count = run.outdated.len();
    let most = if options.show_all {
        count
    } else {
        OUTDATED_LINES
    };
    let lines = run.outdated.iter().take(most).map(ToString::to_string);
    let title = (count > 1).then(|| format!("{count} known-failures lines no longer hold"));
    let (label, tone) = match run.has_only_improved() {
        true => ("IMPROVED", Tone::Good),
        false => ("OUTDATED", Tone::Bad),
    };
    let text: Vec<_> = title.into_iter().chain(lines).collect();
    (count > 0).then(|| Section {
        left_out: count.saturating_sub(most),
        tone,
        ..Section::fault(label, &text.join("\n"))
    })
}
