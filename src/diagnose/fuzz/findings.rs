//! Hits grouped by their bug, and the choice of which to shrink and to show.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use conform_reference::expression::Head;

use crate::diagnose::causes::title::{Claim, Group};
use crate::diagnose::localise::bug::{Bug, Hit};
use crate::diagnose::localise::class::{Class, Facts};
use crate::diagnose::localise::symptom::Symptom;
use crate::diagnose::localise::trial::Failure;

/// How many examples a finding shows, and how many hits are shrunk for each.
const MOST_EXAMPLES: usize = 3;
const SHRUNK_FOR_EACH: usize = 4;

/// Hits of one bug that differ in this may be different bugs: the settings that they need, and
/// the classes of their operands.
type Variety = (BTreeSet<String>, Vec<Class>);

#[derive(Default)]
pub(super) struct Finding {
    pub(super) hits: usize,
    /// The smallest comes first.
    pub(super) examples: Vec<Failure>,
    /// Whether an example passed when it was asked again, alone.
    pub(super) is_unsteady: bool,
    /// A hit for each operation, way of failing and list of types that the title must fit.
    unlike: BTreeMap<(String, &'static str, Vec<Class>), Rc<Hit>>,
    shrunk: BTreeSet<Variety>,
}

impl Finding {
    pub(super) fn title(&self) -> String {
        let (hits, claim) = (self.unlike.values().map(|it| &**it).collect(), Claim::None);
        Group { hits, claim }.title(None)
    }

    fn fit(&mut self, hit: Rc<Hit>) {
        (self.unlike).insert((hit.name.clone(), hit.how, hit.facts.types.clone()), hit);
    }
}

#[derive(Default)]
pub(super) struct Findings {
    pub(super) new: BTreeMap<Bug, Finding>,
    /// The known failures' bugs, each with its function if it has one.
    known: BTreeSet<(Bug, Option<String>)>,
    /// Those of them that were met again.
    pub(super) left_out: BTreeSet<Bug>,
}

impl Findings {
    pub(super) fn excuse(&mut self, hit: &Hit) {
        self.known.extend((!hit.bug.is_guess).then(|| site(hit)));
    }

    /// Counts the hit, and says whether it is worth shrinking, as the first of its variety.
    pub(super) fn count(&mut self, hit: &Rc<Hit>) -> bool {
        if self.known.contains(&site(hit)) {
            self.left_out.insert(hit.bug.clone());
            return false;
        }
        let finding = self.new.entry(hit.bug.clone()).or_default();
        finding.hits += 1;
        finding.fit(Rc::clone(hit));
        let most = SHRUNK_FOR_EACH * most_examples(&hit.bug);
        finding.shrunk.len() < most && finding.shrunk.insert(variety(&hit.failure))
    }

    /// Keeps the example if it is the smallest of its variety.
    pub(super) fn add_example(&mut self, bug: &Bug, failure: Failure) {
        let finding = self.new.entry(bug.clone()).or_default();
        // Simpler values may fail in another way.
        finding.fit(Hit::new(failure.clone(), bug.need.clone(), None, false).into());
        let examples = &mut finding.examples;
        examples.push(failure);
        examples.sort_by_cached_key(|example| example.trial.sample.size());
        let (mut varieties, mut settings) = (BTreeSet::new(), BTreeSet::new());
        examples.retain(|example| varieties.insert(variety(example)));
        // One that needs other settings is the likeliest to be another bug, so it is the last to go.
        examples.sort_by_cached_key(|example| !settings.insert(variety(example).0));
        examples.truncate(most_examples(bug));
    }
}

fn most_examples(bug: &Bug) -> usize {
    let is_one_enough = bug.symptom <= Symptom::Crash || bug.need.is_of_reading();
    if is_one_enough { 1 } else { MOST_EXAMPLES }
}

/// Each function has code of its own, so a known failure in one excuses no other.
fn site(hit: &Hit) -> (Bug, Option<String>) {
    let is_call = hit.failure.tree().head == Head::Call;
    (hit.bug.clone(), is_call.then(|| hit.name.clone()))
}

fn variety(Failure { trial, .. }: &Failure) -> Variety {
    let mut names = BTreeSet::from_iter(trial.case.settings.0.keys().cloned());
    // Nearly any bug in arithmetic shows at some precisions only.
    names.remove("digits");
    let mut classes = Facts::of(&trial.sample, &trial.sample.tree).rough;
    classes.retain(|it| !["zero", "a number", "past 15 bits", "text"].contains(it));
    (names, classes)
}
