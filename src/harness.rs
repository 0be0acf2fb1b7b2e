//! The corpus as `cargo test` tests.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use conform_runner::implementation::{Control, InProcess};
use conform_runner::protocol::{Chosen, Hello, Request};
use conform_runner::report::{Format, Options};
use conform_runner::{
    Corpus, Dialect, Error, Filter, KnownFailures, Outcome, RunResult, Selection, Strictness, load,
};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::diagnose::causes::causes;
use crate::embedded::embedded_corpus;
use crate::history::HISTORY;

/// Set this to 1 to rewrite the known-failures file before the tests run.
const UPDATE: &str = "CONFORM_UPDATE_KNOWN_FAILURES";

/// Set this to 1 to take what is fixed out of the file before the tests run.
const PRUNE: &str = "CONFORM_PRUNE_KNOWN_FAILURES";

type Evaluate = Box<dyn Fn(&Request) -> Outcome + Send + Sync>;

/// Makes each case of the embedded corpus a test of a function, named by the case's id.
///
/// It is the `main` of a test target that has `harness = false`:
///
/// ```no_run
/// use conform_kit::{Dialect, ErrorKind, Harness, Outcome};
///
/// # fn my_rexx(_: &str) -> Result<String, String> { Ok(String::new()) }
/// fn main() -> std::process::ExitCode {
///     Harness::new(|request| match my_rexx(&request.expr) {
///         Ok(value) => Outcome::string(value),
///         Err(message) => Outcome::error(ErrorKind::Other, message),
///     })
///     .dialect(Dialect::Rexx)
///     .known_failures("tests/known-failures.txt")
///     .run()
/// }
/// ```
///
/// A case that is not offered is an ignored test. A known failure passes, and so does another
/// answer to an unspecified case; a listed case that now passes fails. With
/// `CONFORM_UPDATE_KNOWN_FAILURES=1` in the environment, the file is rewritten first, and
/// `CONFORM_PRUNE_KNOWN_FAILURES=1` only takes out what is fixed. A case that the kit has added or
/// corrected since the file was updated is ignored if it fails.
#[must_use]
pub struct Harness {
    evaluate: Evaluate,
    hello: Hello,
    chosen: Chosen,
    selection: Selection,
    strictness: Strictness,
    known_failures: Option<PathBuf>,
    /// The first wrong argument to any method, kept for when the trials are made.
    mistake: Option<String>,
}

impl Harness {
    /// A harness for this function. It offers nothing until [`Self::dialect`] is called.
    pub fn new(evaluate: impl Fn(&Request) -> Outcome + Send + Sync + 'static) -> Self {
        Self {
            evaluate: Box::new(evaluate),
            hello: Hello::new("this implementation"),
            chosen: Chosen::default(),
            selection: Selection::default(),
            strictness: Strictness::default(),
            known_failures: None,
            mistake: None,
        }
    }

    /// Offers a dialect, with its options at their defaults.
    pub fn dialect(mut self, dialect: Dialect) -> Self {
        self.hello.offer(dialect);
        self
    }

    /// Offers a dialect with these values of an option, such as `charset`.
    pub fn option(mut self, dialect: Dialect, option: &str, values: &[&str]) -> Self {
        let offered = self.hello.offer_option(dialect, option, values);
        self.noting(offered)
    }

    /// Judges by a profile, such as `ansi` or `ace12`, in the dialect that has it.
    pub fn profile(mut self, name: &str) -> Self {
        let chosen = self.chosen.profile(name);
        self.noting(chosen)
    }

    /// With `full`, offers every function and not only the core.
    pub fn library(mut self, name: &str) -> Self {
        let chosen = self.chosen.library(name);
        self.noting(chosen)
    }

    /// Takes only the cases that one of the filters matches: an id, a folder of ids or a glob.
    pub fn filter(mut self, filter: &str) -> Self {
        let added = filter
            .parse()
            .map(|filter| self.selection.filters.push(filter));
        self.noting(added)
    }

    /// Leaves out the cases that a filter matches.
    pub fn skip(mut self, filter: &str) -> Self {
        let added = filter
            .parse()
            .map(|filter| self.selection.skips.push(filter));
        self.noting(added)
    }

    /// Holds the function to a known-failures file. A test starts in its package's folder.
    pub fn known_failures(mut self, path: impl Into<PathBuf>) -> Self {
        self.known_failures = Some(path.into());
        self
    }

    /// Demands that an expected error be of the expected kind.
    pub fn strict_errors(mut self) -> Self {
        self.strictness.strict_errors = true;
        self
    }

    /// Demands the reference's answer to unspecified cases too.
    pub fn enforce_unspecified(mut self) -> Self {
        self.strictness.enforce_unspecified = true;
        self
    }

    /// Runs the tests that the command line asks for.
    pub fn run(self) -> ExitCode {
        let arguments = Arguments::from_args();
        // nextest starts a process for each test, which should not load the whole corpus.
        let only = arguments
            .filter
            .as_deref()
            .filter(|id| arguments.exact && *id != UNMATCHED_TEST);
        match self.load_trials(only) {
            Ok(trials) => libtest_mimic::run(&arguments, trials).exit_code(),
            Err(error) => {
                let _ = writeln!(std::io::stderr(), "error: {error}");
                ExitCode::from(2)
            }
        }
    }

    /// The tests, to run with others of your own through libtest-mimic.
    pub fn trials(self) -> Result<Vec<Trial>, Error> {
        self.load_trials(None)
    }

