//! `conform explain`

use std::path::PathBuf;

use conform_kit::tasks::explain::{explain, explain_operation};
use conform_runner::Filter;

use super::choosing::Choosing;
use super::console::{self, Judged};

/// Show a rule and its cases, a case with the reference's steps, or a function or an operator
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  conform explain rexx/concatenation/abuttal/symbol-then-string\n  conform explain STOD"
)]
pub(crate) struct Explain {
    /// The id of a rule or a case, a function's name or an operator's sign; a folder of ids or a glob shows each of its rules
    id: String,
    /// A case file or a folder of them, in place of the embedded corpus; may be repeated
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
    #[command(flatten)]
    choosing: Choosing,
}

impl Explain {
    pub(super) fn execute(self) -> Judged {
        let (chosen, warn) = (self.choosing.chosen(), |why: String| console::warning(&why));
        let filter: Filter = self.id.parse().map_err(anyhow::Error::msg)?;
        // No embedded id is a name or a sign, but the id of a user's own rule may be.
        let operation = || explain_operation(&self.id, &chosen).transpose();
        let text = match self.cases.is_empty().then(operation).flatten() {
            Some(text) => text?,
            None => explain(filter, &self.cases, &chosen, warn)?,
        };
        console::print(text).map(|()| true)
    }
}
