//! `conform list`

use std::path::PathBuf;

use anyhow::ensure;
use conform_runner::protocol::Hello;
use conform_runner::show;

use super::choosing::Choosing;
use super::console::{self, Judged};
use super::selecting::{self, Selecting};

/// Print the selected cases
#[derive(clap::Args)]
#[command(after_help = "Example:\n  conform list rexx/compare --format requests")]
pub(crate) struct List {
    /// What to print of each case
    #[arg(long, default_value = "text")]
    format: Format,
    /// Leave out what the hello answer in this file does not offer
    #[arg(long, value_name = "FILE")]
    hello: Option<PathBuf>,
    #[command(flatten)]
    selecting: Selecting,
    #[command(flatten)]
    choosing: Choosing,
}

#[derive(Clone, clap::ValueEnum)]
enum Format {
    /// Its id, one a line
    Text,
    /// All of it, in one array
    Json,
    /// Its request, one a line, as `run` sends it
    Requests,
}

impl List {
    pub(super) fn execute(self) -> Judged {
        let hello = match (&self.hello, &self.format) {
            (Some(path), _) => Hello::from_file(path)?,
            // What `run --replay` expects of answers that have no hello.
            (None, Format::Requests) => Hello::offering_all(""),
            (None, _) => Hello::offering_the_whole_kit(""),
        };
        let hello = hello.with(&self.choosing.chosen());
        let (paths, selection) = self.selecting.resolve();
        let mut corpus = selecting::selected(&paths, &selection)?;
        if self.hello.is_some() || matches!(self.format, Format::Requests) {
            corpus.cross_to(&hello);
        }
        let mut all = corpus.cases;
        all.iter_mut().for_each(|case| hello.choose_profile(case));
        let offered = all
            .iter()
            .zip(hello.requests(&all))
            .filter_map(|(case, request)| Some((case, request.ok()?)));
        let (cases, requests): (Vec<_>, Vec<_>) = offered.unzip();
        ensure!(
            !cases.is_empty(),
            "none of the selected cases is offered: see --hello, --profile and --library"
        );
        let mut out = Vec::new();
        match self.format {
            Format::Text => cases
                .iter()
                .for_each(|case| out.extend((show::plain(&case.id) + "\n").bytes())),
            Format::Json => out = (serde_json::to_string(&cases)? + "\n").into_bytes(),
            Format::Requests => requests
                .iter()
                .try_for_each(|request| request.write_line(&mut out))?,
        }
        console::print(out).map(|()| true)
    }
}
