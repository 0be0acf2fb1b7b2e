//! Putting together the clues that one change to the implementation is likely to clear.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use conform_reference::advantage::Type;
use conform_reference::expression::Head;
use conform_runner::{Outcome, Strictness};

use super::evidence::{Condition, Evidence, Facts};
use super::inquiry::Clue;
use crate::diagnose::localise::bug::Need;
use crate::diagnose::localise::class::Class;
use crate::diagnose::localise::symptom::{Symptom, WRONG_VALUE, how_it_differs};

/// A condition is believed only if it is this unlikely that its steps all fail by chance.
const CHANCE: f64 = 0.01;

/// Fewer clues than this are too few to be set apart from others of their subject.
const FEW: usize = 3;

/// A group has at least this many clues for each stray.
const STRAYS: usize = 5;

/// Clues that are taken for one bug, and what a title may say of all of them.
#[derive(Default)]
pub(super) struct Group {
    /// Places among the clues.
    pub(super) members: Vec<usize>,
    /// A few more clues of the same step, which fail in other ways than the title says.
    pub(super) strays: Vec<usize>,
    /// Whether the implementation refuses the operation or the spelling, and never gives it a value.
    pub(super) is_lacking: bool,
    /// The setting that explains every answer, in the words of a title.
    pub(super) setting: Option<String>,
    /// What each step has, and how many passing steps have it too.
    pub(super) when: Option<(Condition, usize)>,
    /// The types of the steps, if steps of other types pass.
    pub(super) types: Vec<Vec<Class>>,
}

struct Grouping<'a> {
    clues: &'a [Clue],
    facts: Vec<Facts>,
    evidence: &'a Evidence<'a>,
}

/// Each clue is in exactly one group.
pub(super) fn groups(clues: &[Clue], evidence: &Evidence) -> Vec<Group> {
    let facts = |clue: &Clue| clue.sample.as_ref().map(|it| Facts::of(it, &it.tree));
    let facts = clues
        .iter()
        .map(|it| facts(it).unwrap_or_default())
        .collect();
    let grouping = Grouping {
        clues,
        facts,
        evidence,
    };
    let mut left = Vec::from_iter(0..clues.len());
    let mut groups = grouping.take_lacking(&mut left);
    groups.extend(grouping.take_settings(&mut left));
    // A long run is misread for the reason that two of its operators are.
    let pairs = clues
        .iter()
        .filter(|it| matches!(it.need, Need::Precedence(..)));
    let pairs = BTreeMap::from_iter(pairs.map(|it| (&it.subject, it)));
    let alike = by_key(left, |&member| {
        let clue = &clues[member];
        let pair = || {
            clue.features()
                .iter()
                .find_map(|it| pairs.get(&it.name).copied())
        };
        key((clue.need == Need::Run)
            .then(pair)
            .flatten()
            .unwrap_or(clue))
    });
    let parted = alike.into_values().flat_map(|it| grouping.parted(it));
    groups.extend(grouping.joined(parted.collect()));
    grouping.with_strays(groups)
}

fn by_key<T, Key: Ord>(all: Vec<T>, key: impl Fn(&T) -> Key) -> BTreeMap<Key, Vec<T>> {
    let mut lists = BTreeMap::<_, Vec<_>>::new();
    (all.into_iter()).for_each(|it| lists.entry(key(&it)).or_default().push(it));
    lists
}

/// How a clue's answer is wrong, in words that follow a singular subject.
pub(super) fn how(clue: &Clue) -> &'static str {
    match &clue.result.actual {
        Some(actual) if clue.symptom.is_answer() => {
            how_it_differs(&clue.result.case.expected, actual)
        }
        _ => clue.symptom.words().1,
    }
}

/// Why the reference refuses a clue's step, less the names and values in its message.
fn refusal(clue: &Clue) -> String {
    let Outcome::Error { kind, message, .. } = &clue.result.case.expected else {
        return String::new();
    };
    let words = message.iter().flat_map(|it| it.split([' ', ',', ':']));
    let words = words.filter(|word| word.bytes().all(|it| it.is_ascii_lowercase()));
    let types = [
        "string", "number", "logical", "date", "bytes", "and", "argument",
    ];
    let words = words.filter(|word| !types.contains(&word.trim_end_matches('s')));
    kind.to_string() + &String::from_iter(words.filter(|_| kind.name() != "type"))
}

