//! `conform fuzz`

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use conform_kit::Dialect;
use conform_kit::diagnose::{Campaign, Ending, Folder, Summary};
use conform_runner::implementation::Control;
use conform_runner::report::Format;
use conform_runner::{Case, Filter, KnownFailures, Selection, show};
use indicatif::ProgressBar;

use super::choosing::Choosing;
use super::console::{self, Judged};
use super::reporting::Reporting;
use super::selecting;
use super::target::{self, Target};

/// Compare an implementation with the reference on generated expressions; exit 1 if they differ
#[derive(clap::Args)]
#[command(after_help = "Example:\n  conform fuzz rexx --impl ./my-rexx --seed 1 --out found")]
pub(crate) struct Fuzz {
    /// advantage or rexx
    dialect: Dialect,
    /// The same seed gives the same expressions [default: a random one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many expressions to generate [default: twice the fixed sweep, or no limit with --time]
    #[arg(long, value_name = "N")]
    count: Option<NonZeroUsize>,
    /// Start no new round of expressions after this long
    #[arg(long, value_name = "SECONDS", value_parser = target::seconds)]
    time: Option<Duration>,
    /// Write the findings as case files in DIR/DIALECT, which must be empty or absent
    #[arg(long, value_name = "DIR", value_parser = console::folder())]
    out: Option<PathBuf>,
    /// Leave out each finding whose bug also fails a case that this file lists
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    choosing: Choosing,
    #[command(flatten)]
    reporting: Reporting,
}

impl Fuzz {
    pub(super) fn execute(self) -> Judged {
        let mut implementation = (self.target.program()?)
            .context("name the implementation to fuzz, with --impl or --rexx")?;
        let reports = self.reporting.prepare(&[&self.known_failures])?;
        let known_failures = self.known_failures()?;
        let control = self.target.control()?;
        let hello = implementation
            .hello(&control)?
            .with(&self.choosing.chosen());
        let seed = self.seed.unwrap_or_else(|| fastrand::u32(..).into());
        let mut campaign = Campaign::new(
            self.dialect,
            seed,
            implementation.as_ref(),
            &hello,
            &control,
        )?;
        let folder = self
            .out
            .as_deref()
            .map(|out| Folder::prepare(out, self.dialect));
        let folder = folder.transpose()?;

        console::note(&format!(
            "fuzzing {} with seed {seed}",
            show::plain(&hello.name)
        ));
        campaign.excuse(&known_failures);
        let summary = self.run(campaign);
        (summary.warnings.iter()).for_each(|warning| console::warning(warning));
        let rerun = self.rerun(seed, summary.generated, control.max_timeouts);
        // Each of the two is tried even if the other fails.
        let written = folder.map(|folder| folder.write(&summary, &rerun));
        let mut as_run = summary.as_run(&hello, &rerun);
        as_run.implementation.command = implementation.command();
        let files = written.as_ref().and_then(|it| it.as_ref().ok().copied());
        let text = format!(
            "{summary}rerun: {rerun}\n{}",
            self.of_files(files.unwrap_or(0))
        );
        self.reporting
            .write_with(&reports, |format, options| match format {
                Format::Text => text.clone(),
                _ => format.render(&as_run, options),
            })?;
        written.transpose()?;

        let is_clean = summary.finding_count() == 0;
        match summary.ending {
            Ending::Failed(error) => return Err(error.into()),
            Ending::Interrupted if is_clean => bail!("interrupted before the end, with no finding"),
            _ => ensure!(summary.judged > 0, "no expression was judged"),
        }
        Ok(is_clean)
    }

    /// The embedded cases that the known-failures file lists.
    fn known_failures(&self) -> Result<Vec<Case>> {
        let Some(path) = &self.known_failures else {
            return Ok(Vec::new());
        };
        let (listed, mut selection) = (KnownFailures::open(path)?.filters(), Selection::default());
        selection.filters.push(Filter::literal(self.dialect.name()));
        let mut cases = selecting::selected(&[], &selection)?.cases;
        cases.retain(|case| listed.iter().any(|filter| filter.matches(&case.id)));
        Ok(cases)
    }

    fn run(&self, campaign: Campaign) -> Summary {
        let unbounded = self.time.map_or(campaign.default_count(), |_| usize::MAX);
        let count = self.count.map_or(unbounded, NonZeroUsize::get);
        // It is drawn only on a terminal.
        let spinner = ProgressBar::new_spinner();
        spinner.enable_steady_tick(Duration::from_millis(200));
        let summary = campaign.run(count, self.time, |so_far| {
            let findings = show::counted(so_far.finding_count(), "finding");
            spinner.set_message(format!("{findings} in {} expressions", so_far.judged));
        });
        spinner.finish_and_clear();
        summary
    }

    fn rerun(&self, seed: u64, count: usize, max_timeouts: usize) -> String {
        let mut words = vec!["fuzz".to_owned(), self.dialect.to_string()];
        words.extend(self.target.arguments());
        words.extend(self.choosing.chosen().arguments());
        if max_timeouts != Control::default().max_timeouts {
            words.extend(["--max-timeouts".to_owned(), max_timeouts.to_string()]);
        }
        if let Some(path) = &self.known_failures {
            words.extend(["--known-failures".to_owned(), path.display().to_string()]);
        }
        words.extend(["--seed".to_owned(), seed.to_string()]);
        words.extend(["--count".to_owned(), count.max(1).to_string()]);
        command(&words)
    }

    /// The line that says what was written, if anything was.
    fn of_files(&self, count: usize) -> String {
        let Some(out) = self.out.as_ref().filter(|_| count > 0) else {
            return String::new();
        };
        let mut words = vec!["run".to_owned()];
        words.extend(self.target.arguments());
        words.extend(self.choosing.chosen().arguments());
        words.extend(["--cases".to_owned(), out.display().to_string()]);
        let files = show::counted(count, "case file");
        format!("wrote {files}: {}\n", command(&words))
    }
}

fn command(words: &[String]) -> String {
    show::command(
        ["conform"]
            .into_iter()
            .chain(words.iter().map(String::as_str)),
    )
}
