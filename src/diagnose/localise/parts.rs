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

/// For each failure, its parts that fail alike although none of their own parts does, the smallest
/// first. That is the failure itself if no part of it fails.
pub(crate) fn smallest_parts(search: &mut Search, failures: &[Failure]) -> Vec<Vec<Failure>> {
    let parts = Vec::from_iter(failures.iter().map(|it| parts(search, &it.trial)));
    let mut seen = HashSet::new();
    let leaves = failures.iter().flat_map(|Failure { trial, .. }| {
        let leaves = plainer::stand_ins(&trial.sample, MOST_PARTS).into_iter();
        leaves.map(move |leaf| (leaf, trial))
    });
    let leaves = leaves.filter(|(leaf, _)| seen.insert(plainer::identity(leaf)));
    let leaves = Vec::from_iter(leaves.filter_map(|(leaf, like)| search.trial(leaf, like)));
    let lists = (failures.iter().zip(&parts)).map(|(it, all)| (it.symptom, all.iter().collect()));
    let mut lists = Vec::from_iter(lists);
    lists.push((Symptom::Misread, leaves.iter().collect()));
    search.ask(lists);
    let broken = leaves
        .iter()
        .filter(|it| search.judge.failure(it).is_some());
    let broken = Vec::from_iter(broken.map(|it| plainer::identity(&it.sample)));
    search.broken.extend(broken);

    let smallest = |(whole, parts): (&Failure, Vec<Trial>)| {
        let mut found = Vec::<Failure>::new();
        for part in parts.iter().filter_map(|it| search.judge.failure(it)) {
            let holds = |it: &Failure| position(&part.trial.sample.tree, it).is_some();
            if part.symptom.broadly() == whole.symptom.broadly() && !found.iter().any(holds) {
                found.push(part);
            }
        }
        found.extend(found.is_empty().then(|| whole.clone()));
        found
    };
    failures.iter().zip(parts).map(smallest).collect()
}

/// Each part alone, the smallest first.
fn parts(search: &Search, whole: &Trial) -> Vec<Trial> {
    let mut parts = whole.sample.tree.parts().split_off(1);
    parts.retain(|part| part.head != Head::Omitted);
    parts.sort_by_cached_key(|part| part.parts().len());
    let mut seen = HashSet::new();
    parts.retain(|part| !part.operands.is_empty() || seen.insert(&part.text));
    let larger = parts.split_off(parts.len().min(MOST_PARTS / 2));
    parts.extend(
        larger
            .iter()
            .step_by(larger.len().div_ceil(MOST_PARTS / 2).max(1)),
    );
    let alone = |part: &Expression| {
        whole
            .sample
            .with_tree(edited(part, |it| it.parentheses = 0))
    };
    (parts
        .into_iter()
        .filter_map(|it| search.trial(alone(it), whole)))
    .collect()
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
