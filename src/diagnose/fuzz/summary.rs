//! All that a campaign found, and its text.

use std::fmt::{self, Display};

use conform_runner::{Case, Error, Outcome, Value, show};

use super::findings::Findings;
use crate::diagnose::localise::trial::Failure;

const UNSTEADY: &str = "An example passed when asked again alone: does the implementation keep state between requests?";

/// Why a campaign ended.
#[derive(Debug, Default)]
#[non_exhaustive]
pub enum Ending {
    /// It reached its bounds.
    #[default]
    Complete,
    /// Its control was interrupted.
    Interrupted,
    /// It met as many hangs as its control allows.
    TooManyHangs,
    /// No more could be put to the implementation.
    Failed(Error),
}

/// All that a campaign found. It prints as the findings, the worst first, and a line of totals.
#[derive(Default)]
pub struct Summary {
    pub(super) findings: Findings,
    /// What went wrong that no one expression causes.
    pub(super) misbehaviour: Option<String>,
    pub(super) avoided: usize,
    /// How many expressions were made. As a count, it repeats the campaign.
    pub generated: usize,
    /// How many of them got a verdict.
    pub judged: usize,
    /// The implementation's harmless oddities.
    pub warnings: Vec<String>,
    /// Why it ended.
    pub ending: Ending,
}

impl Summary {
    /// How many findings there are.
    pub fn finding_count(&self) -> usize {
        self.findings.new.len() + usize::from(self.misbehaviour.is_some())
    }

    /// Why it did not reach its bounds, if it did not.
    pub(super) fn early_end(&self) -> Option<String> {
        Some(match &self.ending {
            Ending::Complete => return None,
            Ending::Failed(error) => error.to_string(),
            Ending::Interrupted => "interrupted".to_owned(),
            Ending::TooManyHangs => {
                "gave up after too many hangs; --max-timeouts changes the limit".to_owned()
            }
        })
    }

    pub(super) fn totals(&self) -> String {
        let findings = show::counted(self.finding_count(), "finding");
        let mut line = format!("{findings} in {}", show::counted(self.judged, "expression"));
        if let count @ 1.. = self.findings.left_out.len() {
            line += &format!("; {count} more left out, being like a known failure");
        }
        if let count @ 1.. = self.avoided {
            line += &format!("; {count} more not sent, being like a crash or hang that was met");
        }
        line
    }
}

impl Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for finding in self.findings.new.values() {
            let (title, hits) = (finding.title(), show::counted(finding.hits, "hit"));
            writeln!(f, "FAIL {title}  ({hits})")?;
            if finding.is_unsteady {
                writeln!(f, "  {UNSTEADY}")?;
            }
            (finding.examples.iter()).try_for_each(|it| f.write_str(&example(it)))?;
            let first = finding.examples.first().map(|it| &it.trial.case);
            if let Some(command) = first.and_then(working_command) {
                writeln!(f, "  working: {command}")?;
            }
            writeln!(f)?;
        }
        (self.misbehaviour.iter()).try_for_each(|text| writeln!(f, "FAIL {text}\n"))?;
        // An error is the caller's to print.
        let is_error = matches!(self.ending, Ending::Failed(_));
        let end = self.early_end().filter(|_| !is_error);
        (end.into_iter().chain([self.totals()])).try_for_each(|line| writeln!(f, "{line}"))
    }
}

fn example(failure: &Failure) -> String {
    let case = &failure.trial.case;
    let context = show::context(case);
    let with = if context.is_empty() { "" } else { "   with " };
    let (expr, right) = (show::plain(&case.expr), show::outcome(&case.expected));
    let given = actual(failure).replace('\n', "\n      ");
    format!("  {expr}{with}{context}\n    - expected  {right}\n    + actual    {given}\n")
}

/// The answer, or what was seen in its place.
pub(super) fn actual(Failure { result, .. }: &Failure) -> String {
    let seen = result.detail.as_deref().unwrap_or_default();
    match &result.actual {
        Some(answer @ Outcome::Value(_)) => show::clipped(&show::outcome(answer), 400).into_owned(),
        Some(error) => show::outcome(error),
        None => format!("{}: {seen}", result.verdict),
    }
}

/// `None` if a variable holds what cannot be pasted.
fn working_command(case: &Case) -> Option<String> {
    let start = ["conform", "eval", case.dialect.name(), &case.expr];
    let mut words = start.map(str::to_owned).to_vec();
    for (name, setting) in &case.settings.0 {
        words.extend(["--set".to_owned(), format!("{name}={setting}")]);
    }
    for (name, value) in case.vars.iter() {
        let typed = match (value, case.declarations.get(name)) {
            _ if let Some(of) = case.field_types.get(name) => match value {
                Value::String(text) => format!("{of}:{text}"),
                Value::Number(number) => format!("{of}:{number}"),
                _ => format!("nil:{of}"),
            },
            (Value::String(text) | Value::Date(text), _) => format!("{}:{text}", value.type_of()),
            (Value::Null(of), _) => format!("nil:{of}"),
            (Value::Number(it), Some(of)) => format!("number({},{}):{it}", of.width, of.decimals),
            _ => show::value(value).replacen(' ', ":", 1),
        };
        words.extend(["--var".to_owned(), format!("{name}={typed}")]);
    }
    words.push("--steps".to_owned());
    let can_be_pasted = words.iter().all(|word| show::plain(word) == *word);
    can_be_pasted.then(|| show::command(words.iter().map(String::as_str)))
}
