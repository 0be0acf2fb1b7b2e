//! Putting a corpus to an implementation.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use super::fail_fast;
use super::judge::judge;
use super::result::{
    CaseResult, FORMAT, Invocation, Kit, Offered, RunResult, Subject, Verdict, summary,
};
use super::strictness::Strictness;
use crate::corpus::digest;
use crate::implementation::control::Control;
use crate::implementation::interface::{Implementation, Reply};
use crate::model::case::{Case, Corpus, Rule};
use crate::model::dialect::Dialect;
use crate::model::value::Outcome;
use crate::protocol::hello::Hello;
use crate::text::problem::Error;
use crate::text::show;

type Rules = BTreeMap<Arc<str>, Rule>;

/// Judges every case that `hello`, the implementation's own, offers. To offer none is an error.
/// A recorded case is asked under another charset, collation, table or profile if its own is not offered.
pub fn run(
    corpus: Corpus,
    implementation: &dyn Implementation,
    hello: &Hello,
    control: &Control,
    strictness: Strictness,
) -> Result<RunResult, Error> {
    RunResult::of_run(
        corpus,
        &HashMap::new(),
        implementation,
        hello,
        control,
        strictness,
    )
}

impl RunResult {
    /// What [`run`] gives, with the cases in `spared` skipped for the reasons that it holds by id.
    #[doc(hidden)]
    pub fn of_run(
        corpus: Corpus,
        spared: &HashMap<String, String>,
        implementation: &dyn Implementation,
        hello: &Hello,
        control: &Control,
        strictness: Strictness,
    ) -> Result<Self, Error> {
        run_sparing(corpus, spared, implementation, hello, control, strictness)
    }

    /// A run of the failures that fuzzing found. It has no causes yet.
    #[doc(hidden)]
    pub fn of_findings(hello: &Hello, rules: Rules, mut results: Vec<CaseResult>) -> Self {
        // A stored report must hold a case, so one with no finding gets one that is skipped.
        if results.is_empty() {
            let dialect = hello.dialects().next().unwrap_or(Dialect::Rexx);
            let (rule, one) = ("none".into(), Outcome::string("1"));
            let case = Case::new(rule, "found", dialect, "1".into(), one);
            results.push(skipped(case, "there is no finding".to_owned()));
        }
        results.sort_by(|a, b| a.case.id.cmp(&b.case.id));
        let digest = digest::of_cases(&Vec::from_iter(results.iter().map(|it| it.case.clone())));
        Self::of_results(hello, rules, results, digest)
    }

    fn of_results(hello: &Hello, rules: Rules, cases: Vec<CaseResult>, digest: String) -> Self {
        Self {
            format: FORMAT,
            implementation: Subject {
                name: hello.name.clone(),
                version: hello.version.clone(),
                command: None,
            },
            kit: Kit {
                version: env!("CARGO_PKG_VERSION").to_owned(),
                corpus: digest,
                unsharded: None,
            },
            summary: summary(&cases),
            run: Invocation::default(),
            offered: offered(hello),
            left_out: BTreeMap::new(),
            faults: Vec::new(),
            outdated: Vec::new(),
            warnings: hello.warnings().to_vec(),
            causes: Vec::new(),
            accepted_by_profile: BTreeMap::new(),
            rules,
            cases,
        }
    }
}

fn run_sparing(
    mut corpus: Corpus,
    spared: &HashMap<String, String>,
    implementation: &dyn Implementation,
    hello: &Hello,
    control: &Control,
    strictness: Strictness,
) -> Result<RunResult, Error> {
    let crossings = corpus.cross_to(hello);
    let mut requests = Vec::with_capacity(corpus.cases.len());
    // Collected in place, the skips would keep the whole of the larger list's memory.
    let mut skips = Vec::with_capacity(corpus.cases.len());
    for (case, request) in corpus.cases.iter().zip(hello.requests(&corpus.cases)) {
        let request = spared.get(&case.id).cloned().map_or(request, Err);
        skips.push(request.map(|request| requests.push(request)).err());
    }
    if requests.is_empty() {
        let reasons: Vec<_> = skips
            .into_iter()
            .flatten()
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect();
        let name = show::plain(&hello.name);
        return Err(Error::NothingToRun(format!(
            "every selected case is skipped by {name}: {}",
            reasons.join(", ")
        )));
    }
    control.start(requests.len());
    let mut corpus_digest = String::new();
    let replies = rayon::in_place_scope(|scope| {
        scope.spawn(|_| corpus_digest = digest::of_cases(&corpus.cases));
        if !control.fail_fast {
            return implementation.answer(&requests, control);
        }
        let cases = corpus.cases.iter().zip(&skips);
        let offered: Vec<_> = cases
            .filter_map(|(case, skip)| skip.is_none().then_some(case))
            .collect();
        fail_fast::replies(implementation, &offered, &requests, control, strictness)
    })?;
    drop(requests);

    let mut each = replies.each.into_iter();
    let judged = corpus
        .cases
        .into_iter()
        .zip(skips)
        .map(|(case, skip)| match skip {
            None => judge(case, each.next().unwrap_or(Reply::NotRun), strictness),
            Some(why) => skipped(case, why),
        });
    let mut cases: Vec<_> = judged.collect();
    (cases.iter_mut()).for_each(|result| hello.choose_profile(&mut result.case));
    let times = control.take_times();
    for result in cases.iter_mut().filter(|result| result.verdict.is_judged()) {
        result.time = times.get(&result.case.id).copied().unwrap_or_default();
    }
    let interruption = interruption(&cases, control);
    let mut result = RunResult::of_results(hello, corpus.rules, cases, corpus_digest);
    result.implementation.command = implementation.command();
    result.kit.unsharded = corpus.unsharded;
    result.run.strictness = strictness;
    result.faults = replies.faults.into_iter().chain(interruption).collect();
    (result.warnings).extend(crossings.into_iter().chain(replies.warnings));
    result.set_causes(Vec::new());
    Ok(result)
}

fn skipped(case: Case, why: String) -> CaseResult {
    CaseResult {
        verdict: Verdict::Skip,
        detail: Some(why),
        ..judge(case, Reply::NotRun, Strictness::default())
    }
}

pub(super) fn offered(hello: &Hello) -> Offered {
    let options = |dialect: Dialect| {
        let values = |option| {
            hello
                .offered(dialect, option)
                .into_iter()
                .map(str::to_owned)
        };
        let options = dialect
            .options()
            .map(|(option, _)| (option.to_owned(), values(option).collect()));
        (dialect.to_string(), options.collect())
    };
    hello.dialects().map(options).collect()
}

fn interruption(cases: &[CaseResult], control: &Control) -> Option<String> {
    let count = cases
        .iter()
        .filter(|result| result.verdict == Verdict::NotRun)
        .count();
    let left = show::counted(count, "case");
    control
        .is_interrupted()
        .then(|| format!("interrupted, with {left} not run"))
}
