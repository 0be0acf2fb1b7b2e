//! Known failures: what lets a failing implementation into CI, and then only ever get better.

mod accepted;
mod edit;
mod file;
mod history;
pub(crate) mod offered;
mod reach;
mod update;

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};

use self::edit::edit_for;
use self::file::{Entry, Listing};
use self::history::History;
use self::offered::Record;
use self::reach::Reach;
use super::result::{Offered, Outdated, RunResult, Standing, Verdict};
use super::run;
use crate::corpus::select::Filter;
use crate::implementation::control::{Control, Listed};
use crate::model::case::Case;
use crate::protocol::hello::Hello;
use crate::text::output::Output;
use crate::text::problem::{Error, Problem};
use crate::text::{decode, show};

const MOST_MIB: u64 = 64;

/// A known-failures file. A line is `FILTER [crash|timeout|invalid|flaky] [# reason]`.
#[derive(Clone, Debug)]
pub struct KnownFailures {
    path: PathBuf,
    listing: Listing,
    /// Whether the file is still to be created.
    is_new: bool,
    /// `None` for cases that are not the kit's own.
    history: Option<History>,
    /// The ids, in order, of the cases that were added or corrected since the file's release.
    newer: Vec<String>,
}

impl KnownFailures {
    /// Reads a file that must exist.
    pub fn open(path: &Path) -> Result<Self, Error> {
        refuse_stdin(path)?;
        if !path.exists() {
            return Err(
                Problem::in_file(path, "no such file: --update-known-failures creates it").into(),
            );
        }
        let listing = Listing::parse(&decode::read_unmixed(path, MOST_MIB)?, path)?;
        Ok(Self {
            path: path.to_owned(),
            listing,
            is_new: false,
            history: None,
            newer: Vec::new(),
        })
    }

    /// Reads a file, or starts with no lines if there is none.
    pub fn open_or_empty(path: &Path) -> Result<Self, Error> {
        refuse_stdin(path)?;
        if path.exists() {
            return Self::open(path);
        }
        Ok(Self {
            path: path.to_owned(),
            listing: Listing::default(),
            is_new: true,
            history: None,
            newer: Vec::new(),
        })
    }

    /// Makes the cases that are newer than the file fail nothing, until the file is updated.
    /// `text` is the history of the built-in cases, which are in id order.
    #[doc(hidden)]
    pub fn set_history(&mut self, text: &str, cases: &[Case]) {
        let history = History::new(text, cases);
        if self.is_new {
            self.listing.reach = Reach::of(history.current);
        }
        self.newer = self.listing.reach.newer(&history);
        self.history = Some(history);
    }

    /// The text of the history, once these cases are released under this kit's version.
    #[doc(hidden)]
    pub fn renewed_history(text: &str, cases: &[Case]) -> String {
        history::renewed(text, cases)
    }

    fn is_newer(&self, id: &str) -> bool {
        (self.newer.binary_search_by(|own| own.as_str().cmp(id))).is_ok()
    }

    /// Lets the newer cases fail, and says how many do.
    fn excuse_newer(&self, result: &mut RunResult) {
        let mut count = 0;
        for index in 0..result.cases.len() {
            let case = &result.cases[index];
            if result.standing(case) == Standing::Failed && self.is_newer(&case.case.id) {
                let case = &mut result.cases[index];
                (case.known, case.newer) = (true, true);
                count += 1;
            }
        }
        if count > 0 {
            result.warnings.push(show::plain(&format!(
                "the kit has added or corrected cases since {} was updated, with {} among them. Those fail nothing until --update-known-failures lists them",
                self.path.display(),
                show::counted(count, "failure"),
            )));
        }
    }

