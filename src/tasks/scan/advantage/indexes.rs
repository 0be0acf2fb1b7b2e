//! A scan of indexes, from the files to the findings.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use conform_runner::report::scan::{Scan, Scanned, Unread};
use conform_runner::{Dialect, Error, show};

use super::doubts;
use super::fit::{Fit, Spread};
use super::naming::Suspect;
use super::pairing::Pairing;
use super::part::Part;
use super::queue::Queue;
use super::survey::Survey;
use crate::sources::binary::has_extension;
use crate::sources::files::Found;
use crate::sources::indexes::index::Index;
use crate::sources::tables::table::{self, Table};
use crate::tasks::scan::job::Job;
use crate::tasks::scan::target::Target;

/// Each takes a bit of memory while its table is scanned.
const MOST_RECORDS: u32 = 100_000_000;
const MEMO_FILES: &[&str] = &["adm", "dbt", "fpt"];

pub(in crate::tasks::scan) fn scan(job: &Job, target: &mut Target) -> Result<Scan, Error> {
    let has_target = !target.is_reference;
    let profile = job.settings.text("profile").unwrap_or("ace11");
    let to = if has_target {
        target.name()
    } else {
        "an engine that is not named".to_owned()
    };
    let mut scan = Scan::new(Dialect::Advantage, format!("Advantage ({profile})"), to);
    let mut queue = Queue::new(target);
    let pairing = Pairing::of(&job.files);
    let indexes = &pairing.indexes;
    for path in indexes.iter().take_while(|_| !job.control.is_interrupted()) {
        scan.read.push(path.clone());
        match open(path, &pairing, job) {
            Ok(opened) => survey_tags(path, opened, job, &mut queue, &mut scan)?,
            Err(why) => scan
                .unread
                .push(Unread::new(path.to_string_lossy(), None, why)),
        }
    }
    queue.ask()?;
    name_differences(queue, has_target, &mut scan)?;
    account_for_the_rest(&job.files, &mut scan);
    if job.control.is_interrupted() {
        scan.stopped = Some("the scan was interrupted".to_owned());
    }
    let stored = scan.expressions.iter().filter(|it| it.role == Some("key"));
    let stored = stored.filter_map(|it| it.stored_keys);
    let (checked, matching) =
        stored.fold((0, 0), |sum, it| (sum.0 + it.checked, sum.1 + it.matching));
    scan.notes.insert(
        0,
        format!(
            "checked {}, and {matching} match",
            show::counted(checked, "stored key")
        ),
    );
    match (&indexes[..], &scan.unread[..]) {
        ([], []) => Err(Error::NothingToRun(
            "no index was found: name a .cdx, .idx, .ntx or .adi file, or a folder that has one"
                .to_owned(),
        )),
        _ => Ok(scan),
    }
}

fn open(path: &Path, pairing: &Pairing, job: &Job) -> Result<(Index, Vec<Spread>, Table), String> {
    let (index, rows) = (Index::open(path)?, job.rows.unwrap_or(u32::MAX));
    let spreads: Vec<_> = index
        .tags
        .iter()
        .map(|tag| Spread::of(&index, tag, rows))
        .collect();
    let table = pairing.table(path, &index, &spreads, job.settings)?;
    let mut table = Table::open(&table).map_err(|problem| format!("needs {problem}"))?;
    table.code_page = job.code_page.or(table.code_page);
    if table.records().min(rows) > MOST_RECORDS {
        let (name, records) = (table.path.display(), table.records());
        return Err(format!(
            "{name} has {records} records, which is past the limit of {MOST_RECORDS}: give --rows"
        ));
    }
    Ok((index, spreads, table))
}

