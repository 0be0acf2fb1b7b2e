//! A scan from start to end.

use std::path::PathBuf;

use conform_runner::implementation::{Control, Implementation};
use conform_runner::report::scan::Scan;
use conform_runner::{Dialect, Error};

use super::job::{Job, Progress};
use super::target::Target;
use super::{advantage, rexx};
use crate::sources::files;
use crate::sources::tables::code_page::CodePage;
use crate::tasks::eval::Given;

/// What `conform scan` is asked to do.
#[non_exhaustive]
pub struct Scanning {
    /// The dialect, and the settings of the source system.
    pub given: Given,
    /// The files and folders.
    pub paths: Vec<PathBuf>,
    /// How many records of each table to take, if not all.
    pub rows: Option<u32>,
    /// The code page of the tables' text, whatever their headers say.
    pub code_page: Option<CodePage>,
}

impl Scanning {
    /// A scan of these files and folders.
    pub fn new(given: Given, paths: Vec<PathBuf>) -> Self {
        Self {
            given,
            paths,
            rows: None,
            code_page: None,
        }
    }

    /// Scans for a move to `program`, or with none to the dialect's usual target.
    pub fn run(
        &self,
        program: Option<Box<dyn Implementation>>,
        control: &Control,
        progress: &Progress,
    ) -> Result<Scan, Error> {
        let (files, unlisted) = files::find(&self.paths)?;
        let (dialect, settings) = (self.given.dialect(), self.given.settings());
        let job = Job {
            files,
            settings,
            rows: self.rows,
            code_page: self.code_page,
            control,
            progress,
        };
        let mut target = Target::start(program, dialect, control)?;
        let mut scan = match dialect {
            Dialect::Rexx => rexx::scan(&job, &mut target)?,
            Dialect::Advantage => advantage::scan(&job, &mut target)?,
            other => return Err(Error::NothingToRun(format!("{other} cannot be scanned"))),
        };
        scan.unread.extend(unlisted);
        target.finish(&mut scan);
        Ok(scan)
    }
}
