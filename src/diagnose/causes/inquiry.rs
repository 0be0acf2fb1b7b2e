//! From each failing case to its hits: by asking the implementation, or else by a guess.

use std::collections::{HashMap, HashSet};
use std::iter::zip;
use std::mem::take;
use std::rc::Rc;

use conform_reference::expression::Head;
use conform_runner::protocol::Request;
use conform_runner::{CaseResult, Outcome, Verdict};

use super::evidence::{Evidence, Feature, features};
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;
use crate::diagnose::localise::bug::{Hit, Need, is_operation, step_name};
use crate::diagnose::localise::search::Search;
use crate::diagnose::localise::steps::localise;
use crate::diagnose::localise::symptom::Symptom;
use crate::diagnose::localise::trial::{Failure, Trial};

/// How the reason starts when an answer is absent, as from a replay file that was cut off.
pub(super) const NO_ANSWER: &str = "no answer";

/// An expression of so many bytes may have too many tokens for a tree.
const LONG: usize = 500;

/// So many refusals of an operation that never passes are asked about, to see whether it is lacking.
const SAMPLED: usize = 5;

pub(super) struct Failed {
    pub(super) result: Rc<CaseResult>,
    pub(super) sample: Sample,
    /// It has none if it has no tree. Its sample is then one leaf.
    features: Vec<Feature>,
    /// It has one at least, once the rest are guessed.
    pub(super) hits: Vec<Rc<Hit>>,
}

impl Failed {
    pub(super) fn new(result: &CaseResult) -> Self {
        let (case, sample) = (&result.case, Sample::of(&result.case));
        let as_leaf = || Sample::new(write::literal(&case.expr), Request::of(case));
        Self {
            result: Rc::new(result.clone()),
            features: sample.as_ref().map(features).unwrap_or_default(),
            sample: sample.unwrap_or_else(|| as_leaf().with_settings([])),
            hits: Vec::new(),
        }
    }

    /// Only the reference can say what a step should give, so it must agree on the whole.
    fn as_failure(&self, Search { judge, .. }: &Search) -> Option<Failure> {
        let trial = (self.features.first()).and_then(|_| judge.trial(self.sample.clone()))?;
        let agrees = (judge.strictness).accepts(&self.result.case.expected, &trial.case.expected);
        agrees.then(|| trial.failing_as(Rc::clone(&self.result)))?
    }

    /// Whether it is refused, and has operations, all of which are among these.
    fn is_refusal_of(&self, is_among: impl FnMut(String) -> bool) -> bool {
        let parts = self.sample.tree.parts();
        let names = parts.into_iter().filter(|it| is_operation(it));
        let is_refused = Symptom::of(&self.result, None) == Some(Symptom::Refused);
        is_refused && names.map(step_name).map(is_among).min() == Some(true)
    }

    /// A hit for the feature that has the greatest `share` of failures.
    fn guess(&self, is_wide: bool, share: impl Fn(&str) -> usize) -> Option<Rc<Hit>> {
        let (case, parts) = (&self.result.case, self.sample.tree.parts());
        // Nearly every case has a literal, and only a wide run can show that variables fail.
        let likely = self.features.iter().filter(|it| match parts[it.part].head {
            _ if it.part == 0 || it.need != Need::Nothing => true,
            head => head != Head::Literal && (head != Head::Variable || is_wide),
        });
        let seen = self.result.detail.as_ref().and_then(|it| it.lines().next());
        let named = |it: &str, is_guess| self.put_down_to(0, Need::Spelling(it.into()), is_guess);
        match likely.rev().max_by_key(|it| share(&it.name)) {
            _ if let Some(why) = seen.filter(|it| it.starts_with(NO_ANSWER)) => named(why, false),
            Some(it) => self.put_down_to(it.part, it.need.clone(), true),
            None if case.expr.len() > LONG => self.put_down_to(0, Need::Length, true),
            None if let Outcome::Error { .. } = case.expected => named("a bad expression", false),
            None => named("an expression beyond the reference", true),
        }
    }

    /// Puts the case's own answer down to one of its parts.
    fn put_down_to(&self, part: usize, need: Need, is_guess: bool) -> Option<Rc<Hit>> {
        let tree = self.sample.tree.parts()[part].clone();
        let trial = Rc::new(Trial::new(self.sample.with_tree(tree)));
        let failure = trial.failing_as(Rc::clone(&self.result))?;
        Some(Rc::new(Hit::new(failure, need, None, is_guess)))
    }
}