    /// Marks the listed failures as known, and notes each line that the run outdates.
    pub fn apply(&self, result: &mut RunResult) {
        let ids: Vec<_> = result
            .cases
            .iter()
            .map(|result| result.case.id.as_str())
            .collect();
        let (entries, is_flaky) = (&self.listing.entries, self.listing.flaky());
        let covered_by = |entry: &Entry| {
            let mut positions = entry.filter.positions(&ids);
            positions.retain(|&index| entry.verdict.is_none() || !is_flaky(ids[index]));
            positions
        };
        let covered: Vec<_> = entries.iter().map(covered_by).collect();
        for (entry, positions) in entries.iter().zip(&covered) {
            for &index in positions {
                let case = &mut result.cases[index];
                case.flaky |= entry.verdict.is_none();
                case.known |= entry
                    .verdict
                    .map_or(case.verdict.is_failure(), |listed| listed == case.verdict);
            }
        }
        self.excuse_newer(result);
        result.outdated.extend(self.missing_from(&result.offered));
        for (entry, positions) in entries.iter().zip(&covered) {
            if let Some((edit, is_fixed)) =
                edit_for(entry, positions, result, |id| self.is_newer(id))
            {
                result.outdated.push(self.outdated(entry, &edit, is_fixed));
            }
        }
        result.reorder_causes();
        let has_answer = result.cases.iter().any(|case| case.actual.is_some());
        if !has_answer && result.conforms() && result.failure_as_a_whole().is_some() {
            let fault = "no case got a valid answer, and known failures do not excuse that";
            result.faults.push(fault.to_owned());
        }
        // With no record of what was offered, lines for skipped cases are the only sign that it shrank.
        let is_skipped = |&index: &usize| result.cases[index].verdict == Verdict::Skip;
        let idle = covered
            .iter()
            .filter(|positions| !positions.is_empty() && positions.iter().all(is_skipped));
        if let (count @ 1.., []) = (idle.count(), &self.listing.records[..]) {
            result.warnings.push(show::plain(&format!(
                "{} has {} for cases that are now skipped: does the hello offer less than it did?",
                self.path.display(),
                show::counted(count, "line")
            )));
        }
    }

    /// The lines that record something as offered which this hello lacks. [`Self::apply`] notes them too.
    pub fn no_longer_offered(&self, hello: &Hello) -> Vec<Outdated> {
        self.missing_from(&run::offered(hello))
    }

    fn missing_from(&self, offered: &Offered) -> Vec<Outdated> {
        let outdated = |record: &Record| {
            let missing = record.missing_from(offered).join(", ");
            (!missing.is_empty() && !offered.is_empty()).then(|| Outdated {
                file: self.path.display().to_string(),
                line: record.line,
                message: format!("no longer offered: {missing}. Offer it again, or run with --update-known-failures"),
                fixed: false,
            })
        };
        self.listing.records.iter().filter_map(outdated).collect()
    }

    /// The same control, but one that the listed failures do not stop: they count toward no
    /// limit on time-outs or crashes, and [`Control::fail_fast`] passes over them.
    pub fn excused_in(&self, control: &Control) -> Control {
        let mut listed = Listed::default();
        for entry in &self.listing.entries {
            let list = match entry.verdict {
                None => &mut listed.flaky,
                Some(Verdict::Crash) => &mut listed.crash,
                Some(Verdict::Timeout) => &mut listed.timeout,
                Some(Verdict::Invalid) => &mut listed.invalid,
                Some(_) => &mut listed.wrong,
            };
            list.push(entry.filter.clone());
        }
        let Listed {
            wrong,
            crash,
            timeout,
            invalid,
            flaky,
        } = &mut listed;
        for list in [wrong, crash, timeout, invalid] {
            list.extend(self.newer.iter().map(|id| Filter::literal(id)));
            Filter::sort(list);
        }
        Filter::sort(flaky);
        let mut control = control.clone();
        control.listed = listed.into();
        control
    }

    /// Each line's filter.
    pub fn filters(&self) -> Vec<Filter> {
        self.listing
            .entries
            .iter()
            .map(|entry| entry.filter.clone())
            .collect()
    }

    /// The lines that match none of the whole corpus's ids, which are sorted.
    pub fn unmatched(&self, corpus_ids: &[String]) -> Vec<Outdated> {
        let unmatched = self
            .listing
            .entries
            .iter()
            .filter(|entry| entry.filter.positions(corpus_ids).is_empty());
        unmatched
            .map(|entry| self.outdated(entry, "matches no case: correct or remove the line", false))
            .collect()
    }

