//! The result of `conform scan`, and its reports.

mod annotations;
mod json;
mod people;
mod result;
mod sarif;

pub use result::{Example, Fate, Finding, Scan, Scanned, StoredKeys, Unread};

use super::options::Options;
use crate::model::named::named_enum;

named_enum! {
    /// A kind of report on a scan.
    #[non_exhaustive]
    Format as "report format" {
        /// For a terminal or a log.
        Text = "text",
        /// The whole result, for programs.
        Json = "json",
        /// For a job summary or a comment on a pull request.
        Markdown = "markdown",
        /// Annotations for GitHub Actions.
        Github = "github",
        /// SARIF 2.1.0, for code scanning and editors.
        Sarif = "sarif",
    }
}

impl Format {
    /// The whole report.
    pub fn render(self, scan: &Scan, options: Options) -> String {
        match self {
            Self::Text => people::text(scan, options),
            Self::Json => json::render(scan),
            Self::Markdown => people::markdown(scan, options),
            Self::Github => annotations::render(scan),
            Self::Sarif => sarif::render(scan),
        }
    }
}