/// Finds the hits of these cases, as far as the search's bounds allow.
pub(super) fn ask(mut cases: Vec<&mut Failed>, search: &mut Search, evidence: &Evidence) {
    let first = cases.iter().find_map(|it| it.as_failure(search));
    let (judge, mut times) = (&mut search.judge, HashMap::<_, usize>::new());
    if !first.is_some_and(|it| judge.can_ask(&it.trial.sample)) {
        return;
    }
    // Hangs lead the report and cost the most to ask about, so they get the first half of the time.
    let kept_back = judge.time_left / 2;
    judge.time_left -= kept_back;
    let hangs = cases.extract_if(.., |it| it.result.verdict == Verdict::Timeout);
    find_hits(&mut Vec::from_iter(hangs), search);
    search.judge.time_left += kept_back;
    // Most failures of a young implementation have nothing but operations that it lacks.
    let mut is_sampled = |name: String| {
        let seen = times.entry(name.clone()).or_default();
        *seen += 1;
        *seen > SAMPLED && evidence.count_passing(&name) == 0
    };
    let mut later = Vec::from_iter(cases.extract_if(.., |it| it.is_refusal_of(&mut is_sampled)));
    find_hits(&mut cases, search);
    let hits = cases.iter().flat_map(|it| &it.hits);
    let lacking = lacking(hits.map(|it| &**it), evidence);
    later.retain(|case| !case.is_refusal_of(|name| lacking.contains(&name)));
    find_hits(&mut later, search);
}

fn find_hits(cases: &mut [&mut Failed], search: &mut Search) {
    let all = (cases.iter_mut()).filter_map(|it| Some((it.as_failure(search)?, it)));
    let (failures, cases): (Vec<_>, Vec<_>) = all.unzip();
    for (case, (hits, failure)) in zip(cases, zip(localise(search, &failures), failures)) {
        case.hits = hits.into_iter().filter(|it| !it.bug.is_guess).collect();
        let (asked, own) = (&failure.trial.case, &case.result.case);
        let name = match (asked.expr == own.expr, asked.vars == own.vars) {
            _ if failure.trial.verdict() != Some(Verdict::Pass) => continue,
            (false, _) => "a blank or a comment beside an operand",
            (_, false) => "a variable that is not used",
            _ => "a case that passes when it is asked again",
        };
        case.hits = Vec::from_iter(case.put_down_to(0, Need::Spelling(name.into()), false));
    }
}

/// The operations and spellings that are refused, and never give a value, whether right or wrong.
pub(super) fn lacking<'a>(hits: impl Iterator<Item = &'a Hit>, all: &Evidence) -> HashSet<String> {
    let (mut refused, mut answered) = (HashSet::new(), HashSet::new());
    for hit in hits.filter(|it| it.is_of_a_step() || it.is_of_a_spelling()) {
        match hit.failure.symptom {
            Symptom::Refused if all.count_passing(&hit.name) == 0 => refused.insert(&hit.name),
            Symptom::WrongValue | Symptom::Layout | Symptom::Accepted => answered.insert(&hit.name),
            _ => continue,
        };
    }
    (&refused - &answered).into_iter().cloned().collect()
}

/// Adds the hits that the passing cases point to. A case that has none gets a guess.
pub(super) fn complete(cases: &mut [Failed], all: &Evidence) {
    let (mut failing, mut found) = (HashMap::<_, usize>::new(), HashMap::new());
    for case in &*cases {
        (case.features.iter()).for_each(|it| *failing.entry(it.name.clone()).or_default() += 1);
        let wrong = case.hits.iter().filter(|it| it.bug.symptom.is_answer());
        found.extend(wrong.map(|it| (it.name.clone(), Rc::clone(it))));
    }
    for case in cases {
        let (mut hits, parts) = (take(&mut case.hits), case.sample.tree.parts());
        let is_answer = case.result.verdict == Verdict::Fail;
        let is_wrong = is_answer && matches!(case.result.case.expected, Outcome::Value(_));
        // What never works fails every case that has it, though another bug may hide it there.
        for Feature { name, need, part } in case.features.iter().filter(|_| is_wrong) {
            if all.count_passing(name) > 0 || hits.iter().any(|it| it.name == *name) {
                continue;
            }
            // Only a leaf can always be asked alone. Anything else may be hidden in every question.
            let is_leaf = matches!(parts[*part].head, Head::Literal | Head::Variable);
            let is_untried = !is_leaf && !matches!(need, Need::Precedence(..));
            if is_untried && all.is_wide && !hits.is_empty() && !found.contains_key(name) {
                let guess = case.put_down_to(*part, need.clone(), true);
                found.extend(guess.map(|hit| (name.clone(), hit)));
            }
            if let Some(hit) = found.get(name) {
                let is_inside = |it: &Feature| it.part > 0 && it.name == *name;
                hits.retain(|it| !features(&it.failure.trial.sample).iter().any(is_inside));
                hits.push(Rc::clone(hit));
            }
        }
        // One more pass is supposed, so that a feature of few cases is not certain.
        let share = |it: &str| failing[it] * 1000 / (failing[it] + all.count_passing(it) + 1);
        if (hits.iter()).all(|it| it.bug.symptom.is_answer() != is_answer) {
            hits.extend(case.guess(all.is_wide, share));
        }
        case.hits = hits;
    }
}
