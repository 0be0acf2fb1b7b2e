//! `conform run`

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::Result;
use conform_kit::reference;
use conform_kit::tasks::run::Plan;
use conform_runner::implementation::{Implementation, InProcess, Replay};
use conform_runner::report::Format;
use conform_runner::{KnownFailures, Output, Strictness};

use super::choosing::Choosing;
use super::console::{self, Judged};
use super::reporting::{self, Reporting};
use super::selecting::Selecting;
use super::target::Target;

/// Judge an implementation, or the reference if none is given
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  conform run --impl ./my-rexx rexx/compare --report json=report.json"
)]
pub(crate) struct Run {
    #[command(flatten)]
    selecting: Selecting,
    #[command(flatten)]
    target: Target,
    /// A file of answers to `conform list --format requests`, or the output of the programs of `conform program`
    #[arg(long, value_name = "FILE", group = "implementation")]
    replay: Option<PathBuf>,
    #[command(flatten)]
    choosing: Choosing,
    #[command(flatten)]
    judging: Judging,
    #[command(flatten)]
    reporting: Reporting,
    /// In the text report, list every case of the cause with this number, and no other cause
    #[arg(long, value_name = "N", help_heading = "Reports")]
    cause: Option<NonZeroUsize>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Judging")]
struct Judging {
    /// An expected error must be of the expected kind
    #[arg(long)]
    strict_errors: bool,
    /// A wrong answer to an unspecified case fails the run
    #[arg(long)]
    enforce_unspecified: bool,
    /// Pass the failures that this file lists, and fail on its outdated lines
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Create or rewrite the known-failures file to fit this run
    // The reference fails nothing, so a forgotten --impl would empty the file.
    #[arg(long, requires_all = ["known_failures", "implementation"])]
    update_known_failures: bool,
    /// Take what is fixed out of the known-failures file, and accept nothing new
    #[arg(long, requires_all = ["known_failures", "implementation"], conflicts_with = "update_known_failures")]
    prune_known_failures: bool,
    /// Stop at the first case that fails the run
    #[arg(long)]
    fail_fast: bool,
}

impl Run {
    pub(super) fn execute(self) -> Judged {
        let reports = self
            .reporting
            .prepare(&[&self.replay, &self.judging.known_failures])?;
        let mut plan = Plan::default();
        plan.arguments = Some(self.arguments());
        plan.chosen = self.choosing.chosen();
        plan.is_interpreter = self.target.is_interpreter();
        plan.strictness = self.judging.strictness();
        plan.known_failures = self.judging.known_failures()?;
        plan.update_known_failures = self.judging.update_known_failures;
        plan.prune_known_failures = self.judging.prune_known_failures;
        plan.asks_about_known = self.reporting.show_all;
        let implementation = self.implementation()?;
        (plan.cases, plan.selection) = self.selecting.resolve();
        let mut control = self.target.control()?;
        control.fail_fast = self.judging.fail_fast;
        control.measures_times = self.reporting.needs_times();

        // A terminal or a log that gets the text report would show each warning twice.
        let (is_held, mut held) = (reporting::is_text_with_stderr(&reports), Vec::new());
        let warn = |warning: &str| match is_held {
            true => held.push(warning.to_owned()),
            false => console::warning(warning),
        };
        let finished =
            console::with_progress(&control, || plan.run(implementation, &control, warn));
        let finished =
            finished.inspect_err(|_| held.iter().for_each(|text| console::warning(text)))?;
        if let Some(Ok(changes)) = &finished.update {
            console::note(changes);
        }
        self.reporting.write_with(&reports, |format, mut options| {
            options.cause = self
                .cause
                .map(NonZeroUsize::get)
                .filter(|_| format == Format::Text);
            format.render(&finished.result, options)
        })?;
        let conforms = finished.result.conforms();
        // The process is about to end, which frees a large result faster than dropping it would.
        std::mem::forget(finished.result);
        finished.update.transpose()?;
        Ok(conforms)
    }

    fn implementation(&self) -> Result<Box<dyn Implementation>> {
        Ok(match (self.target.program()?, &self.replay) {
            (Some(program), _) => program,
            (None, Some(path)) => Box::new(Replay::open(path)?),
            (None, None) => Box::new(InProcess::new(reference::hello(), reference::evaluate)),
        })
    }

    fn arguments(&self) -> Vec<String> {
        let mut arguments = self.target.arguments();
        arguments.extend(
            self.replay
                .iter()
                .flat_map(|path| ["--replay".to_owned(), path.display().to_string()]),
        );
        arguments.extend(self.choosing.chosen().arguments());
        arguments.extend(
            self.judging
                .strict_errors
                .then(|| "--strict-errors".to_owned()),
        );
        arguments.extend(
            self.judging
                .enforce_unspecified
                .then(|| "--enforce-unspecified".to_owned()),
        );
        arguments
    }
}

impl Judging {
    fn strictness(&self) -> Strictness {
        let mut strictness = Strictness::default();
        strictness.strict_errors = self.strict_errors;
        strictness.enforce_unspecified = self.enforce_unspecified;
        strictness
    }

    fn known_failures(&self) -> Result<Option<KnownFailures>> {
        let open = |path: &Path| {
            if !self.update_known_failures {
                return KnownFailures::open(path);
            }
            Output::prepare(path)?;
            KnownFailures::open_or_empty(path)
        };
        Ok(self.known_failures.as_deref().map(open).transpose()?)
    }
}
