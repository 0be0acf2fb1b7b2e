//! Putting together the hits that one change to the implementation is likely to clear.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use conform_reference::advantage::Type;
use conform_reference::expression::Head;

use super::evidence::Evidence;
use super::inquiry::lacking;
use super::title::{Claim, Group, telling_types};
use crate::diagnose::localise::bug::Hit;
use crate::diagnose::localise::class::{Facts, WHEN_THE_RESULT};
use crate::diagnose::localise::symptom::{Symptom, WRONG_VALUE};

/// A condition is believed only if it is this unlikely that its steps all fail by chance.
const CHANCE: f64 = 0.01;

/// Fewer hits than this are too few to be set apart from others of their bug.
const FEW: usize = 3;

/// A group has at least this many hits for each stray.
const STRAYS: usize = 5;

/// Each hit is in exactly one group.
pub(super) fn groups<'a>(mut hits: Vec<&'a Hit>, evidence: &Evidence) -> Vec<Group<'a>> {
    let (names, mut groups) = (lacking(hits.iter().copied(), evidence), Vec::new());
    let is_error = |it: &Hit| matches!(it.failure.symptom, Symptom::Refused | Symptom::WrongError);
    let refused = hits.extract_if(.., |it| is_error(it) && names.contains(&it.name));
    for hits in by_key(refused, |it| &it.name).into_values() {
        let claim = Claim::Lacking(evidence.is_wide);
        groups.push(Group { hits, claim });
    }
    let mut parts = Vec::new();
    for mut hits in by_key(hits, |it| &it.bug).into_values() {
        // Those that have a condition which no passing step has may be a bug of their own,
        // unless they are nearly all.
        while let Some((words, fails, _)) = likeliest(&hits, evidence)
            && (hits[0].is_of_a_step() && fails * 5 < hits.len() * 4)
        {
            let with = hits.extract_if(.., |it| it.facts.conditions.contains(words));
            parts.push(described(with.collect(), evidence));
        }
        parts.push(described(hits, evidence));
    }
    for (shared, alike) in by_key(parts, shared_trait) {
        let hits = alike.iter().flat_map(|it| it.hits.iter().copied());
        let joined = shared.as_ref().map(|_| described(hits.collect(), evidence));
        // A condition that joins the groups must hold for them together.
        let needs_claim = shared.is_some_and(|it| it.2.starts_with("when"));
        let joined = joined.filter(|it| !needs_claim || it.claim != Claim::None);
        groups.extend(joined.map_or(alike, |it| vec![it]));
    }
    with_strays(groups)
}

/// One bug shows in a few odd ways besides its usual one. So an operation's small groups join its
/// largest, if that says no more than "wrong", for as long as they stay a small share of it.
fn with_strays(mut groups: Vec<Group>) -> Vec<Group> {
    groups.sort_by_key(|it| Reverse(it.hits.len()));
    // By operation: the place of its largest group, and how many more hits that can take.
    let (mut kept, mut hosts) = (Vec::<Group>::new(), HashMap::<_, (usize, usize)>::new());
    for group in groups {
        let (hits, name) = (&group.hits, &group.hits[0].name);
        let is_own = |it: &&Hit| it.name == *name && it.is_of_a_step() && !it.bug.is_guess;
        let is_vague = group.claim == Claim::None && hits.iter().any(|it| it.how == WRONG_VALUE);
        match hosts.get_mut(name) {
            _ if !hits.iter().all(is_own) || !hits[0].bug.symptom.is_answer() => {}
            Some((place, room)) if hits.len() <= *room => {
                *room -= hits.len();
                kept[*place].hits.extend(hits);
                continue;
            }
            None if is_vague => _ = hosts.insert(name, (kept.len(), hits.len() / STRAYS)),
            _ => {}
        }
        kept.push(group);
    }
    kept
}

fn by_key<T, K: Ord>(all: impl IntoIterator<Item = T>, key: fn(&T) -> K) -> BTreeMap<K, Vec<T>> {
    let mut lists = BTreeMap::<_, Vec<_>>::new();
    (all.into_iter()).for_each(|it| lists.entry(key(&it)).or_default().push(it));
    lists
}

