//! Cutting a failure down to the operation, spelling or precedence to mend.
//!
//! No step brings in a value or a spelling that fails alone, so a rare bug cannot slide into a
//! common one.

use std::collections::HashSet;

use conform_reference::expression::{Expression, Head};

use super::bug::{Hit, Need};
use super::plainer::{self, edited};
use super::search::Search;
use super::symptom::Symptom;
use super::trial::{Failure, Trial};

/// Of a longer expression, only so many parts are asked: the smallest, and a spread of the rest.
const MOST_PARTS: usize = 60;

/// How many parts an operation on two leaves has, if one of them has a sign.
const SINGLE_STEP: usize = 4;

/// For each failure, its parts that fail alike although none of their own parts does, the smallest
/// first. That is the failure itself if no part of it fails.
pub(crate) fn smallest_parts(search: &mut Search, failures: &[Failure]) -> Vec<Vec<Failure>> {
    let mut found = vec![Vec::<Failure>::new(); failures.len()];
    let all = Vec::from_iter(failures.iter().map(|it| parts(&it.trial.sample.tree)));
    let holds =
        |part: &Expression, found: &[Failure]| found.iter().any(|it| position(part, it).is_some());
    // Most bugs show in a single step, and then no part round that step need be asked.
    for sizes in [0..=SINGLE_STEP, SINGLE_STEP + 1..=usize::MAX] {
        let trials = failures
            .iter()
            .zip(&all)
            .zip(&found)
            .map(|((whole, all), found)| {
                let open = all
                    .iter()
                    .filter(|(size, part)| sizes.contains(size) && !holds(part, found));
                let alone = |part| {
                    whole
                        .trial
                        .sample
                        .with_tree(edited(part, |it| it.parentheses = 0))
                };
                Vec::from_iter(open.filter_map(|(_, part)| search.trial(alone(part), &whole.trial)))
            });
        let trials = Vec::from_iter(trials);
        let lists = failures.iter().zip(&trials);
        search.ask(
            lists
                .map(|(it, own)| (it.symptom, own.iter().collect()))
                .collect(),
        );
        for ((whole, trials), found) in failures.iter().zip(trials).zip(&mut found) {
            for part in trials.iter().filter_map(|it| search.judge.failure(it)) {
                let is_alike = part.symptom.broadly() == whole.symptom.broadly();
                if is_alike && !holds(&part.trial.sample.tree, found) {
                    found.push(part);
                }
            }
        }
    }
    for (whole, found) in failures.iter().zip(&mut found) {
        found.extend(found.is_empty().then(|| whole.clone()));
    }
    try_stand_ins(search, found.iter().flatten());
    found
}

/// Notes which of the plain values that may take the place of these failures' parts fail alone.
fn try_stand_ins<'a>(search: &mut Search, failures: impl Iterator<Item = &'a Failure>) {
    let (mut questions, mut seen, mut trials) = (HashSet::new(), HashSet::new(), Vec::new());
    for Failure { trial, .. } in failures.filter(|it| questions.insert(&it.trial.question)) {
        let leaves = plainer::stand_ins(&trial.sample).into_iter();
        let leaves = leaves.filter(|leaf| seen.insert(plainer::identity(leaf)));
        trials.extend(leaves.filter_map(|leaf| search.trial(leaf, trial)));
    }
    search.ask(vec![(Symptom::Misread, trials.iter().collect())]);
    trials.retain(|it| search.judge.failure(it).is_some());
    (search.broken).extend(trials.iter().map(|it| plainer::identity(&it.sample)));
}

/// The parts to ask alone, each after its size, the smallest first.
fn parts(tree: &Expression) -> Vec<(usize, &Expression)> {
    let (mut parts, mut seen) = (tree.parts().split_off(1), HashSet::new());
    parts.retain(|it| {
        it.head != Head::Omitted && (!it.operands.is_empty() || seen.insert(&it.text))
    });
    let mut parts = Vec::from_iter(parts.into_iter().map(|it| (it.parts().len(), it)));
    parts.sort_by_key(|it| it.0);
    let larger = parts.split_off(parts.len().min(MOST_PARTS / 2));
    let stride = larger.len().div_ceil(MOST_PARTS / 2).max(1);
    parts.extend(larger.into_iter().step_by(stride));
    parts
}

/// Where among a tree's parts the failure's expression is.
fn position(tree: &Expression, failure: &Failure) -> Option<usize> {
    let part = &failure.trial.sample.tree;
    (tree.parts().iter()).position(|it| it.text == part.text && it.operands == part.operands)
}

/// The failure with the right values in place of these parts. If it fails too, it has another bug.
pub(crate) fn without(search: &Search, whole: &Failure, parts: &[Failure]) -> Option<Trial> {
    let mut sample = whole.trial.sample.clone();
    for part in parts {
        // A part can stand in several places.
        for _ in 0..MOST_PARTS {
            let Some(index) = position(&sample.tree, part) else {
                break;
            };
            sample = plainer::as_value(search, &sample, index).filter(|_| index > 0)?;
        }
    }
    search.trial(sample, &whole.trial)
}

/// Takes from each failure all that it does not need in order to fail, and names what is left.
/// No part of a failure may fail alone. The hits come in the order of the failures.
pub(crate) fn name_bugs(search: &mut Search, mut failures: Vec<Failure>) -> Vec<Hit> {
    let written = Vec::from_iter(failures.iter().map(|it| it.trial.sample.tree.operator()));
    // Most failures need only their operation and its values, which one question shows.
    let plainest = |search: &Search, sample: &_| {
        Vec::from_iter(plainer::plainest(search, sample).map(|it| ((), it)))
    };
    search.simplify(&mut failures, plainest, |(), old, new| {
        old.symptom == new.symptom
    });
    let accepts = |need: &Need, old: &Failure, new: &Failure| match need {
        // These candidates have another value, so another symptom is another bug.
        Need::Setting(_) | Need::Nothing => old.symptom == new.symptom,
        // What is no longer refused has got past one bug, and met the next.
        _ => old.symptom != Symptom::Refused || new.symptom == Symptom::Refused,
    };
    let last = search.simplify(&mut failures, plainer::each_way, accepts);
    let hits = failures.into_iter().zip(last).zip(written);
    let hit = |((failure, mut tried), written): ((Failure, Vec<(Need, Trial)>), _)| {
        let judge = &search.judge;
        let is_cut_short = judge.is_stopped() && !tried.iter().all(|it| judge.has_answered(&it.1));
        // A candidate that ran out of time may only have been slow.
        tried.retain(|(_, trial)| judge.has_answered(trial) && !judge.has_timed_out(trial));
        let needs = tried.into_iter().map(|(need, _)| need).collect();
        Hit::of(failure, needs, written, is_cut_short)
    };
    hits.map(hit).collect()
}

/// One hit for each failure, in their order.
pub(crate) fn localise(search: &mut Search, failures: &[Failure]) -> Vec<Hit> {
    let smallest = smallest_parts(search, failures).into_iter();
    name_bugs(
        search,
        smallest.filter_map(|it| it.into_iter().next()).collect(),
    )
}
