//! `conform matrix`

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use conform_kit::tasks::run::open_report;
use conform_runner::report::Matrix as Table;
use conform_runner::{Output, RunResult, show};

use super::console::Judged;

/// Set JSON reports side by side in one HTML or Markdown page
#[derive(clap::Args)]
#[command(after_help = "Example:\n  conform matrix regina.json mine.json --out matrix.html")]
pub(crate) struct Matrix {
    /// A JSON report, or a folder that holds one run's shards
    #[arg(value_name = "REPORT", required = true)]
    reports: Vec<PathBuf>,
    /// The page to write, or - for stdout
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// By default Markdown if the page's name ends in .md, else HTML
    #[arg(long)]
    format: Option<Format>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Html,
    Markdown,
}

impl Matrix {
    pub(super) fn execute(self) -> Judged {
        let name = show::plain(&self.out.display().to_string());
        // `--out *.json` would otherwise cost a report.
        ensure!(
            !self.ends_in(&["json"]),
            "{name} names a report: end the page's name in .html or .md"
        );
        let output = Output::prepare(&self.out)?;
        ensure!(
            !self.reports.iter().any(|path| output.replaces(path)),
            "the matrix would overwrite {name}: give it a path of its own"
        );
        let runs = labelled_runs(&self.reports)?;
        let page = match (self.format, self.ends_in(&["md", "markdown"])) {
            (Some(Format::Markdown), _) | (None, true) => Table::new(&runs).markdown(),
            (Some(Format::Html), _) | (None, false) => Table::new(&runs).html(),
        };
        let written = output.write(page.as_bytes());
        written.with_context(|| format!("cannot write {name}"))?;
        Ok(true)
    }

    fn ends_in(&self, extensions: &[&str]) -> bool {
        let own = self.out.extension().unwrap_or_default();
        extensions.iter().any(|end| own.eq_ignore_ascii_case(end))
    }
}

/// Each report's run, labelled with the file's stem, or with its whole path if another has the same.
pub(super) fn labelled_runs(reports: &[PathBuf]) -> Result<Vec<(String, RunResult)>> {
    let open = |path: &PathBuf| {
        let alike = reports
            .iter()
            .filter(|other| other.file_stem() == path.file_stem());
        let stem = path.file_stem().filter(|_| alike.count() == 1);
        let label = stem.unwrap_or(path.as_os_str()).display().to_string();
        Ok((label, open_report(path)?))
    };
    reports.iter().map(open).collect()
}
