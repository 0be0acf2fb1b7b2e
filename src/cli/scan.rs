//! `conform scan`

use std::path::PathBuf;

use anyhow::{anyhow, bail};
use conform_kit::Dialect;
use conform_kit::tasks::eval::Given;
use conform_kit::tasks::record::CodePage;
use conform_kit::tasks::scan::{Progress, Scanning};
use conform_runner::report::scan::Format;
use conform_runner::show;

use super::console::{self, Judged};
use super::reporting::Reporting;
use super::target::Target;

/// Say which expressions in your execs or indexes will change elsewhere; exit 1 if any fails or changes
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  conform scan rexx execs --rexx regina\n  conform scan advantage tables --impl ./my-engine"
)]
pub(crate) struct Scan {
    /// rexx for execs, advantage for tables and their indexes
    dialect: Dialect,
    /// Files, or folders to search; none is changed or run
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// A setting of the system that the code leaves, such as charset=latin1; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// How many records of each table to take, from the first on
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    rows: Option<u32>,
    /// The code page of the tables' text, such as 1251, whatever their headers say
    #[arg(long, value_name = "NUMBER")]
    code_page: Option<CodePage>,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    reporting: Reporting<Format>,
}

impl Scan {
    pub(super) fn execute(self) -> Judged {
        if (self.rows.is_some() || self.code_page.is_some()) && self.dialect == Dialect::Rexx {
            bail!("--rows and --code-page are for tables, and rexx has none");
        }
        let given = Given::parse(self.dialect, &self.set, &[]).map_err(|why| anyhow!(why))?;
        let mut scanning = Scanning::new(given, self.paths);
        (scanning.rows, scanning.code_page) = (self.rows, self.code_page);
        let reports = self.reporting.prepare(&[])?;
        let (program, control) = (self.target.program()?, self.target.control()?);
        let progress = Progress::default();
        let scan = || scanning.run(program, &control, &progress);
        let scan = console::with_bar(|| progress.get(), scan)?;
        for output in reports.iter().filter_map(|(_, output)| output.as_ref()) {
            if let Some(file) = scan.read.iter().find(|file| output.replaces(file)) {
                let file = show::plain(&file.to_string_lossy());
                bail!("a report would overwrite {file}: give it a path of its own");
            }
        }
        self.reporting.write(&reports, &scan)?;
        match scan.shortfall() {
            Some(why) if scan.is_clean() => bail!("not all was judged: {}", show::prose(&why)),
            _ => Ok(scan.is_clean()),
        }
    }
}
