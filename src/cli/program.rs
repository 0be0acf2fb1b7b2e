//! `conform program`

use std::path::PathBuf;

use conform_runner::implementation::Programs;
use conform_runner::protocol::Hello;
use conform_runner::{Case, Dialect, show};

use super::choosing::Choosing;
use super::console::{self, Judged};
use super::selecting::{self, Selecting};

/// Write the REXX cases as programs, for a mainframe or any REXX that conform cannot start
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  conform program rexx/compare --out programs\n  conform run rexx/compare --replay output.txt"
)]
pub(crate) struct Program {
    /// The folder to write to, which is made if need be
    #[arg(long, value_name = "DIR", value_parser = console::folder())]
    out: PathBuf,
    /// Overwrite the files that differ, and remove the programs of an earlier set
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    selecting: Selecting,
    #[command(flatten)]
    choosing: Choosing,
}

impl Program {
    pub(super) fn execute(self) -> Judged {
        let (paths, selection) = self.selecting.resolve();
        let mut corpus = selecting::selected(&paths, &selection)?;
        let stale = conform_kit::stale_cases(&corpus);
        corpus.cases.retain(|case| !stale.contains_key(&case.id));
        let mut chosen = self.choosing.chosen();
        // A program has one library for all its cases, and all of a recording is wanted.
        let needs_full = |case: &Case| {
            (corpus.rules.get(&case.rule)).is_some_and(|rule| rule.recorded.is_some())
                && case.settings.text("library") == Some("full")
        };
        let is_free = chosen.settings(Dialect::Rexx).text("library").is_none();
        if is_free && corpus.cases.iter().any(needs_full) {
            chosen.library("full").map_err(anyhow::Error::msg)?;
        }
        corpus.cross_to(&Hello::offering_all("").with(&chosen));
        let programs = Programs::new(&corpus, &chosen)?;
        programs.save(&self.out, self.force)?;
        for withheld in programs.withheld() {
            console::warning(withheld);
        }
        let left_out = |(why, &count): (&String, _)| {
            let option = why.strip_suffix(" is not offered").unwrap_or(why);
            let count = show::counted(count, "case");
            format!("left out {count} that only --{option} writes\n")
        };
        console::print(format!(
            "wrote {} to {}, in {}\n{}\
             ZOS.jcl and CMS.txt show how to run them. Then, with the same selection of cases:\n  \
             conform run --replay OUTPUT\n",
            show::counted(programs.cases(), "case"),
            show::plain(&self.out.display().to_string()),
            programs.names().join(" "),
            String::from_iter(programs.skipped().iter().map(left_out)),
        ))?;
        Ok(true)
    }
}
