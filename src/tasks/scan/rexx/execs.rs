//! A scan of execs, a few files at a time.

use conform_reference::rexx::Profile;
use conform_runner::report::scan::{Fate, Finding, Scan, Scanned, Unread};
use conform_runner::{Dialect, Error, Settings, load, show};
use rayon::prelude::*;

use super::callee::{self, Callee, Routines};
use super::hints::Hints;
use super::parts::{Cut, Cutter, Part};
use super::sides::Sides;
use super::verdicts::Verdicts;
use crate::sources::execs::exec::{self, Exec};
use crate::sources::files::Found;
use crate::tasks::scan::job::Job;
use crate::tasks::scan::target::Target;

/// This many files share the target's batches, and are in memory together.
const FILES_AT_ONCE: usize = 64;

pub(in crate::tasks::scan) fn scan(job: &Job, target: &mut Target) -> Result<Scan, Error> {
    let mut source = Settings::default();
    source.set_text("profile", "ibm");
    source.set_text("charset", "ebcdic");
    let source = source.with(job.settings);
    let sides = Sides::new(&source, &Settings::default(), target).map_err(Error::NothingToRun)?;
    let target_name = match target.is_reference {
        true => system(sides.target_settings()),
        false => target.name(),
    };
    let mut scanner = Scanner {
        scan: Scan::new(Dialect::Rexx, system(&source), target_name),
        verdicts: Verdicts::new(&source),
        profile: match source.text("profile") {
            Some("ansi") => Profile::Ansi,
            _ => Profile::Ibm,
        },
        optional: 0,
    };
    job.progress.start("files", job.files.len());
    for files in job.files.chunks(FILES_AT_ONCE) {
        if job.control.is_interrupted() {
            scanner.scan.stopped = Some("the scan was interrupted".to_owned());
            break;
        }
        scanner.add(files, target)?;
        job.progress.advance(files.len());
    }
    scanner.finish(target)
}

fn system(settings: &Settings) -> String {
    let [profile, charset] = ["profile", "charset"].map(|it| settings.text(it).unwrap_or_default());
    format!("{profile} REXX in {charset}")
}

/// The exec, or nothing if a folder has the file and it is something else.
fn read(file: &Found) -> Result<Option<Exec>, String> {
    let is_exec = file
        .is_named
        .then_some(true)
        .or(exec::is_named_as_exec(&file.path));
    if is_exec == Some(false) {
        return Ok(None);
    }
    let bytes = load::bytes(&file.path, exec::MOST_MIB).map_err(|it| it.message().to_owned());
    let is_too_large = || {
        file.path
            .metadata()
            .is_ok_and(|it| it.len() > exec::MOST_MIB << 20)
    };
    match (bytes.map(|bytes| Exec::read(&bytes)), is_exec) {
        (Ok(Ok(exec)), _) => Ok((is_exec.is_some() || exec.is_rexx()).then_some(exec)),
        (Ok(Err(_)), None) => Ok(None),
        (Err(_), None) if is_too_large() => Ok(None),
        (Ok(Err(why)) | Err(why), _) => Err(why),
    }
}

struct Scanner<'a> {
    scan: Scan,
    verdicts: Verdicts<'a>,
    profile: Profile,
    /// How many expressions have a character that ANSI leaves to each interpreter.
    optional: usize,
}

