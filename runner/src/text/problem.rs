//! Why the kit could not judge.

use std::fmt::{self, Display};
use std::path::Path;

use super::show;

/// The most problems that one error lists.
const SHOWN: usize = 200;

/// Anything that keeps a run from being judged.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Files that cannot be read, or that are wrong or ambiguous.
    #[error("{}", list(.0))]
    Files(Vec<Problem>),
    /// The implementation cannot be started, or gives no valid hello.
    #[error("{0}")]
    Implementation(String),
    /// There is no case to run.
    #[error("{0}")]
    NothingToRun(String),
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Files(vec![problem])
    }
}

fn list(problems: &[Problem]) -> String {
    let shown: Vec<_> = problems
        .iter()
        .take(SHOWN)
        .map(Problem::to_string)
        .collect();
    let shown = shown.join("\n\n");
    match problems.len() {
        1 => shown,
        count if count <= SHOWN => format!("{count} problems\n\n{shown}"),
        count => format!("{count} problems, of which these are the first {SHOWN}\n\n{shown}"),
    }
}

/// A problem in a file. It prints as `file:line:column: message`, then the source line.
#[derive(Clone, Debug)]
pub struct Problem {
    file: String,
    place: Option<Place>,
    message: String,
}

#[derive(Clone, Debug)]
struct Place {
    line: usize,
    column: usize,
    excerpt: String,
}

impl Problem {
    /// A problem in a file as a whole.
    pub fn in_file(file: impl AsRef<Path>, message: impl Display) -> Self {
        Self {
            file: file.as_ref().display().to_string(),
            place: None,
            message: message.to_string(),
        }
    }

    /// What is wrong, without the place.
    #[doc(hidden)]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Places the problem. Lines and columns count from 1.
    #[must_use]
    pub fn at(mut self, line: usize, column: usize, source_line: &str) -> Self {
        let excerpt = show::pointing_at(source_line, column.saturating_sub(1));
        self.place = Some(Place {
            line,
            column,
            excerpt,
        });
        self
    }
}

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = show::plain(&self.file);
        let message = show::plain(&show::clipped(&self.message, 1000));
        match &self.place {
            None => write!(f, "{file}: {message}"),
            Some(Place {
                line,
                column,
                excerpt,
            }) => write!(f, "{file}:{line}:{column}: {message}\n{excerpt}"),
        }
    }
}