/// Clues that differ in this are different bugs, unless they are joined later.
fn key(clue: &Clue) -> (bool, Symptom, String, String) {
    let is_call = clue.is_call();
    let (symptom, subject) = (clue.symptom, clue.subject.clone());
    let (symptom, subject, detail) = match &clue.need {
        need if *need <= Need::Parentheses => (symptom.broadly(), subject, String::new()),
        // One bug in passing operands shows in many operations.
        need if !clue.is_of_a_step() => (
            symptom.broadly(),
            format!("{need:?}{is_call}"),
            String::new(),
        ),
        _ if clue.name.is_empty() => (symptom, subject, String::new()),
        _ if symptom == Symptom::Layout => (symptom, subject, how(clue).to_owned()),
        _ if symptom == Symptom::Accepted => (symptom, subject, refusal(clue)),
        _ => (symptom, subject, String::new()),
    };
    (clue.is_guess, symptom, subject, detail)
}

impl Grouping<'_> {
    /// A group for each operation or spelling that never gets a value.
    fn take_lacking(&self, left: &mut Vec<usize>) -> Vec<Group> {
        let is_named = |clue: &Clue| {
            let is_plain = clue.is_of_a_step() || matches!(clue.need, Need::Spelling(_));
            is_plain && clue.symptom.is_answer() && !clue.name.is_empty()
        };
        let named = Vec::from_iter(left.extract_if(.., |it| is_named(&self.clues[*it])));
        let mut groups = Vec::new();
        for (name, members) in by_key(named, |&it| &self.clues[it].name) {
            let symptoms = BTreeSet::from_iter(members.iter().map(|&it| self.clues[it].symptom));
            let is_lacking = self.evidence.cases_passing(name) == 0
                && symptoms.contains(&Symptom::Refused)
                && symptoms
                    .iter()
                    .all(|it| [Symptom::Refused, Symptom::WrongError].contains(it));
            match is_lacking {
                true => groups.push(Group {
                    members,
                    is_lacking,
                    ..Group::default()
                }),
                false => left.extend(members),
            }
        }
        // So goes a variety of a spelling that is lacking.
        let name = |(place, it): (usize, &Group)| (self.clues[it.members[0]].name.clone(), place);
        let lacking = HashMap::<_, _>::from_iter(groups.iter().enumerate().map(name));
        left.retain(|&member| {
            let clue = Some(&self.clues[member]).filter(|it| it.symptom == Symptom::Refused);
            let place =
                clue.and_then(|it| it.features().iter().find_map(|it| lacking.get(&it.name)));
            place.map(|&it| groups[it].strays.push(member)).is_none()
        });
        groups
    }

    /// A group for each setting that explains answers, in operations that never heed it.
    fn take_settings(&self, left: &mut Vec<usize>) -> Vec<Group> {
        let (mut heeded, mut explained) = (HashMap::new(), BTreeMap::<_, Vec<_>>::new());
        for &member in &*left {
            let clue = &self.clues[member];
            for (words, then) in &self.facts[member].swayed_by {
                let explains = match (then, &clue.result.actual) {
                    _ if !clue.is_of_a_step() || clue.is_nested || !clue.symptom.is_answer() => {
                        false
                    }
                    (Some(then), Some(actual)) => {
                        Strictness::default().accepts(&then.clone().into(), actual)
                    }
                    _ => false,
                };
                let is_heeded = || {
                    let mut passes = self.evidence.steps_passing(&clue.name).iter();
                    passes.any(|pass| pass.swayed_by.iter().any(|it| it.0 == *words))
                };
                if explains && !*heeded.entry((&clue.name, words)).or_insert_with(is_heeded) {
                    explained
                        .entry((clue.is_guess, words))
                        .or_default()
                        .push(member);
                }
            }
        }
        let (mut explained, mut taken) = (Vec::from_iter(explained), BTreeSet::new());
        explained.sort_by_key(|it| Reverse(it.1.len()));
        let groups = explained
            .into_iter()
            .filter_map(|((_, words), mut members)| {
                members.retain(|it| !taken.contains(it));
                (members.len() >= FEW).then(|| {
                    taken.extend(members.iter().copied());
                    Group {
                        members,
                        setting: Some(words.clone()),
                        ..Group::default()
                    }
                })
            });
        let groups = Vec::from_iter(groups);
        left.retain(|it| !taken.contains(it));
        groups
    }

    /// The clues of one subject, parted where some have a condition that no passing step has.
    fn parted(&self, mut members: Vec<usize>) -> Vec<Group> {
        let mut groups = Vec::new();
        loop {
            let (mut group, likeliest) = self.described(members);
            let Some(condition) = likeliest.filter(|_| group.when.is_none()) else {
                groups.push(group);
                return groups;
            };
            let has = |it: &mut usize| self.facts[*it].conditions.contains(&condition);
            groups.push(
                self.described(group.members.extract_if(.., has).collect())
                    .0,
            );
            members = group.members;
        }
    }

    /// The clues as a group, and the condition that sets the most of them apart from the passes.
    fn described(&self, members: Vec<usize>) -> (Group, Option<Condition>) {
        let (first, mut group) = (&self.clues[members[0]], Group::default());
        if first.is_guess {
            return (Group { members, ..group }, None);
        }
        let names = BTreeSet::from_iter(members.iter().map(|&it| &self.clues[it].name));
        let mut passes =
            Vec::from_iter(names.iter().flat_map(|it| self.evidence.steps_passing(it)));
        passes.retain(|it| it.has_value);
        // An operator or a leaf has other code for other types.
        let types = BTreeSet::from_iter(members.iter().map(|&it| &self.facts[it].types));
        let is_typed = first.tree().is_some_and(|it| it.head != Head::Call);
        if is_typed && types.len() <= FEW && passes.iter().any(|it| !types.contains(&it.types)) {
            passes.retain(|it| types.contains(&it.types));
            group.types = types.into_iter().cloned().collect();
        }
        // By condition: its first place in a step's list, and how many fail and pass with it.
        let mut counts = BTreeMap::<&Condition, (usize, usize, usize)>::new();
        for &member in &members {
            let own = self.facts[member].conditions.iter().enumerate().rev();
            for (condition, place) in HashMap::<_, _>::from_iter(own.map(|(at, it)| (it, at))) {
                let counts = counts.entry(condition).or_insert((0, 0, 0));
                *counts = (counts.0 + place, counts.1 + 1, 0);
            }
        }
        for pass in &passes {
            for condition in BTreeSet::from_iter(&pass.conditions) {
                counts.entry(condition).and_modify(|it| it.2 += 1);
            }
        }
        let passes_in_all = passes.len();
        let rate = members.len() as f64 / (members.len() + passes.len()) as f64;
        let is_particular = self.is_particular(&members);
        let is_telling =
            |&(condition, (_, fails, passes)): &(&Condition, (usize, usize, usize))| {
                let is_whole = fails == members.len();
                let is_of_result = matches!(condition, Condition::Result(_)) && !first.is_leaf();
                // That a result has blanks says nothing new of a step that loses blanks.
                let is_news = if is_of_result {
                    is_whole && passes == 0 && !is_particular
                } else {
                    is_whole || !is_particular
                };
                // Where much else fails too, the condition only picks out a part of one bug.
                let rest = members.len() - fails;
                let is_news = is_news && rest * 2 <= passes_in_all;
                let is_enough = fails >= if is_whole { 2 } else { FEW } && passes * 5 <= fails;
                is_news && is_enough && rate.powf((fails - passes) as f64) < CHANCE
            };
        // The reference's own message says why a step must be refused.
        let is_plain = (first.is_of_a_step() || matches!(first.need, Need::Spelling(_)))
            && first.symptom != Symptom::Accepted;
        let telling = counts.into_iter().filter(is_telling).filter(|_| is_plain);
        let best = telling.min_by_key(|&(it, (places, fails, passes))| {
            (
                Reverse(fails),
                passes,
                matches!(it, Condition::Result(_)),
                places,
            )
        });
        let is_whole = best.is_some_and(|(_, (_, fails, _))| fails == members.len());
        group.when = best
            .filter(|_| is_whole)
            .map(|(it, counts)| (it.clone(), counts.2));
        group.members = members;
        // A spelling is read in one place, so it has one bug.
        let likeliest = best.filter(|_| first.is_of_a_step());
        (group, likeliest.map(|it| it.0.clone()))
    }

    /// Whether the clues all go wrong in one way that says more than their symptom does.
    fn is_particular(&self, members: &[usize]) -> bool {
        let first = &self.clues[members[0]];
        ![WRONG_VALUE, first.symptom.words().1].contains(&how(first))
            && members.iter().all(|&it| how(&self.clues[it]) == how(first))
    }

    /// One bug shows in a few odd ways besides its usual one, so a step's small groups go to its
    /// largest, as long as they stay a small share of it.
    fn with_strays(&self, mut groups: Vec<Group>) -> Vec<Group> {
        groups.sort_by_key(|it| Reverse(it.members.len()));
        // By step: the place of its largest group, and how many of its clues are left to outweigh strays.
        let (mut kept, mut hosts) = (Vec::<Group>::new(), HashMap::<_, (usize, usize)>::new());
        for group in groups {
            let steps = by_key(group.members.clone(), |&member| {
                let clue = &self.clues[member];
                let step = if clue.is_of_a_step() && clue.is_call() {
                    &clue.name
                } else {
                    &clue.subject
                };
                (clue.is_guess, clue.symptom.broadly(), step)
            });
            let weight = |own: &Vec<usize>| own.len() * STRAYS;
            // Only a title that says no more than "wrong" can stand for another symptom.
            let fits = |(step, own): (_, &Vec<usize>)| {
                hosts.get(step).is_some_and(|&(place, room)| {
                    let (host, symptom) = (&kept[place].members, self.clues[own[0]].symptom);
                    let is_vague = host.iter().any(|&it| how(&self.clues[it]) == WRONG_VALUE);
                    weight(own) <= room && (is_vague || self.clues[host[0]].symptom == symptom)
                })
            };
            let is_stray = !group.is_lacking && steps.iter().all(fits);
            for (step, own) in steps {
                let host = hosts.entry(step).or_insert((kept.len(), own.len()));
                if is_stray {
                    host.1 -= weight(&own);
                    kept[host.0].strays.extend(own);
                }
            }
            kept.extend((!is_stray).then_some(group));
        }
        kept
    }

    /// Makes one of the groups of kindred operations that have the same particular thing wrong.
    fn joined(&self, groups: Vec<Group>) -> Vec<Group> {
        let mut joined = Vec::new();
        for (trait_, alike) in by_key(groups, |group| self.shared_trait(group)) {
            let members = Vec::from_iter(alike.iter().flat_map(|it| it.members.iter().copied()));
            let whole = (trait_.as_ref())
                .filter(|_| alike.len() > 1)
                .map(|_| self.described(members).0);
            let needs_condition = trait_.is_some_and(|it| it.2.starts_with("when"));
            match whole.filter(|it| it.when.is_some() || !needs_condition) {
                Some(whole) => joined.push(whole),
                None => joined.extend(alike),
            }
        }
        joined
    }

    /// The kind of a group's operations, and what is particular in how they fail.
    fn shared_trait(&self, group: &Group) -> Option<((bool, Symptom), String, String)> {
        let clue = &self.clues[group.members[0]];
        let tree = clue.tree()?;
        let kin = match tree.operator() {
            _ if tree.head == Head::Variable && !clue.is_of_a_step() => "fields",
            _ if !clue.is_of_a_step() || tree.operands.is_empty() => return None,
            Some(it) if it.family.ends_with("comparison") => it.family,
            Some(it) if it.signatures.iter().any(|it| it.1 == Type::Number) => "arithmetic",
            Some(it) if it.signatures[0].0[0] == Type::Logical => "logic",
            Some(it) => it.level_name,
            None => "functions",
        };
        let is_particular = self.is_particular(&group.members);
        let what = match &group.when {
            _ if kin == "fields" && group.types.is_empty() => return None,
            _ if kin == "fields" => format!("{:?}", group.types),
            _ if clue.symptom == Symptom::Accepted => refusal(clue),
            _ if is_particular && kin != "functions" => how(clue).to_owned(),
            // A comparison that fails where the simplest of its family does not has a bug of its own.
            _ if kin.ends_with("comparison") && !clue.subject.starts_with(kin) => clue.name.clone(),
            Some((Condition::Operand(_, class), _)) => format!("when {class}"),
            Some((Condition::Result(class), _)) if kin != "functions" => {
                format!("when it is {class}")
            }
            // Functions of one rule are synonyms, or nearly.
            _ if kin == "functions" => clue.rule()?.to_owned(),
            _ => return None,
        };
        Some(((clue.is_guess, clue.symptom), kin.to_owned(), what))
    }
}