fn survey_tags(
    path: &Path,
    (index, spreads, mut table): (Index, Vec<Spread>, Table),
    job: &Job,
    queue: &mut Queue,
    scan: &mut Scan,
) -> Result<(), Error> {
    let (file, rows) = (
        path.to_string_lossy(),
        table.records().min(job.rows.unwrap_or(u32::MAX)),
    );

    job.progress.start("keys", rows as usize * index.tags.len());
    let mut goes_on = || {
        job.progress.advance(1);
        !job.control.is_interrupted()
    };
    for (tag, spread) in index.tags.iter().zip(&spreads) {
        let fit = Fit::of(index.format, tag, spread, &mut table, job.settings);
        let name = fit.key.formula.page.read(&tag.name);
        let mut survey = Survey::new(fit, &mut table, rows, scan.expressions.len(), queue);
        survey.run(&index, queue, &mut goes_on)?;
        if let Some(why) = &survey.damage {
            scan.unread.push(Unread::new(
                &*file,
                None,
                format!("in the tag {name}, {why}"),
            ));
        }
        let condition = survey.condition.map(|part| ("condition", part));
        for (role, part) in [("key", survey.key)].into_iter().chain(condition) {
            let mut scanned = Scanned::default();
            (scanned.file, scanned.tag, scanned.role) =
                (file.to_string(), Some(name.clone()), Some(role));
            report(scanned, part, scan);
        }
    }
    for path in table.files() {
        if !scan.read.contains(path) {
            scan.read.push(path.clone());
        }
    }
    Ok(())
}

fn report(mut scanned: Scanned, part: Part, scan: &mut Scan) {
    let (formula, place) = (&part.bound.formula, place(&scanned));
    for name in doubts::foreign_calls(formula) {
        *scan.host_functions.entry(name.clone()).or_default() += 1;
    }
    if let Some((name, value)) = &part.bound.inferred {
        scan.notes.push(format!(
            "{place} is taken to be built with {name}={value}, which its keys fit best"
        ));
    }
    (scanned.expr, scanned.stored_keys) = (formula.shown.clone(), Some(part.stored));
    scanned
        .findings
        .extend(part.quirk.into_iter().chain(part.doubts.findings(&place)));
    scan.expressions.push(scanned);
}

fn place(scanned: &Scanned) -> String {
    let file = Path::new(&scanned.file).file_name().unwrap_or_default();
    format!(
        "{}:{}",
        file.display(),
        scanned.tag.as_deref().unwrap_or_default()
    )
}

fn name_differences(queue: Queue, has_target: bool, scan: &mut Scan) -> Result<(), Error> {
    let Queue {
        target,
        comparisons,
        ..
    } = queue;
    let suspects: Vec<_> = comparisons
        .iter()
        .flat_map(|it| Suspect::all_of(it, has_target))
        .collect();
    let questions: Vec<_> = suspects.iter().map(Suspect::questions).collect();
    let mut answers = target.ask(questions.concat())?.into_iter();
    for (suspect, asked) in suspects.iter().zip(questions) {
        let answers: Vec<_> = answers.by_ref().take(asked.len()).collect();
        let scanned = &mut scan.expressions[suspect.comparison.expression];
        scanned
            .findings
            .push(suspect.finding(&answers, &place(scanned), has_target));
    }
    for comparison in comparisons.into_iter().filter(|_| has_target) {
        let scanned = &mut scan.expressions[comparison.expression];
        let place = place(scanned);
        scanned.findings.extend(comparison.doubts.findings(&place));
    }
    Ok(())
}

/// Says of each file that no index led to what became of it.
fn account_for_the_rest(files: &[Found], scan: &mut Scan) {
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let read: BTreeSet<PathBuf> = scan.read.iter().map(|path| real(path)).collect();

    for Found { path, is_named } in files.iter().filter(|it| !read.contains(&real(&it.path))) {
        let name = path.to_string_lossy();
        if !is_named || has_extension(path, MEMO_FILES) {
            scan.passed_over.push(name.into_owned());
        } else if !has_extension(path, table::EXTENSIONS) {
            let why = "is no table or index by its name: those end in .dbf, .adt, .cdx, .idx, .ntx or .adi";
            scan.unread.push(Unread::new(name, None, why));
        } else if let Err(problem) = Table::open(path) {
            scan.unread.push(Unread::new(name, None, problem.message()));
        } else {
            scan.read.push(path.clone());
            scan.notes.push(format!(
                "{name} has no index whose name starts with its own"
            ));
        }
    }
}