    fn noting(mut self, result: Result<(), String>) -> Self {
        self.mistake = self.mistake.or(result.err());
        self
    }

    fn load_trials(mut self, only: Option<&str>) -> Result<Vec<Trial>, Error> {
        if let Some(mistake) = self.mistake {
            return Err(Error::NothingToRun(mistake));
        }
        self.hello = self.hello.with(&self.chosen);
        let mut files = Selection::default();
        // To rewrite the file takes every id, or its other lines would seem to match no case.
        files
            .filters
            .extend(only.filter(|_| !is_rewriting()).map(Filter::literal));
        let mut corpus = load::corpus(&embedded_corpus(), &files)?;
        let ids = corpus.ids();
        let mut known = self.known_failures.as_deref().map(open).transpose()?;
        if let Some(known) = &mut known {
            known.set_history(HISTORY, &corpus.cases);
        }
        match only {
            Some(id) => (corpus.cases).retain(|case| case.id == id && self.selection.takes(case)),
            None => corpus = self.selection.apply(corpus)?,
        }
        let requests = self.hello.requests(&corpus.cases);
        let skips: Vec<_> = requests.into_iter().map(Result::err).collect();
        if only.is_none() && !skips.contains(&None) {
            return Err(Error::NothingToRun(
                "every selected case is skipped: offer its dialect".to_owned(),
            ));
        }
        let mut judge = Judge {
            implementation: InProcess::new(self.hello.clone(), self.evaluate),
            hello: self.hello.clone(),
            strictness: self.strictness,
            known: None,
        };
        if let Some(mut known) = known {
            if is_rewriting() && skips.contains(&None) {
                let mut result = judge.run(corpus.clone())?;
                result.set_causes(causes(&result));
                let changes = match is_set(UPDATE) {
                    true => known.update(&result, &ids)?,
                    false => known.prune(&result, &ids)?,
                };
                let _ = writeln!(std::io::stderr(), "{changes}");
            }
            judge.known = Some(known);
        }
        let unmatched = judge
            .known
            .as_ref()
            .filter(|_| only.is_none())
            .map(|known| [known.no_longer_offered(&judge.hello), known.unmatched(&ids)].concat());
        let judge = Arc::new(judge);
        let trials = corpus.cases.into_iter().zip(skips).map(|(case, skip)| {
            let rules = corpus
                .rules
                .get_key_value(&case.rule)
                .map(|(id, rule)| (id.clone(), rule.clone()));
            let (id, judge) = (case.id.clone(), Arc::clone(&judge));
            let alone = Corpus {
                rules: rules.into_iter().collect(),
                cases: vec![case],
                ..Corpus::default()
            };
            let is_skipped = skip.is_some();
            // `--include-ignored` runs an ignored test too.
            let test = move || match skip {
                Some(why) => Ok(Completion::ignored_with(why)),
                None => judge.test(alone),
            };
            Trial::ignorable_test(id, test).with_ignored_flag(is_skipped)
        });
        Ok(trials.chain(unmatched.map(unmatched_trial)).collect())
    }
}

const UNMATCHED_TEST: &str = "known-failures/every-line-matches-a-case";

fn unmatched_trial(lines: Vec<conform_runner::Outdated>) -> Trial {
    let faults: Vec<_> = lines.iter().map(ToString::to_string).collect();
    Trial::test(UNMATCHED_TEST, move || {
        if faults.is_empty() {
            Ok(())
        } else {
            Err(with_update_hint(&faults.join("\n")))
        }
    })
}

fn is_set(variable: &str) -> bool {
    std::env::var_os(variable).is_some_and(|value| value == "1")
}

/// nextest lists the tests, lists the ignored ones, and then starts a process for each test.
/// Only the first of those rewrites the file.
fn is_rewriting() -> bool {
    let is_later = |word: std::ffi::OsString| word == "--exact" || word == "--ignored";
    (is_set(UPDATE) || is_set(PRUNE)) && !(is_set("NEXTEST") && std::env::args_os().any(is_later))
}

fn open(path: &Path) -> Result<KnownFailures, Error> {
    if !is_set(UPDATE) && !path.exists() {
        let why = format!("{} does not exist: {UPDATE}=1 creates it", path.display());
        return Err(Error::NothingToRun(why));
    }
    KnownFailures::open_or_empty(path)
}

fn with_update_hint(report: &str) -> Failed {
    report
        .replace("--update-known-failures", &format!("{UPDATE}=1"))
        .replace("--prune-known-failures", &format!("{PRUNE}=1"))
        .into()
}

struct Judge {
    implementation: InProcess<Evaluate>,
    hello: Hello,
    strictness: Strictness,
    known: Option<KnownFailures>,
}

impl Judge {
    fn run(&self, corpus: Corpus) -> Result<RunResult, Error> {
        conform_runner::run(
            corpus,
            &self.implementation,
            &self.hello,
            &Control::default(),
            self.strictness,
        )
    }

    fn test(&self, corpus: Corpus) -> Result<Completion, Failed> {
        let mut result = self.run(corpus)?;
        if let Some(known) = &self.known {
            // One test checks what is offered, for all of them.
            result.offered.clear();
            known.apply(&mut result);
        }
        if result.cases.iter().any(|case| case.newer) {
            let why = format!("fails, but is newer than the known failures: {UPDATE}=1 lists it");
            return Ok(Completion::ignored_with(why));
        }
        if result.conforms() {
            return Ok(Completion::Completed);
        }
        Err(with_update_hint(
            &Format::Text.render(&result, Options::default()),
        ))
    }
}
