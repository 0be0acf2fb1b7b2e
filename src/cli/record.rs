//! `conform record`

use std::path::PathBuf;

use anyhow::bail;
use conform_kit::tasks::record::{CodePage, Dbf, Recording};
use conform_kit::{Dialect, reference};
use conform_runner::implementation::InProcess;

use super::choosing::Choosing;
use super::console::{self, Judged};
use super::giving::Giving;
use super::target::Target;

/// Write an engine's answers to your own expressions as a case file; exit 1 if a line gets no answer
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  conform record rexx mine.txt --rexx regina --out mine.yaml\n  conform run --cases mine.yaml --rexx ./other-rexx"
)]
// No number of crashes or hangs may cost another line its answer.
#[command(mut_arg("max_timeouts", |most| most.default_value("1000000").hide(true)))]
#[command(mut_arg("max_crashes", |most| most.default_value("1000000").hide(true)))]
pub(crate) struct Record {
    /// advantage or rexx
    dialect: Dialect,
    /// The expressions, one a line
    file: PathBuf,
    /// The case file to write, or - for stdout
    #[arg(long, value_name = "CASES.yaml")]
    out: PathBuf,
    /// Overwrite that file if it exists
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    giving: Giving,
    /// Evaluate each expression on the records of this DBF or ADT table
    #[arg(long, value_name = "TABLE")]
    dbf: Option<PathBuf>,
    /// How many records to take, from the first on
    #[arg(long, value_name = "N", requires = "dbf", default_value_t = Dbf::ROWS, value_parser = clap::value_parser!(u32).range(1..))]
    rows: u32,
    /// The code page of the table's text, such as 850, whatever its header says
    #[arg(long, value_name = "NUMBER", requires = "dbf")]
    code_page: Option<CodePage>,
    #[command(flatten)]
    choosing: Choosing,
    #[command(flatten)]
    target: Target,
}

impl Record {
    pub(super) fn execute(self) -> Judged {
        let is_on_stdout = self.out.as_os_str() == "-" || self.out.ends_with("/dev/stdout");
        let mut recording = Recording::new(self.giving.given(self.dialect)?, self.file, self.out);
        recording.force = self.force;
        recording.chosen = self.choosing.chosen();
        recording.dbf = self.dbf.map(|path| {
            let mut dbf = Dbf::new(path);
            (dbf.rows, dbf.code_page) = (self.rows, self.code_page);
            dbf
        });
        let mut engine = (self.target.program()?)
            .unwrap_or_else(|| Box::new(InProcess::new(reference::hello(), reference::evaluate)));
        let (control, warn) = (self.target.control()?, |why: String| console::warning(&why));
        let record = || recording.run(engine.as_mut(), &control, warn);
        let recorded = console::with_progress(&control, record)?;
        recorded.lost.iter().for_each(|line| console::error(line));
        if recorded.cases == 0 {
            bail!("no expression has an answer, so nothing was written");
        }
        match is_on_stdout {
            true => console::note(recorded.summary.trim_end()),
            false => console::print(recorded.summary)?,
        }
        Ok(recorded.lost.is_empty())
    }
}