impl Scanner<'_> {
    fn add(&mut self, files: &[Found], target: &mut Target) -> Result<(), Error> {
        let mut execs = Vec::new();
        for (file, read) in files
            .iter()
            .zip(files.par_iter().map(read).collect::<Vec<_>>())
        {
            let name = file.path.to_string_lossy().into_owned();
            if !matches!(read, Ok(None)) {
                self.scan.read.push(file.path.clone());
            }
            match read {
                Ok(Some(exec)) => execs.push((name, exec)),
                Ok(None) => self.scan.passed_over.push(name),
                Err(why) => self.scan.unread.push(Unread::new(name, None, why)),
            }
        }
        let cuts: Vec<_> = execs
            .par_iter()
            .map(|(_, exec)| self.cut(exec, None))
            .collect();
        self.verdicts.judge(parts(&cuts), target)?;
        let again = execs
            .par_iter()
            .zip(&cuts)
            .map(|((_, exec), cuts)| self.cut(exec, Some(cuts)));
        let again: Vec<_> = again.collect();
        self.verdicts.judge(parts(&again), target)?;
        for (((file, exec), cuts), again) in execs.into_iter().zip(cuts).zip(again) {
            self.record(&file, exec, cuts.into_iter().zip(again));
        }
        Ok(())
    }

    /// Each expression's cut. After a first one, a finer cut of those that gave no value.
    fn cut(&self, exec: &Exec, first: Option<&[Cut]>) -> Vec<Cut> {
        let routines = &Routines {
            labels: &exec.labels,
            profile: self.profile,
        };
        let hints = &Hints::of_exec(exec, routines);
        let gave_no_value =
            |cut: &Cut| cut.parts.iter().any(|it| self.verdicts.has_no_value(&it.0));
        let each = exec
            .expressions
            .iter()
            .enumerate()
            .map(|(index, written)| match first {
                Some(cuts) if !gave_no_value(&cuts[index]) => Cut::default(),
                _ => Cutter {
                    routines,
                    hints,
                    written,
                    is_fine: first.is_some(),
                }
                .cut(),
            });
        each.collect()
    }

    fn record(&mut self, file: &str, exec: Exec, cuts: impl Iterator<Item = (Cut, Cut)>) {
        let routines = Routines {
            labels: &exec.labels,
            profile: self.profile,
        };
        let called = exec
            .called
            .iter()
            .filter(|it| matches!(routines.named(it), Callee::Host));
        let mut host_functions: Vec<_> = called.map(|name| callee::name(name)).collect();
        for (written, (cut, finer)) in exec.expressions.into_iter().zip(cuts) {
            let mut scanned = Scanned::default();
            scanned.findings = self.findings(&cut, &finer);
            (scanned.file, scanned.line) = (file.to_owned(), Some(written.line));
            let mut names = cut
                .parts
                .iter()
                .flat_map(|(part, _)| &part.identity.variables);
            let has_national = names.any(|(name, _)| !name.ends_with(|c: char| c.is_ascii_digit()));
            self.optional += usize::from(written.not_sign.is_some() || has_national);
            scanned.expr = written.text;
            self.scan.expressions.push(scanned);
            host_functions.extend(cut.host_functions);
        }
        for name in host_functions {
            *self.scan.host_functions.entry(name).or_default() += 1;
        }
        *self.scan.clauses.get_or_insert(0) += exec.clauses;
        let unread = exec.unread.into_iter();
        self.scan
            .unread
            .extend(unread.map(|(line, why)| Unread::new(file, Some(line), why)));
    }

    /// Each difference once. Only without any does it matter what was not judged.
    fn findings(&self, cut: &Cut, finer: &Cut) -> Vec<Finding> {
        let found = |(part, names): &(Part, Vec<String>)| self.verdicts.finding(part, names);
        let mut findings: Vec<_> = cut.parts.iter().filter_map(found).collect();
        // Nothing showed that a finer part's value reaches the result.
        findings.extend(finer.parts.iter().filter_map(found).map(|mut finding| {
            if finding.fate == Fate::Changes {
                finding.fate = Fate::MayChange;
            }
            finding
        }));
        findings.extend(cut.beyond_us.map(|why| Finding::new(Fate::NotJudged, why)));
        let mut kept: Vec<Finding> = Vec::new();
        findings.sort_by_key(|finding| finding.fate);
        for finding in findings {
            let is_new = kept.iter().all(|known| known.title != finding.title);
            if kept.is_empty() || (is_new && finding.fate != Fate::NotJudged) {
                kept.push(finding);
            }
        }
        kept
    }

    fn finish(mut self, target: &Target) -> Result<Scan, Error> {
        if self.scan.read.is_empty() && self.scan.stopped.is_none() {
            let others = show::counted(self.scan.passed_over.len(), "other file");
            return Err(Error::NothingToRun(format!(
                "no exec was found, only {others}: name a file itself to have it read as one"
            )));
        }
        if target.is_reference && self.optional > 0 {
            self.scan.notes.push(format!(
                "ANSI leaves ¬, ^, @, #, $ and ¢ to each interpreter, and this target takes them \
                 in {}: name yours with --rexx",
                show::counted(self.optional, "expression")
            ));
        }
        Ok(self.scan)
    }
}

fn parts(cuts: &[Vec<Cut>]) -> impl Iterator<Item = &Part> {
    let parts = cuts.iter().flatten().flat_map(|cut| &cut.parts);
    parts.map(|(part, _)| part)
}
