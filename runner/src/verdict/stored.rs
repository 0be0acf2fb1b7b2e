//! Reading a JSON report back: one file, or a folder that holds the shards of one run.

use std::collections::{BTreeMap, HashSet};
use std::hash::Hash;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Deserialize;
use serde_json::Value as Json;

use super::result::{CaseResult, FORMAT, RunResult, summary};
use crate::corpus::digest;
use crate::corpus::select::Shard;
use crate::text::problem::{Error, Problem};
use crate::text::{decode, walk};

const MOST_MIB: u64 = 1024;

const HOW_TO_MAKE: &str = "`conform run --report json=FILE` writes one";

impl RunResult {
    /// Reads a JSON report, or joins the shards in a folder.
    pub fn open(path: &Path) -> Result<Self, Error> {
        if !path.is_dir() {
            return Ok(read(path)?);
        }
        let files = json_files(path)?;
        let shards: Vec<_> = files.par_iter().map(|file| read(file)).collect();
        let shards: Vec<_> = shards.into_iter().collect::<Result<_, _>>()?;
        Ok(joined(path, files.into_iter().zip(shards).collect())?)
    }
}

/// The one key that every format has.
#[derive(Deserialize)]
struct Versioned {
    #[serde(default)]
    format: Json,
}

fn read(path: &Path) -> Result<RunResult, Problem> {
    let text = decode::read(path, MOST_MIB)?;
    let mut run = match serde_json::from_str::<RunResult>(&text) {
        Ok(run) if run.format == FORMAT => run,
        parsed => return Err(why_unread(path, &text, parsed.err())),
    };
    if let Some(shard) = run
        .run
        .shard
        .filter(|shard| !(1..=shard.count).contains(&shard.index))
    {
        return Err(Problem::in_file(
            path,
            format!("the report is damaged: there is no shard {shard}"),
        ));
    }
    put_in_order(&mut run).map_err(|why| Problem::in_file(path, why))?;
    let counted = summary(&run.cases);
    let miscounted = counted.iter().find_map(|(verdict, &found)| {
        let said = run.summary.get(verdict).copied().unwrap_or(0);
        (said != found).then(|| {
            format!("its summary counts {said} as `{verdict}`, but it holds {found}: the report was edited or damaged")
        })
    });
    miscounted.map_or(Ok(run), |why| Err(Problem::in_file(path, why)))
}

fn why_unread(path: &Path, text: &str, error: Option<serde_json::Error>) -> Problem {
    let problem = |why: String| Problem::in_file(path, why);
    let not_a_report = || problem(format!("is not a JSON report: {HOW_TO_MAKE}"));
    if !text.trim_start().starts_with('{') {
        return not_a_report();
    }
    let versioned = Versioned::deserialize(&mut serde_json::Deserializer::from_str(text));
    match (versioned.map(|report| report.format.as_u64()), error) {
        (Ok(Some(format)), _) if format > FORMAT.into() => problem(format!(
            "is a report of format {format}, and this conform reads format {FORMAT}: use a newer conform"
        )),
        (Ok(None | Some(0)), _) | (_, None) => not_a_report(),
        (_, Some(error)) if error.is_eof() => problem("the report is cut short".to_owned()),
        (_, Some(error)) => {
            let (number, byte) = (error.line(), error.column());
            let line = text
                .lines()
                .nth(number.saturating_sub(1))
                .unwrap_or_default();
            let column = line[..line.floor_char_boundary(byte)].chars().count();
            let why = error.to_string();
            let why = why.rsplit_once(" at line ").map_or(&*why, |(why, _)| why);
            problem(format!("the report is damaged: {why}")).at(number, column.max(1), line)
        }
    }
}

fn put_in_order(run: &mut RunResult) -> Result<(), String> {
    run.cases.sort_by(|a, b| a.case.id.cmp(&b.case.id));
    let mut pairs = run.cases.windows(2);
    match pairs.find(|pair| pair[0].case.id == pair[1].case.id) {
        Some(pair) => Err(format!("holds the case {} twice", pair[0].case.id)),
        None if run.cases.is_empty() => Err("holds no case".to_owned()),
        None => {
            run.reorder_causes();
            Ok(())
        }
    }
}

/// At any depth, since a CI system may unpack each job's files into a folder of their own.
fn json_files(folder: &Path) -> Result<Vec<PathBuf>, Problem> {
    let mut files = Vec::new();
    for entry in walk::visible(walkdir::WalkDir::new(folder)) {
        let unreadable = |error| Problem::in_file(folder, format!("cannot be read: {error}"));
        let path = entry.map_err(unreadable)?.into_path();
        let is_json = path
            .extension()
            .is_some_and(|end| end.eq_ignore_ascii_case("json"));
        if is_json && !path.is_dir() {
            files.push(path);
        }
    }
    Ok(files)
}

