//! How a case depends on the options: which it must set, and which profile would take an answer.

use std::collections::BTreeMap;
use std::sync::Arc;

use conform_runner::protocol::{Hello, Request};
use conform_runner::{Case, CaseResult, Level, RunResult, Strictness, Verdict, show};

use crate::needs::must_set_library;
use crate::reference::{self, Explanation, profiles};

/// Values of some options, by the options' names.
type Choice = Vec<(&'static str, &'static str)>;

/// Each option that a case leaves unset but must set, with a sentence that says why.
///
/// A case may be sent with any value of an option that it does not set, so neither the reference's
/// answer nor whether a page states it may change with one. It must also set `library: full` if
/// it needs more than the core.
pub(crate) fn must_set(case: &Case) -> Vec<(&'static str, String)> {
    let request = Request::of(case);
    let usual = reference::explain(&request);
    let mut found: Vec<(&str, String)> = Vec::new();
    for choice in other_choices(case) {
        if found
            .iter()
            .any(|(option, _)| choice.iter().any(|set| set.0 == *option))
        {
            continue;
        }
        if let Some(change) = change(&usual, &explain_with(&request, &choice)) {
            let with: Vec<_> = choice
                .iter()
                .map(|(option, value)| format!("{option}: {value}"))
                .collect();
            let (option, with) = (choice[0].0, with.join(" and "));
            found.push((
                option,
                format!("does not set {option}, but with {with} it {change}: set it"),
            ));
        }
    }
    found.extend(must_set_library(case).map(|why| ("library", why)));
    found
}

/// Every way to give the unset options other values than their defaults, the fewest changes first.
fn other_choices(case: &Case) -> Vec<Choice> {
    let is_free = |option| option != "library" && !case.settings.0.contains_key(option);
    let mut choices = vec![Choice::new()];
    for (option, values) in case
        .dialect
        .options()
        .filter(|(option, _)| is_free(*option))
    {
        for choice in choices.clone() {
            let with = |&value| [&choice[..], &[(option, value)]].concat();
            choices.extend(values[1..].iter().map(with));
        }
    }
    choices.sort_by_key(Vec::len);
    choices.split_off(1)
}

pub(crate) fn explain_with(request: &Request, choice: &[(&str, &str)]) -> Explanation {
    let mut other = request.clone();
    for (option, value) in choice {
        Arc::make_mut(&mut other.settings).set_text(option, value);
    }
    reference::explain(&other)
}

/// How the other answer differs from the usual one, as the end of a sentence.
pub(crate) fn change(usual: &Explanation, other: &Explanation) -> Option<String> {
    if !Strictness::FULL.accepts(&usual.outcome, &other.outcome) {
        return Some(format!("gives {}", show::outcome(&other.outcome)));
    }
    match [usual, other].map(|each| each.working.unspecified.first()) {
        [None, Some(choice)] => Some(format!("rests on what no page says ({choice})")),
        [Some(_), None] => Some("is stated by a page".to_owned()),
        _ => None,
    }
}

/// The dialect's profiles, but for the one that holds in this request.
pub(crate) fn other_profiles(request: &Request) -> Vec<&'static str> {
    let all = profiles(request.dialect);
    let own = request.settings.text("profile").or(all.first().copied());
    all.iter()
        .copied()
        .filter(|&profile| Some(profile) != own)
        .collect()
}

/// By another profile's name, the wrong answers that fail the run but that it would accept.
pub(crate) fn accepted_by_profile(run: &RunResult, hello: &Hello) -> BTreeMap<String, Vec<String>> {
    let strictness = run.run.strictness;
    // A case that sets no profile expects the same under all.
    let may_be_excused = |result: &&CaseResult| {
        result.verdict == Verdict::Fail
            && !result.known
            && (result.case.level != Level::Unspecified || strictness.enforce_unspecified)
            && result.case.settings.0.contains_key("profile")
    };
    let mut accepted = BTreeMap::<_, Vec<_>>::new();
    for CaseResult { case, actual, .. } in run.cases.iter().filter(may_be_excused) {
        let (Some(Ok(request)), Some(actual)) = (hello.requests([case]).pop(), actual) else {
            continue;
        };
        for profile in other_profiles(&request) {
            let there = explain_with(&request, &[("profile", profile)]);
            let is_free = !there.working.unspecified.is_empty() && !strictness.enforce_unspecified;
            if is_free || strictness.accepts(&there.outcome, actual) {
                accepted
                    .entry(profile.to_owned())
                    .or_default()
                    .push(case.id.clone());
            }
        }
    }
    accepted
}
