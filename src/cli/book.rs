//! `conform book`

use std::path::PathBuf;

use conform_kit::book::Book as Site;
use conform_runner::show;

use super::console::{self, Judged};
use super::matrix::labelled_runs;

/// Write the cases as a specification to read and search in a browser
#[derive(clap::Args)]
#[command(after_help = "Example:\n  conform book --out book regina.json mine.json")]
pub(crate) struct Book {
    /// JSON reports, to show which engines keep each rule
    #[arg(value_name = "REPORT")]
    reports: Vec<PathBuf>,
    /// The folder to write to, which is made if need be; an earlier book in it is replaced
    #[arg(long, value_name = "DIR", value_parser = console::folder())]
    out: PathBuf,
    /// Your own case files or folders, in place of the embedded corpus; may be repeated
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
    /// Add the playground, with this module from `playground/build`
    #[arg(long, value_name = "FILE")]
    playground: Option<PathBuf>,
}

impl Book {
    pub(super) fn execute(self) -> Judged {
        let mut site = Site::default();
        site.runs = labelled_runs(&self.reports)?;
        (site.cases, site.playground) = (self.cases, self.playground);
        let pages = site.write(&self.out, |why| console::warning(&why))?;
        let cover = show::plain(&self.out.join("index.html").display().to_string());
        console::print(format!(
            "wrote {}; open {cover}\n",
            show::counted(pages, "page")
        ))?;
        Ok(true)
    }
}
