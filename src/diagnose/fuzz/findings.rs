//! Hits grouped by their bug, and the choice of which to shrink and to show.

use std::collections::{BTreeMap, BTreeSet};

use crate::diagnose::localise::bug::{Bug, Hit};
use crate::diagnose::localise::class::{self, Class};
use crate::diagnose::localise::symptom::Symptom;
use crate::diagnose::localise::trial::Failure;

/// How many hits of one bug are shrunk in a round, and in all.
const SHRUNK_IN_A_ROUND: usize = 4;
const SHRUNK_IN_ALL: usize = 16;

const MOST_EXAMPLES: usize = 3;

/// Hits of one bug that differ in this may be different bugs: the settings that they need, and
/// the classes of their operands.
type Variety = (Vec<String>, Vec<Class>);

#[derive(Default)]
pub(super) struct Finding {
    pub(super) hits: usize,
    /// The smallest comes first.
    pub(super) examples: Vec<Failure>,
    /// Whether an example passed when it was asked again, alone.
    pub(super) is_unsteady: bool,
    shrunk: usize,
    varieties_shrunk: BTreeSet<Variety>,
}

#[derive(Default)]
pub(super) struct Findings {
    pub(super) new: BTreeMap<Bug, Finding>,
    /// The bugs of the known failures, each with its number of hits.
    pub(super) known: BTreeMap<Bug, usize>,
}

impl Findings {
    pub(super) fn count(&mut self, bug: Bug) {
        match self.known.get_mut(&bug) {
            Some(hits) => *hits += 1,
            None => self.new.entry(bug).or_default().hits += 1,
        }
    }

    /// Counts the hits, and gives back those worth shrinking: the smallest, and of new varieties first.
    pub(super) fn choose_to_shrink(&mut self, mut hits: Vec<Hit>) -> Vec<Hit> {
        hits.sort_by_cached_key(|hit| (hit.bug.clone(), hit.failure.trial.sample.size()));
        let mut chosen = Vec::new();
        for alike in hits.chunk_by(|a, b| a.bug == b.bug) {
            let bug = &alike[0].bug;
            alike.iter().for_each(|hit| self.count(hit.bug.clone()));
            let Some(finding) = self.new.get_mut(bug) else {
                continue;
            };
            let in_all = match bug.symptom {
                Symptom::Crash | Symptom::Misread => SHRUNK_IN_A_ROUND,
                _ => SHRUNK_IN_ALL,
            };
            let room = SHRUNK_IN_A_ROUND.min(in_all - finding.shrunk);
            let is_new = |(index, hit): &(usize, &Hit)| {
                finding.varieties_shrunk.insert(variety(&hit.failure)) || *index == 0
            };
            let before = chosen.len();
            let picked = alike.iter().enumerate().filter(is_new).take(room);
            chosen.extend(picked.map(|(_, hit)| hit.clone()));
            finding.shrunk += chosen.len() - before;
        }
        chosen
    }

    /// Keeps the example if it is the smallest of its variety.
    pub(super) fn add_example(&mut self, Hit { bug, failure, .. }: Hit) {
        let most = match bug.symptom {
            Symptom::Hang | Symptom::Crash | Symptom::Misread => 1,
            _ => MOST_EXAMPLES,
        };
        let Some(Finding { examples, .. }) = self.new.get_mut(&bug) else {
            return;
        };
        examples.push(failure);
        examples.sort_by_cached_key(|example| example.trial.sample.size());
        let (mut varieties, mut settings) = (BTreeSet::new(), BTreeSet::new());
        examples.retain(|example| varieties.insert(variety(example)));
        // One that needs other settings is the likeliest to be another bug, so it is the last to go.
        let (first, rest): (Vec<_>, Vec<_>) = examples
            .drain(..)
            .partition(|example| settings.insert(variety(example).0));
        examples.extend(first.into_iter().chain(rest).take(most));
    }
}

fn variety(failure: &Failure) -> Variety {
    let sample = &failure.trial.sample;
    // Nearly any bug in arithmetic shows at some precisions only.
    let names = sample.request.settings.0.keys();
    let names = names.filter(|name| *name != "digits");
    let rough = |class| match class {
        "zero" | "a number" | "past 15 bits" | "text" => "",
        class => class,
    };
    let classes = class::rough(sample, &sample.tree).into_iter().map(rough);
    (names.cloned().collect(), classes.collect())
}