fn joined(folder: &Path, shards: Vec<(PathBuf, RunResult)>) -> Result<RunResult, Problem> {
    check_complete(folder, &shards)?;
    let mut shards = shards.into_iter().map(|(_, shard)| shard);
    let empty = || Problem::in_file(folder, format!("holds no .json report: {HOW_TO_MAKE}"));
    let mut run = shards.next().ok_or_else(empty)?;
    for shard in shards {
        run.cases.extend(shard.cases);
        run.rules.extend(shard.rules);
        // Every shard finds the same line that matches no case.
        add_new(&mut run.outdated, shard.outdated);
        add_new(&mut run.warnings, shard.warnings);
        run.faults.extend(shard.faults);
        run.causes.extend(shard.causes);
        for (filter, count) in shard.left_out {
            let all = run.left_out.entry(filter).or_default();
            *all = all.saturating_add(count);
        }
        for (profile, ids) in shard.accepted_by_profile {
            let all = run.accepted_by_profile.entry(profile).or_default();
            all.extend(ids);
            all.sort();
        }
    }
    put_in_order(&mut run).map_err(|why| Problem::in_file(folder, why))?;
    // Each shard has put only its own simplest case first.
    let mut causes = std::mem::take(&mut run.causes);
    for cause in &mut causes {
        (cause.cases)
            .sort_by_cached_key(|id| (run.case(id).map(CaseResult::simplicity), id.clone()));
    }
    run.causes = causes;
    run.summary = summary(&run.cases);
    run.kit.corpus = digest::of_cases(run.cases.iter().map(|result| &result.case));
    run.kit.unsharded = None;
    run.run.shard = None;
    Ok(run)
}

fn add_new<T: Eq + Hash>(all: &mut Vec<T>, mut more: Vec<T>) {
    let seen = HashSet::<&T>::from_iter(&*all);
    more.retain(|item| !seen.contains(item));
    all.extend(more);
}

/// Checks that the reports are of one run, and that each of its shards is there once.
fn check_complete(folder: &Path, shards: &[(PathBuf, RunResult)]) -> Result<(), Problem> {
    let Some((first_file, first)) = shards.first() else {
        return Ok(());
    };
    let mut files = BTreeMap::new();
    let mut count = 1;
    for (file, run) in shards {
        let shard = match run.run.shard {
            Some(shard) => shard,
            None if shards.len() == 1 => return Ok(()),
            None => {
                let why = "is not a shard: a folder stands for the shards of one run, so name whole reports one by one";
                return Err(Problem::in_file(file, why));
            }
        };
        if let Some(what) = mismatch(first, run) {
            let why = format!("is not of the same run as {}: {what}", first_file.display());
            return Err(Problem::in_file(file, why));
        }
        if let Some(earlier) = files.insert(shard.index, file) {
            let why = format!(
                "is shard {shard}, and so is {}: remove one",
                earlier.display()
            );
            return Err(Problem::in_file(file, why));
        }
        count = shard.count;
    }
    let missing = (1..=count).filter(|index| !files.contains_key(index));
    let missing = missing
        .take(20)
        .map(|index| Shard { index, count }.to_string());
    match missing.collect::<Vec<_>>() {
        missing if missing.is_empty() => Ok(()),
        missing => Err(Problem::in_file(
            folder,
            format!("lacks shard {}", missing.join(", ")),
        )),
    }
}

fn mismatch(a: &RunResult, b: &RunResult) -> Option<&'static str> {
    let count = |run: &RunResult| run.run.shard.map(|shard| shard.count);
    let (one, other) = (&a.implementation, &b.implementation);
    // A replay file without a hello is named after the file, which differs from shard to shard.
    let is_named = |run: &RunResult| {
        let arguments = run.run.arguments.as_deref().unwrap_or_default();
        let replay = arguments.windows(2).find(|pair| pair[0] == "--replay");
        replay.is_none_or(|pair| {
            Path::new(&pair[1]).file_stem() != Some(run.implementation.name.as_ref())
        })
    };
    let is_another =
        one.version != other.version || (one.name != other.name && (is_named(a) || is_named(b)));
    let checks = [
        (count(a) != count(b), "the number of shards differs"),
        (is_another, "the implementation's name or version differs"),
        (a.kit.version != b.kit.version, "the kit's version differs"),
        (
            a.kit.unsharded != b.kit.unsharded,
            "the cases or their selection differ",
        ),
        (a.offered != b.offered, "what is offered differs"),
        (
            a.run.strictness != b.run.strictness,
            "--strict-errors or --enforce-unspecified differs",
        ),
    ];
    checks
        .into_iter()
        .find_map(|(differs, what)| differs.then_some(what))
}
