//! Cutting a failure down to the operations, spellings or precedences to mend.
//!
//! A step is one operation on its operands' right values, so no bug can hide another's step.

use std::collections::{BTreeSet, HashMap};
use std::iter::zip;
use std::rc::Rc;

use conform_reference::expression::{Expression, Head};

use super::bug::{Hit, Need, is_nested, is_operation, step_name};
use super::plainer;
use super::search::{Search, Tried};
use super::symptom::Symptom;
use super::trial::Failure;
use crate::diagnose::generate::sample::Sample;

/// Of a longer expression, only so many parts are asked: the smallest, and a spread of the rest.
const MOST_PARTS: usize = 60;

type Samples = fn(&Search, &Sample) -> Vec<Sample>;

/// The bugs of each failure. It has none if it passes when it is asked again.
pub(crate) fn localise(search: &mut Search, failures: &[Failure]) -> Vec<Vec<Rc<Hit>>> {
    // A value that cannot be written alone must not stand in for an operand.
    ask_each_part(search, failures, |_, part| plainer::stand_ins(part));
    let steps = ask_each_part(search, failures, plainer::steps);
    let rests = Vec::from_iter(zip(failures, &steps).map(|it| rests(search, it.0, it.1)));
    search.ask(zip(failures, &rests).collect());
    let (mut places, mut distinct, mut each) = (HashMap::new(), Vec::new(), Vec::new());
    for ((whole, steps), rests) in zip(failures, steps).zip(rests) {
        // A plainer spelling counts only where the written one fails, and may hide its bug.
        let by_part = steps.chunk_by(|a, b| a.0 == b.0).chain(rests.chunks(1));
        let all = by_part.flat_map(|own| own.iter().map_while(|it| it.1.failure()));
        let failing = all.filter(|it| it.symptom.is_answer() || it.is_like(whole));
        each.push(Vec::from_iter(failing.map(|step| {
            *places.entry(Rc::as_ptr(&step.trial)).or_insert_with(|| {
                distinct.push(step);
                distinct.len() - 1
            })
        })));
    }
    let hits = name_bugs(search, distinct);
    let own = |places: Vec<usize>| places.iter().map(|&it| Rc::clone(&hits[it])).collect();
    each.into_iter().map(own).collect()
}

/// The parts to ask alone, each after its place in the tree, the smallest first.
fn parts(tree: &Expression) -> Vec<(usize, &Expression)> {
    let mut parts = Vec::from_iter(tree.parts().into_iter().enumerate());
    parts.retain(|it| it.1.head != Head::Omitted);
    parts.sort_by_cached_key(|it| it.1.parts().len());
    let larger = parts.split_off(parts.len().min(MOST_PARTS / 2));
    let stride = larger.len().div_ceil(MOST_PARTS / 2).max(1);
    parts.extend(larger.into_iter().step_by(stride));
    parts
}

/// Asks what `make` makes of each part. A trial's label is its part's place.
fn ask_each_part(search: &mut Search, failures: &[Failure], make: Samples) -> Vec<Tried<usize>> {
    let lists = Vec::from_iter(failures.iter().map(|whole| {
        let mut trials = Vec::new();
        for (index, part) in parts(whole.tree()) {
            let own = make(search, &plainer::alone(&whole.trial.sample, part)).into_iter();
            trials.extend(own.filter_map(|it| Some((index, search.trial(it, &whole.trial)?))));
        }
        trials
    }));
    search.ask(zip(failures, &lists).collect());
    lists
}

/// What is left to ask of a failure: its failing steps' operands as written, and all of it with
/// those steps put right. If one of those fails, there is a bug in how steps meet.
fn rests(search: &Search, whole: &Failure, steps: &Tried<usize>) -> Tried<usize> {
    let firsts = steps.chunk_by(|a, b| a.0 == b.0).map(|own| &own[0]);
    let failing = firsts.filter(|it| it.1.failure().is_some_and(|it| it.is_like(whole)));
    let places = BTreeSet::from_iter(failing.map(|it| it.0));
    if places.is_empty() {
        return vec![(0, Rc::clone(&whole.trial))];
    }
    let (sample, parts) = (&whole.trial.sample, whole.tree().parts());
    // A change leaves the places before it as they were.
    let mend = |it, &index| plainer::as_value(search, &it, index);
    let rest = (!places.contains(&0)).then(|| places.iter().rev().try_fold(sample.clone(), mend));
    let operands = places.iter().flat_map(|&it| &parts[it].operands);
    let nested = operands.filter(|it| is_operation(it));
    let all = (nested.map(|it| plainer::alone(sample, it))).chain(rest.flatten());
    Vec::from_iter(all.filter_map(|it| Some((0, search.trial(it, &whole.trial)?))))
}

/// Takes from each failure all that it does not need in order to fail, and names what is left.
fn name_bugs(search: &mut Search, mut failures: Vec<Failure>) -> Vec<Rc<Hit>> {
    let smaller = |_: &Search, sample: &Sample| {
        let inner = parts(&sample.tree).into_iter().filter(|it| it.0 > 0);
        Vec::from_iter(inner.map(|(_, part)| ((), plainer::alone(sample, part))))
    };
    search.simplify(&mut failures, smaller, |(), _, _| true);
    // A simpler operator of the same family may yet take the place of the top one.
    let top = |it: &Failure| is_operation(it.tree()).then(|| step_name(it.tree()));
    let written = Vec::from_iter(failures.iter().map(top));
    let accepts = |need: &Need, old: &Failure, new: &Failure| match need {
        // These candidates have another value, so another symptom is another bug.
        Need::Form | Need::Nothing => old.symptom == new.symptom,
        // What is refused only before the change, or only after it, has met another bug.
        _ => (old.symptom == Symptom::Refused) == (new.symptom == Symptom::Refused),
    };
    let tried = search.simplify(&mut failures, plainer::each_way, accepts);
    let hits = zip(failures, zip(tried, written)).map(|(failure, (mut tried, written))| {
        let is_open = tried.iter().any(|it| it.1.verdict().is_none());
        // A candidate that ran out of time may only have been slow.
        tried.retain(|(_, trial)| trial.verdict().is_some() && !trial.has_timed_out());
        let mut need = Need::of(&failure.trial.sample, tried.into_iter().map(|it| it.0));
        let is_unsettled = need > Need::Computed && is_nested(failure.tree());
        let is_guess = is_unsettled || (is_open && search.judge.is_stopped());
        if is_guess {
            need = Need::Spelling("an expression that could not be cut down".to_owned());
        }
        Rc::new(Hit::new(failure, need, written, is_guess))
    });
    hits.collect()
}
