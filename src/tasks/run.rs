//! A whole run, as `conform run` does it: load, judge, find the causes, hold to the known failures.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;
use std::time::Instant;

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::{Chosen, Hello};
use conform_runner::{
    Corpus, Error, KnownFailures, RunResult, Selection, Strictness, Verdict, show,
};

use super::selected::Selected;
use crate::diagnose::causes::{Asking, causes, causes_by_asking};
use crate::options::accepted_by_profile;
use crate::unjudged::stale_cases;

/// What to run, and what to demand of it.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Plan {
    /// Case files or folders of them; none for the embedded corpus.
    pub cases: Vec<PathBuf>,
    /// Which of the cases to take.
    pub selection: Selection,
    /// The profiles and the library to offer, whatever the hello says.
    pub chosen: Chosen,
    /// Whether the implementation is a REXX interpreter, which can be asked any function.
    pub is_interpreter: bool,
    /// Which answers count as right.
    pub strictness: Strictness,
    /// The failures to let pass.
    pub known_failures: Option<KnownFailures>,
    /// Whether to rewrite the known-failures file to fit the run.
    pub update_known_failures: bool,
    /// Whether to take what is fixed out of that file, and add nothing.
    pub prune_known_failures: bool,
    /// Whether to ask the implementation about the known failures too. Their causes are else guessed.
    pub asks_about_known: bool,
    /// The arguments of `conform run` that a rerun line repeats.
    pub arguments: Option<Vec<String>>,
}

/// What came of a [`Plan`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Finished {
    /// All that the run found.
    pub result: RunResult,
    /// What changed in the known-failures file, if it was to be updated or pruned. The result stands either way.
    pub update: Option<Result<String, Error>>,
}

impl Plan {
    /// Judges the implementation. `warn` hears each of the result's warnings as soon as it is known.
    pub fn run(
        mut self,
        mut implementation: Box<dyn Implementation>,
        control: &Control,
        mut warn: impl FnMut(&str),
    ) -> Result<Finished, Error> {
        let (mut warnings, started) = (Vec::new(), Instant::now());
        let known = self.known_failures.as_mut();
        // Loading the cases and starting the implementation take about as long, so they overlap.
        let (selected, hello) = thread::scope(|scope| {
            let hello = scope.spawn(|| implementation.hello(control));
            let selected = Selected::load(&self.cases, &self.selection, known, |warning| {
                warn(&warning);
                warnings.push(warning);
            });
            (selected.inspect_err(|_| control.interrupt()), hello.join())
        });
        let Selected {
            mut corpus,
            all_ids,
            left_out,
        } = selected?;
        let unread = |_| Error::Implementation("the hello could not be read".to_owned());
        let hello = match hello.map_err(unread)? {
            // An interrupted run still writes its reports.
            Err(_) if control.is_interrupted() => Hello::offering_everything("unknown"),
            hello => hello?,
        };
        let is_recording = corpus.rules.values().all(|rule| rule.recorded.is_some());
        let mut wanted = Chosen::default();
        if is_recording && self.is_interpreter {
            wanted.library("full").map_err(Error::Implementation)?;
        }
        let hello = hello.with(&wanted).with(&self.chosen);
        if self.is_interpreter && !is_recording {
            ask_any_recorded_function(&mut corpus, &self.chosen);
        }
        let stale = stale_cases(&corpus);

        let implementation = implementation.as_ref();
        let excusing = (self.known_failures.as_ref()).map(|known| known.excused_in(control));
        let control = excusing.as_ref().unwrap_or(control);
        let mut result = RunResult::of_run(
            corpus,
            &stale,
            implementation,
            &hello,
            control,
            self.strictness,
        )?;
        let paths = self.cases.iter().map(|path| path.display().to_string());
        result.run.cases = paths.collect();
        result.left_out = left_out;
        result.run.shard = self.selection.shard;
        result.run.arguments = self.arguments;

        result.faults.extend(unjudged_recordings(&result, &stale));
        if !stale.is_empty() {
            let cases = show::counted(stale.len(), "recorded case");
            result.warnings.push(format!("skipped {cases} that could prove nothing, and that `conform record` no longer writes"));
        }
        let asking = Asking {
            implementation,
            hello: &hello,
            control,
            run_time: started.elapsed(),
            asks_about_known: self.asks_about_known,
        };
        let diagnose = |result: &mut RunResult| match control.fail_fast {
            true => result.set_causes(causes(result)),
            false => result.set_causes(causes_by_asking(result, &asking)),
        };
        // A new line's reason is its cause. Otherwise the causes are of what the file leaves over.
        let is_updating = self.update_known_failures;
        if is_updating {
            diagnose(&mut result);
        }
        let update = self.known_failures.and_then(|mut known| {
            let update = match is_updating {
                true => Some(known.update(&result, &all_ids)),
                false => (self.prune_known_failures).then(|| known.prune(&result, &all_ids)),
            };
            known.apply(&mut result);
            result.outdated.extend(known.unmatched(&all_ids));
            update
        });
        if !is_updating {
            diagnose(&mut result);
        }
        result.accepted_by_profile = accepted_by_profile(&result, &hello);
        result.warnings.iter().for_each(|warning| warn(warning));
        result.warnings.splice(..0, warnings);
        Ok(Finished { result, update })
    }
}

/// Lets an interpreter be asked all of a recording, and no more of the cases beside it.
fn ask_any_recorded_function(corpus: &mut Corpus, chosen: &Chosen) {
    for case in &mut corpus.cases {
        if (corpus.rules.get(&case.rule)).is_some_and(|rule| rule.recorded.is_some())
            && case.settings.text("library").is_some()
            && chosen.settings(case.dialect).text("library").is_none()
        {
            Arc::make_mut(&mut case.settings).0.remove("library");
        }
    }
}

/// A recording asks what changes, so a run that skips part of it has no right to say "nothing".
fn unjudged_recordings(result: &RunResult, stale: &HashMap<String, String>) -> Option<String> {
    let is_recorded = |rule| {
        result
            .rules
            .get(rule)
            .is_some_and(|it| it.recorded.is_some())
    };
    let mut skipped = (result.cases.iter())
        .filter(|it| it.verdict == Verdict::Skip && is_recorded(&it.case.rule))
        .filter(|it| !stale.contains_key(&it.case.id));
    let first = skipped.next()?;
    Some(format!(
        "{} could not be judged, such as {}: {}; offer that, or leave them out with --skip",
        show::counted(1 + skipped.count(), "recorded case"),
        first.case.id,
        first.detail.as_deref().unwrap_or("it is not offered"),
    ))
}

/// Reads a JSON report, or joins the shards in a folder, with the causes that one whole run would give.
pub fn open_report(path: &Path) -> Result<RunResult, Error> {
    let mut result = RunResult::open(path)?;
    // A shard saw only its part of the evidence. A report with no `offered` was written without causes.
    if path.is_dir() || result.offered.is_empty() {
        result.set_causes(causes(&result));
    }
    Ok(result)
}
