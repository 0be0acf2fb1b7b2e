//! The flags that ask for reports, and the writing of them.

use std::fmt::Display;
use std::path::PathBuf;
use std::str::FromStr;

use anyhow::{Context, Result, bail};
use conform_runner::report::{Format, Options, scan};
use conform_runner::{Output, RunResult};

use super::console;

/// A set of formats for one kind of result.
pub(super) trait Formats:
    Copy + Display + FromStr<Err = String> + Send + Sync + 'static
{
    type Subject;
    const EVERY: &[Self];
    const TEXT: Self;

    /// Whether a parser reads it, so that nothing else may share its stream.
    fn is_parsed(self) -> bool;

    fn report(self, subject: &Self::Subject, options: Options) -> String;
}

impl Formats for Format {
    type Subject = RunResult;
    const EVERY: &[Self] = Self::ALL;
    const TEXT: Self = Self::Text;

    fn is_parsed(self) -> bool {
        self.stands_alone()
    }

    fn report(self, run: &RunResult, options: Options) -> String {
        self.render(run, options)
    }
}

impl Formats for scan::Format {
    type Subject = scan::Scan;
    const EVERY: &[Self] = Self::ALL;
    const TEXT: Self = Self::Text;

    fn is_parsed(self) -> bool {
        matches!(self, Self::Json | Self::Sarif)
    }

    fn report(self, scan: &scan::Scan, options: Options) -> String {
        self.render(scan, options)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub(super) struct Reporting<F: Formats = Format> {
    #[arg(long, value_name = "FORMAT[=PATH]", help = report_help::<F>())]
    report: Vec<Report<F>>,
    /// Show every case of every cause, known failures too, and the scores by topic
    #[arg(long)]
    pub(super) show_all: bool,
}

fn report_help<F: Formats>() -> String {
    let formats: Vec<_> = F::EVERY.iter().map(F::to_string).collect();
    format!(
        "One of {}; with no PATH, or -, it takes the text report's place on stdout; may be repeated",
        formats.join(", ")
    )
}

#[derive(Clone)]
struct Report<F> {
    format: F,
    path: Option<PathBuf>,
}

impl<F: Formats> FromStr for Report<F> {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (format, path) = text
            .split_once('=')
            .map_or((text, None), |(format, path)| (format, Some(path.into())));
        // As when a variable that should hold the path is not set.
        if path == Some(PathBuf::new()) {
            return Err("the path after = is empty".to_owned());
        }
        Ok(Self {
            format: format.parse()?,
            path: path.filter(|path| path.as_os_str() != "-"),
        })
    }
}

/// Whether the text report goes where stderr does.
pub(super) fn is_text_with_stderr(reports: &[(Format, Option<Output>)]) -> bool {
    let is_printed = reports
        .iter()
        .any(|report| matches!(report, (Format::Text, None)));
    is_printed && console::is_stdout_stderr()
}

impl Reporting {
    pub(super) fn needs_times(&self) -> bool {
        self.report
            .iter()
            .any(|report| report.format == Format::Junit)
    }
}

impl<F: Formats> Reporting<F> {
    /// Each report with its file, or `None` for stdout. No report may overwrite another, or an input.
    pub(super) fn prepare(&self, inputs: &[&Option<PathBuf>]) -> Result<Vec<(F, Option<Output>)>> {
        let mut reports: Vec<(F, Option<Output>)> = Vec::new();
        for Report { format, path } in &self.report {
            let output = path.as_deref().map(Output::prepare).transpose()?;
            let earlier = self.report[..reports.len()]
                .iter()
                .map(|report| &report.path);
            let mut taken = earlier.chain(inputs.iter().copied()).flatten();
            if let Some(output) = &output
                && let Some(path) = taken.find(|path| output.replaces(path))
            {
                bail!(
                    "the {format} report would overwrite {}: give it a path of its own",
                    path.display()
                );
            }
            reports.push((*format, output));
        }
        let on_stdout = self.report.iter().filter(|report| report.path.is_none());
        let on_stdout: Vec<_> = on_stdout.map(|report| report.format).collect();
        match on_stdout.iter().find(|format| format.is_parsed()) {
            Some(format) if on_stdout.len() > 1 => {
                bail!("the {format} report cannot share stdout with another: write {format}=PATH")
            }
            None if on_stdout.is_empty() => reports.push((F::TEXT, None)),
            _ => {}
        }
        Ok(reports)
    }

    /// Writes every report that it can, and gives the first error.
    pub(super) fn write(&self, reports: &[(F, Option<Output>)], result: &F::Subject) -> Result<()> {
        self.write_with(reports, |format, options| format.report(result, options))
    }

    /// The same, with each report made by `render`.
    pub(super) fn write_with(
        &self,
        reports: &[(F, Option<Output>)],
        render: impl Fn(F, Options) -> String,
    ) -> Result<()> {
        let write = |(format, output): &(F, Option<Output>)| {
            let mut options = Options::default();
            options.show_all = self.show_all;
            options.colour = output.is_none() && console::wants_colour();
            let report = render(*format, options);
            match output {
                Some(output) => output
                    .write(report.as_bytes())
                    .with_context(|| format!("cannot write the {format} report")),
                None => console::print(report),
            }
        };
        let (files, stdout): (Vec<_>, Vec<_>) =
            reports.iter().partition(|(_, output)| output.is_some());
        let results: Vec<_> = files.into_iter().chain(stdout).map(write).collect();
        results.into_iter().collect()
    }
}