fn described<'a>(hits: Vec<&'a Hit>, evidence: &Evidence) -> Group<'a> {
    let whole = likeliest(&hits, evidence).filter(|it| it.1 == hits.len());
    let claim = whole.map_or(Claim::None, |it| Claim::When(it.0.clone(), it.2));
    Group { hits, claim }
}

/// The condition that sets the most hits apart from the passing steps, and how many of each have it.
fn likeliest<'a>(hits: &[&'a Hit], evidence: &Evidence) -> Option<(&'a String, usize, usize)> {
    let (bug, total) = (&hits[0].bug, hits.len());
    let is_plain = hits[0].is_of_a_step() || hits.iter().all(|it| it.is_of_a_spelling());
    // The reference's own message says why a step must be refused.
    let is_told = matches!(bug.symptom, Symptom::Accepted | Symptom::WrongError);
    (is_plain && !is_told && !bug.is_guess && total > 1).then_some(())?;
    let names = BTreeSet::from_iter(hits.iter().map(|it| &it.name));
    let (types, is_vague) = (telling_types(hits), particular(hits).is_none());
    let mut passes = Vec::from_iter(names.iter().flat_map(|it| evidence.steps_passing(it)));
    passes.retain(|it| types.is_empty() || types.contains(&it.types));
    let failing = counts(hits.iter().map(|it| &it.facts));
    let passing = counts(passes.iter().copied());
    let rate = total as f64 / (total + passes.len()) as f64;
    let is_telling = |&(words, fails, passed): &(&String, usize, usize)| {
        // Where much else fails too, the condition only picks out a part of one bug.
        let stands_out = fails >= FEW && is_vague && (total - fails) * 4 <= passes.len();
        let is_news = match words.starts_with(WHEN_THE_RESULT) {
            // That a result has blanks says nothing new of a step that loses blanks.
            true => fails == total && passed == 0 && is_vague,
            false => fails == total || stands_out,
        };
        is_news && passed * 5 <= fails && rate.powf((fails - passed) as f64) < CHANCE
    };
    let all = hits.iter().flat_map(|it| &it.facts.conditions);
    let counted = all.map(|it| (it, failing[it], passing.get(it).copied().unwrap_or(0)));
    (counted.filter(is_telling)).min_by_key(|&(_, fails, passed)| (Reverse(fails), passed))
}

/// How many of the steps have each condition.
fn counts<'a>(steps: impl Iterator<Item = &'a Facts>) -> HashMap<&'a String, usize> {
    let mut counts = HashMap::new();
    let each = steps.flat_map(|it| BTreeSet::from_iter(&it.conditions));
    each.for_each(|it| *counts.entry(it).or_default() += 1);
    counts
}

/// The one way in which the hits all go wrong, if it says more than their symptom does.
fn particular(hits: &[&Hit]) -> Option<&'static str> {
    let is_vague = [WRONG_VALUE, hits[0].failure.symptom.verb()].contains(&hits[0].how);
    (!is_vague && hits.iter().all(|it| it.how == hits[0].how)).then_some(hits[0].how)
}

/// The kind of a group's operations, and what is particular in how they fail. Those alike are joined.
fn shared_trait(Group { hits, claim }: &Group) -> Option<(Symptom, &'static str, String)> {
    let (hit, tree, types) = (hits[0], hits[0].failure.tree(), telling_types(hits));
    let kin = match tree.operator() {
        _ if hit.bug.is_guess => return None,
        _ if tree.head == Head::Variable && !hit.is_of_a_step() && !types.is_empty() => "fields",
        _ if !hit.is_of_a_step() || tree.operands.is_empty() => return None,
        _ if matches!(claim, Claim::When(words, _) if words.ends_with("matters")) => "settings",
        Some(it) if it.signatures.iter().any(|it| it.1 == Type::Number) => "arithmetic",
        Some(it) => it.level_name,
        None => "functions",
    };
    let what = match (particular(hits), claim) {
        _ if kin == "fields" => &format!("{types:?}"),
        (_, Claim::When(words, _)) if kin == "settings" => words,
        (Some(how), _) if kin != "functions" || !how.contains("blanks") => how,
        (_, Claim::When(words, _)) if words.starts_with("when") => words,
        _ => return None,
    };
    Some((hit.bug.symptom.broadly(), kin, what.to_owned()))
}