    /// Rewrites the file, atomically, to fit a result. Lines about cases that it did not judge stay.
    /// Gives a line that says what changed, and then names the failures that the file newly accepts.
    pub fn update(&mut self, result: &RunResult, corpus_ids: &[String]) -> Result<String, Error> {
        let (mut listing, accepted) = update::updated(&self.listing, result, corpus_ids);
        if let Some(history) = &self.history {
            let is_selected = |id: &str| {
                result
                    .case(id)
                    .is_some_and(|it| it.verdict != Verdict::NotRun)
            };
            listing.reach = self.listing.reach.advanced(history, is_selected);
        }
        let (of_newer, of_older): (Vec<_>, Vec<_>) = (accepted.into_iter())
            .filter(|_| !self.is_new)
            .partition(|id| self.is_newer(id));
        let records = self.listing.records.iter();
        let missing = records.flat_map(|record| record.missing_from(&result.offered));
        let missing = match missing.collect::<Vec<_>>().join(", ") {
            missing if missing.is_empty() || result.offered.is_empty() => String::new(),
            missing => format!("; no longer offered: {missing}"),
        };
        let (added, removed) = self.replace(&listing)?;
        let (path, added) = (self.path.display(), show::counted(added, "line"));
        let lines = [
            vec![format!(
                "updated {path}: {added} added, {removed} removed{missing}"
            )],
            accepted::lines(
                result,
                &of_older,
                "that the file did not list, so check for regressions",
            ),
            accepted::lines(
                result,
                &of_newer,
                "in cases that the kit has added or corrected",
            ),
        ];
        Ok(Vec::from_iter(lines.iter().flatten().map(|line| show::plain(line))).join("\n"))
    }

    /// Takes the cases that now pass out of the file, and accepts nothing. Says what changed.
    pub fn prune(&mut self, result: &RunResult, corpus_ids: &[String]) -> Result<String, Error> {
        let listing = update::pruned(&self.listing, result, corpus_ids);
        let listed = |listing: &Listing| {
            let entries = listing.entries.iter();
            let positions = entries.flat_map(|entry| entry.filter.positions(corpus_ids));
            BTreeSet::from_iter(positions).len()
        };
        let fixed = listed(&self.listing) - listed(&listing);
        if fixed > 0 {
            self.replace(&listing)?;
        }
        let (path, fixed) = (self.path.display(), show::counted(fixed, "fixed case"));
        Ok(show::plain(&format!("pruned {path}: {fixed} removed")))
    }

    /// Writes the file, and gives how many lines that adds and removes.
    fn replace(&mut self, listing: &Listing) -> Result<(usize, usize), Error> {
        let text = listing.to_string();
        let unwritable =
            |error: io::Error| Problem::in_file(&self.path, format!("cannot be written: {error}"));
        Output::prepare(&self.path)?
            .write(text.as_bytes())
            .map_err(unwritable)?;
        let old = self.lines();
        (self.listing, self.is_new) = (Listing::parse(&text, &self.path)?, false);
        if let Some(history) = &self.history {
            self.newer = self.listing.reach.newer(history);
        }
        let new = self.lines();
        Ok((new.difference(&old).count(), old.difference(&new).count()))
    }

    fn lines(&self) -> BTreeSet<(String, Option<Verdict>)> {
        let entries = self.listing.entries.iter();
        entries
            .map(|entry| (entry.filter.to_string(), entry.verdict))
            .collect()
    }

    fn outdated(&self, entry: &Entry, edit: &str, fixed: bool) -> Outdated {
        let (filter, verb) = (&entry.filter, if fixed { "prune" } else { "update" });
        Outdated {
            file: self.path.display().to_string(),
            line: entry.line,
            message: format!("`{filter}` {edit}, or run with --{verb}-known-failures"),
            fixed,
        }
    }
}

/// As an output, `-` is stdout, so a file of that name could never be updated.
fn refuse_stdin(path: &Path) -> Result<(), Problem> {
    match path == Path::new("-") {
        true => Err(Problem::in_file(
            path,
            "the known failures need a file; write ./- for one of this name",
        )),
        false => Ok(()),
    }
}
